package dev.floorplan.generator.java.codec;

import dev.floorplan.generator.java.base.Fragment;
import dev.floorplan.ir.layout.Span;

/** An index into {@code bytes} in generated code: a variable plus a known number of octets. */
record Position(String variable, int offset) {
    static final Position AT = new Position("at", 0);

    Position plus(int octets) {
        return new Position(variable, offset + octets);
    }

    /** The octet that holds the first bit of a span of the run that starts here. */
    Position of(Span span) {
        return plus(span.firstOctet());
    }

    Fragment index() {
        return Ints.plus(Ints.named(variable), offset);
    }

    @Override
    public String toString() {
        return index().code().toString();
    }
}
