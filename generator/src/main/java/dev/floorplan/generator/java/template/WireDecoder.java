package dev.floorplan.generator.java.template;

import org.jspecify.annotations.Nullable;

/** Stands in for a spec's decoder. */
final class WireDecoder {
    private WireDecoder() {}

    static native @Nullable Message message(byte[] bytes, int at, int end, WireFault fault);
}
