package dev.floorplan.ir.layout;

import dev.floorplan.ir.Type;
import dev.floorplan.ir.Wire;
import java.util.List;
import java.util.Optional;

/** The header and padding that every field has. */
public final class Framing {
    private final Wire.Header declared;
    private final Run narrow;

    Framing(Wire.Header declared) {
        this.declared = declared;
        this.narrow = Run.of(declared);
    }

    /** The header of the lowest IDs. Every field has its tag where this one does. */
    public Run narrow() {
        return narrow;
    }

    public Run header(long id) {
        return Placement.run(declared.items(), id, trait -> true);
    }

    /** The first ID whose length is wide, if there is one. */
    public Optional<Long> wideFrom() {
        return narrow.length()
                .map(Cell.Length::item)
                .filter(length -> length.wideBits() > 0)
                .map(Wire.Item.Length::wideFrom);
    }

    /** Header, value and padding add up to a multiple of this many octets. */
    public int align() {
        return declared.align();
    }

    /** The member of a header that, set in an unknown field, rejects the message. */
    public Optional<Cell.Value> critical(Run header) {
        return Optional.ofNullable(declared.critical()).flatMap(header::value);
    }

    /** All that is known of a field that has this ID and no declaration. Its value is left out. */
    public Part unknownField(long id) {
        return new Part(
                Part.Kind.FIELD,
                "framing",
                Type.BYTES,
                true,
                id,
                header(id),
                List.of(),
                List.of(),
                false,
                align(),
                List.of(),
                declared.origin());
    }
}
