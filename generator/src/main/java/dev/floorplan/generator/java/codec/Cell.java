package dev.floorplan.generator.java.codec;

import dev.floorplan.ir.Wire;

/** An item of a {@link Run}, {@code offset} bits from its start. Only a text constant has more than 32 bits. */
record Cell(Wire.Item item, int offset, int bits) {
    /** A number that stands alone, such as a prefix or an element of a list. */
    static Cell alone(int bits) {
        return new Cell(new Wire.Item.Spare(bits), 0, bits);
    }

    /** Whether its number is a {@code long}. */
    boolean wide() {
        return bits == 32;
    }

    String javaType() {
        return wide() ? "long" : "int";
    }

    /** The largest number that it holds and that an array can be long. */
    int max() {
        return (int) Math.min((1L << bits) - 1, Integer.MAX_VALUE);
    }

    /** The octet that holds its first bit. */
    Position position(Position run) {
        return run.plus(offset / 8);
    }

    /** The expression for its number. */
    String read(Position run) {
        int word = (offset % 8 + bits + 7) / 8 * 8;
        int shift = word - offset % 8 - bits;
        String number = "u" + word + "(bytes, " + position(run) + ")"
                + (shift == 0 ? "" : " >>> " + shift)
                + (offset % 8 == 0 ? "" : " & 0x" + Long.toHexString((1L << bits) - 1) + (wide() ? "L" : ""));
        return word >= 32 && !wide() ? "(int) (" + number + ")" : number;
    }

    /** As {@link #read}, safe beside any operator. */
    String operand(Position run) {
        String number = read(run);
        return number.endsWith(")") ? number : "(" + number + ")";
    }
}
