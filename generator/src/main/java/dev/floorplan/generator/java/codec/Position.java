package dev.floorplan.generator.java.codec;

/** An index into {@code bytes} in generated code: a variable plus a known number of octets. */
record Position(String variable, int offset) {
    static final Position AT = new Position("at", 0);

    Position plus(int octets) {
        return new Position(variable, offset + octets);
    }

    @Override
    public String toString() {
        return offset == 0 ? variable : variable + (offset < 0 ? " - " : " + ") + Math.abs(offset);
    }
}
