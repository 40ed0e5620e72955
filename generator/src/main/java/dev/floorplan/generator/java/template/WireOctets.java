package dev.floorplan.generator.java.template;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.NullMarked;

/** Reads big-endian integers and UTF-8 from positions that the caller has checked. */
@NullMarked
final class WireOctets {
    static final byte[] NONE = {};

    private WireOctets() {}

    static int u8(byte[] bytes, int at) {
        return bytes[at] & 0xff;
    }

    static int u16(byte[] bytes, int at) {
        return WireWords.get16(bytes, at) & 0xffff;
    }

    static int u24(byte[] bytes, int at) {
        return (u16(bytes, at) << 8) | u8(bytes, at + 2);
    }

    static long u32(byte[] bytes, int at) {
        return WireWords.get32(bytes, at) & 0xffffffffL;
    }

    static long u40(byte[] bytes, int at) {
        return (u32(bytes, at) << 8) | u8(bytes, at + 4);
    }

    static int roundUp(int size, int multiple) {
        return (multiple & (multiple - 1)) == 0
                ? (size + multiple - 1) & -multiple
                : size + Math.floorMod(-size, multiple);
    }

    /** Copies what remains of a buffer without moving it or allocating. Older versions of Android have no such method. */
    static void copy(ByteBuffer buffer, byte[] target) {
        int from = buffer.position();
        int size = buffer.remaining();
        for (int i = 0; i < size; i++) {
            target[i] = buffer.get(from + i);
        }
    }

    static String text(byte[] bytes, int at, int size) {
        return size == 0 ? "" : new String(bytes, at, size, StandardCharsets.UTF_8);
    }

    /** Whether the octets are UTF-8: shortest forms only, no surrogates, nothing above U+10FFFF. */
    static boolean isText(byte[] bytes, int at, int size) {
        int end = at + size;
        return isAscii(bytes, at, end) || isUtf8(bytes, at, end);
    }

    private static boolean isAscii(byte[] bytes, int at, int end) {
        long all = 0;
        if (end - at < 8) {
            for (; at < end; at++) {
                all |= bytes[at];
            }
        } else {
            // The last word overlaps the one before it, so no octets are left over.
            all = WireWords.get64(bytes, end - 8);
            for (; at < end - 8; at += 8) {
                all |= WireWords.get64(bytes, at);
            }
        }
        return (all & 0x8080808080808080L) == 0;
    }

    private static boolean isUtf8(byte[] bytes, int at, int end) {
        while (at < end) {
            int lead = u8(bytes, at++);
            if (lead < 0x80) {
                continue;
            }
            int following = lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
            if (lead < 0xc2 || lead > 0xf4 || end - at < following) {
                return false;
            }
            int second = u8(bytes, at);
            if (second < (lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80)
                    || second > (lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf)) {
                return false;
            }
            for (int i = 1; i < following; i++) {
                if ((bytes[at + i] & 0xc0) != 0x80) {
                    return false;
                }
            }
            at += following;
        }
        return true;
    }

    static int utf8Size(int codePoint) {
        return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
    }

    /** Octet {@code n} of a code point in UTF-8. */
    static byte utf8Octet(int codePoint, int n) {
        int size = utf8Size(codePoint);
        int bits = codePoint >> (6 * (size - 1 - n));
        return (byte) (size == 1 ? bits : n == 0 ? (0xff00 >> size) | bits : 0x80 | (bits & 0x3f));
    }

    /** Adds to a list that starts as {@code List.of()}, so that one which stays empty costs nothing. */
    static <T> List<T> append(List<T> list, T element) {
        List<T> grown = list.isEmpty() ? new ArrayList<>() : list;
        grown.add(element);
        return grown;
    }
}
