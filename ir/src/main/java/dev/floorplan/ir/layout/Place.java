package dev.floorplan.ir.layout;

/**
 * Where an item stands in its {@link Part}.
 *
 * @param stretch how many members of no declared size come before it
 * @param offset in bits, counted afresh in each stretch
 * @param bits 0 if it declares no size
 */
public record Place(boolean inHeader, int stretch, int offset, int bits) {
    /** Where what follows it starts. */
    public Place next() {
        return bits == 0 ? new Place(inHeader, stretch + 1, 0, 0) : new Place(inHeader, stretch, offset + bits, 0);
    }

    /** The bits that it has in common with another. An item of no declared size has one. */
    public int shared(Place other) {
        return stretch != other.stretch
                ? 0
                : Math.max(0, Math.min(end(), other.end()) - Math.max(offset, other.offset));
    }

    private int end() {
        return offset + Math.max(1, bits);
    }

    Place with(int width, boolean header) {
        return new Place(header, stretch, offset, width);
    }
}
