package dev.floorplan.benchmarks.codec;

import java.nio.ByteBuffer;

/** Hand-written checks of values that allocate nothing. */
final class HandChecks {
    private static final int[] SMALLEST_CODE_POINT = {0, 0x80, 0x800, 0x10000};

    private HandChecks() {}

    static boolean isText(ByteBuffer packet, int at, int size) {
        int end = at + size;
        long all = 0;
        if (size < Long.BYTES) {
            for (int i = at; i < end; i++) {
                all |= packet.get(i);
            }
        } else {
            all = packet.getLong(end - Long.BYTES);
            for (int i = at; i < end - Long.BYTES; i += Long.BYTES) {
                all |= packet.getLong(i);
            }
        }
        return (all & 0x8080808080808080L) == 0 || isUtf8(packet, at, end);
    }

    /** For a field with an ID from 15 up. */
    static boolean isRareValid(ByteBuffer packet, int id, int at, int size) {
        return switch (id) {
            case Wire.ALIAS, Wire.REVOKED_USER -> isText(packet, at, size);
            case Wire.PURPOSE, Wire.RESPONSE, Wire.FLOW -> size == 2;
            case Wire.SSRCS -> size >= 2 && size == 2 + 4 * (packet.get(at) & 0xff);
            case Wire.LOCATION -> areLocations(packet, 1, at, at + size);
            case Wire.LOCATIONS -> size > 0 && areLocations(packet, packet.get(at) & 0xff, at + 1, at + size);
            default -> size > 0 && areTexts(packet, packet.get(at) & 0xff, at + 1, at + size);
        };
    }

    private static boolean areLocations(ByteBuffer packet, int count, int start, int end) {
        int at = start;
        for (int i = 0; i < count; i++) {
            if (at >= end) {
                return false;
            }
            int size = Wire.locationSize(packet.get(at) & 0xff);
            at = size < 0 ? end : at + 1 + size;
        }
        return at == end;
    }

    private static boolean areTexts(ByteBuffer packet, int count, int start, int end) {
        int at = start;
        for (int i = 0; i < count; i++) {
            int size = at < end ? packet.get(at) & 0xff : 0;
            if (at + 1 + size > end || !isText(packet, at + 1, size)) {
                return false;
            }
            at += 1 + size;
        }
        return at == end;
    }

    private static boolean isUtf8(ByteBuffer packet, int start, int end) {
        int at = start;
        while (at < end) {
            int lead = packet.get(at++);
            if (lead >= 0) {
                continue;
            }
            int more = Integer.numberOfLeadingZeros(~(lead << 24)) - 1;
            if (more < 1 || more > 3 || at + more > end) {
                return false;
            }
            int code = lead & (0x3f >> more);
            for (int i = 0; i < more; i++) {
                int octet = packet.get(at++);
                code = (octet & 0xc0) == 0x80 ? (code << 6) | (octet & 0x3f) : -1;
            }
            if (code < SMALLEST_CODE_POINT[more] || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) {
                return false;
            }
        }
        return true;
    }
}
