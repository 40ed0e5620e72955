package dev.floorplan.generator.java.template;

/** Stands in for a spec's encoder. */
final class WireEncoder {
    static final boolean PACKET_HAS_LENGTH = true;

    private WireEncoder() {}

    static native int message(Message value, byte[] bytes, int at, int end);
}
