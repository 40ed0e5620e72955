package dev.floorplan.ir.layout;

/** Bits that stand {@code offset} bits from the start of their {@link Run}. */
public record Span(int offset, int bits) {
    /** A number that stands alone, such as a prefix or an element of a list. */
    public static Span alone(int bits) {
        return new Span(0, bits);
    }

    public int end() {
        return offset + bits;
    }

    /** The octet that holds its first bit. */
    public int firstOctet() {
        return offset / 8;
    }

    /** How many octets hold any of its bits. */
    public int octets() {
        return (offset % 8 + bits + 7) / 8;
    }

    /** The bits of its first octet that come before it. */
    public int bitsBefore() {
        return offset % 8;
    }

    /** The bits of its last octet that come after it. */
    public int bitsAfter() {
        return Math.floorMod(-end(), 8);
    }

    /** The largest number that it holds. */
    public long mask() {
        return (1L << bits) - 1;
    }

    /** The largest size or count that it holds and that an array can have. */
    public int largestSize() {
        return (int) Math.min(mask(), Integer.MAX_VALUE);
    }

    public Span movedBy(int octets) {
        return new Span(offset + 8 * octets, bits);
    }
}
