package dev.floorplan.generator.java.template;

import java.nio.BufferOverflowException;
import org.jspecify.annotations.NullMarked;

/** Writes integers, text and padding, and refuses what does not fit. A method that returns a position ends there. */
@NullMarked
final class WireOutput {
    private WireOutput() {}

    /** Makes sure of room for {@code size} octets. */
    static int reserve(int at, int size, int end) {
        if (end - at < size) {
            throw new BufferOverflowException();
        }
        return at + size;
    }

    static void put8(byte[] bytes, int at, int value) {
        bytes[at] = (byte) value;
    }

    static void put16(byte[] bytes, int at, int value) {
        WireWords.set16(bytes, at, (short) value);
    }

    static void put32(byte[] bytes, int at, int value) {
        WireWords.set32(bytes, at, value);
    }

    static int putBytes(byte[] bytes, int at, int end, Bytes value) {
        int next = reserve(at, value.size(), end);
        value.copyTo(bytes, at);
        return next;
    }

    static int putText(byte[] bytes, int at, int end, String value, String name) {
        int size = value.length();
        int next = reserve(at, size, end);
        for (int i = 0; i < size; i++) {
            char c = value.charAt(i);
            if (c >= 0x80) {
                return putUtf8(bytes, at + i, end, value, i, name);
            }
            bytes[at + i] = (byte) c;
        }
        return next;
    }

    private static int putUtf8(byte[] bytes, int at, int end, String value, int from, String name) {
        int i = from;
        while (i < value.length()) {
            int c = value.codePointAt(i);
            if (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE) {
                throw new EncodeException(name + " has an unpaired surrogate at index " + i);
            }
            i += Character.charCount(c);
            int size = WireOctets.utf8Size(c);
            reserve(at, size, end);
            for (int n = 0; n < size; n++) {
                bytes[at++] = WireOctets.utf8Octet(c, n);
            }
        }
        return at;
    }

    /** Writes zeros until what began at {@code start} is a multiple of {@code multiple} octets. */
    static int pad(byte[] bytes, int start, int at, int end, int multiple) {
        int next = reserve(start, WireOctets.roundUp(at - start, multiple), end);
        for (; at < next; at++) {
            bytes[at] = 0;
        }
        return next;
    }

    /** Gives {@code size} back if it is within the bounds. {@code what} is "octets" or "elements". */
    static int within(int size, int min, int max, String name, String what) {
        if (size < min || size > max) {
            throw outside(size, min, max, name, what);
        }
        return size;
    }

    /** What a length of at most {@code max} holds for this many octets. */
    static int lengthFor(int octets, int unit, int offset, int max, String name) {
        int length = octets / unit + offset;
        if (octets % unit != 0 || length < 0 || length > max) {
            throw noLength(octets, unit, offset, max, name);
        }
        return length;
    }

    /** Refuses anything after a value that ended at {@code open} and takes the rest. There is none if that is -1. */
    static void nothingAfter(int open, int at, String name) {
        if (open >= 0 && open != at) {
            throw new EncodeException(name + " has a value of no listed size, which takes the rest, before its end");
        }
    }

    /** Refuses an unknown field that a receiver would take for a known one. */
    static void unlisted(int id, int[] listed, String name) {
        for (int each : listed) {
            if (each == id) {
                throw new EncodeException(name + ".unknownFields has ID " + id + ", which " + name + " lists");
            }
        }
    }

    private static EncodeException outside(int size, int min, int max, String name, String what) {
        String bound = min == max ? "exactly " + min : size < min ? "at least " + min : "at most " + max;
        return new EncodeException(name + " has " + size + " " + what + ", and must have " + bound);
    }

    private static EncodeException noLength(int octets, int unit, int offset, int max, String name) {
        String bound = octets % unit != 0
                ? "only multiples of " + unit
                : octets / unit + offset < 0 ? "at least " + -offset * unit : "at most " + ((long) max - offset) * unit;
        return new EncodeException(name + " takes " + octets + " octets, and its length can count " + bound);
    }
}
