package dev.floorplan.dsl.change;

import static java.util.Objects.requireNonNull;

import dev.floorplan.dsl.parse.Lines;
import dev.floorplan.ir.Location;
import org.jspecify.annotations.Nullable;

/**
 * A run of text that stands unbroken in a user's file, or glue: text that an edit needs and nobody wrote.
 *
 * @param origin null for glue
 * @param touch null for the spec's own text
 */
record Piece(
        String text,
        @Nullable Lines origin,
        int offset,
        @Nullable Touch touch) {
    static Piece glue(String text, Touch touch) {
        return new Piece(text, null, 0, touch);
    }

    Piece slice(int from, int to) {
        return new Piece(text.substring(from, to), origin, offset + from, touch);
    }

    Piece by(Touch other) {
        return new Piece(text, origin, offset, other);
    }

    Location locate(int within, int length) {
        return origin != null
                ? origin.locate(offset + within, length)
                : requireNonNull(touch).location();
    }
}
