package dev.floorplan.generator.java.template;

/** Stands in for a spec's validator. */
final class WireValidator {
    private WireValidator() {}

    static native int packetEnd(byte[] bytes, int at, int end, WireFault fault);
}
