package dev.floorplan.generator.java.template;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** An immutable string of octets. */
@NullMarked
public final class Bytes {
    /** No octets. */
    public static final Bytes EMPTY = new Bytes(new byte[0]);

    private static final String DIGITS = "0123456789abcdef";

    private final byte[] octets;

    private Bytes(byte[] octets) {
        this.octets = octets;
    }

    /** A copy of these octets. */
    public static Bytes of(byte[] octets) {
        return of(octets, 0, octets.length);
    }

    /** A copy of {@code length} octets from {@code offset} on. */
    public static Bytes of(byte[] octets, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, octets.length);
        return length == 0 ? EMPTY : new Bytes(Arrays.copyOfRange(octets, offset, offset + length));
    }

    /**
     * The octets that pairs of hexadecimal digits spell, in either case.
     *
     * @throws IllegalArgumentException if a digit is left over, or a character is no such digit
     */
    public static Bytes fromHex(String digits) {
        if (digits.length() % 2 != 0) {
            throw new IllegalArgumentException("an odd number of hexadecimal digits: " + digits.length());
        }
        byte[] octets = new byte[digits.length() / 2];
        for (int i = 0; i < octets.length; i++) {
            octets[i] = (byte) ((digit(digits, 2 * i) << 4) | digit(digits, 2 * i + 1));
        }
        return new Bytes(octets);
    }

    private static int digit(String digits, int index) {
        char c = digits.charAt(index);
        int value = c < 0x80 ? Character.digit(c, 16) : -1;
        if (value < 0) {
            throw new java.lang.NumberFormatException("not a hexadecimal digit at index " + index + ": " + c);
        }
        return value;
    }

    /** The number of octets. */
    public int size() {
        return octets.length;
    }

    /** One octet, from 0 to 255. */
    public int get(int index) {
        return octets[index] & 0xff;
    }

    /** A copy of the octets. */
    public byte[] toArray() {
        return octets.clone();
    }

    /** Copies the octets into {@code target} from {@code offset} on. */
    public void copyTo(byte[] target, int offset) {
        System.arraycopy(octets, 0, target, offset, octets.length);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bytes bytes && Arrays.equals(octets, bytes.octets);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(octets);
    }

    /** Two hexadecimal digits for each octet. */
    @Override
    public String toString() {
        StringBuilder digits = new StringBuilder(2 * octets.length);
        for (byte octet : octets) {
            digits.append(DIGITS.charAt((octet >> 4) & 0xf)).append(DIGITS.charAt(octet & 0xf));
        }
        return digits.toString();
    }
}
