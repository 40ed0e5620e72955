package dev.floorplan.mcptt.fuzz;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Puts a valid header before arbitrary octets, so that a fuzzer spends its time on the fields. */
final class Packets {
    private static final int HEADER_OCTETS = 12;

    private Packets() {}

    static byte[] of(int subtype, int ssrc, byte[] fields) {
        int words = (HEADER_OCTETS + fields.length + 3) / 4;
        return ByteBuffer.allocate(4 * words)
                .put((byte) (0x80 | (subtype & 0x1F)))
                .put((byte) 204)
                .putShort((short) (words - 1))
                .putInt(ssrc)
                .put("MCPT".getBytes(StandardCharsets.US_ASCII))
                .put(fields)
                .array();
    }
}
