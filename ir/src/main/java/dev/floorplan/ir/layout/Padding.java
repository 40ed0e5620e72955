package dev.floorplan.ir.layout;

/** Zeros that bring a size up to a multiple. */
public final class Padding {
    private Padding() {}

    public static int after(long octets, int multiple) {
        return Math.floorMod(-octets, multiple);
    }

    public static long roundUp(long octets, int multiple) {
        return octets + after(octets, multiple);
    }
}
