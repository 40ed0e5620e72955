package dev.floorplan.review.wire;

import dev.floorplan.ir.Wire.Coding;
import dev.floorplan.ir.Wire.Extent;
import dev.floorplan.ir.Wire.Item;
import dev.floorplan.ir.print.LayoutPrinter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * One item of a layout, where it stands.
 *
 * @param stretch how many items of varying size come before it
 * @param offset in bits, counted afresh in each stretch
 * @param bits 0 if its size varies
 * @param content what two cells of its kind must share to be read alike: the digits of fixed bits, a length's
 *     formula, or the name of a member or counted list
 * @param words as the spec writes it
 */
record Cell(Kind kind, boolean inHeader, int stretch, int offset, int bits, String content, String words) {
    enum Kind {
        MEMBER,
        LENGTH,
        COUNT,
        /** A constant or a tag. */
        FIXED,
        SPARE
    }

    /** The header and body of the message or field that has this tag. */
    static List<Cell> of(List<Item> header, List<Item> body, long tag) {
        int headerOctets = header.stream().mapToInt(item -> bits(item, tag)).sum() / 8;
        List<Cell> cells = new ArrayList<>();
        int stretch = 0;
        int offset = 0;
        for (int i = 0; i < header.size() + body.size(); i++) {
            Item item = i < header.size() ? header.get(i) : body.get(i - header.size());
            int bits = bits(item, tag);
            String content = content(item, bits, tag, headerOctets);
            cells.add(
                    new Cell(kind(item), i < header.size(), stretch, offset, bits, content, LayoutPrinter.item(item)));
            stretch += bits == 0 ? 1 : 0;
            offset = bits == 0 ? 0 : offset + bits;
        }
        return cells;
    }

    String place() {
        return place(stretch, offset);
    }

    /** The place of what follows it. */
    String next() {
        return bits == 0 ? place(stretch + 1, 0) : place(stretch, offset + bits);
    }

    private static String place(int stretch, int offset) {
        return "bit " + offset + (stretch == 0 ? "" : " after varying part " + stretch);
    }

    boolean overlaps(Cell other) {
        return stretch == other.stretch && offset < other.end() && other.offset < end();
    }

    int end() {
        return offset + Math.max(1, bits);
    }

    private static Kind kind(Item item) {
        if (item instanceof Item.Value) {
            return Kind.MEMBER;
        } else if (item instanceof Item.Length) {
            return Kind.LENGTH;
        }
        return item instanceof Item.Count ? Kind.COUNT : item instanceof Item.Spare ? Kind.SPARE : Kind.FIXED;
    }

    private static String content(Item item, int bits, long tag, int headerOctets) {
        if (item instanceof Item.Value value) {
            return value.member();
        } else if (item instanceof Item.Count count) {
            return count.member();
        } else if (item instanceof Item.Length length) {
            // In terms of the total, since "value" and "total - 2" may be one formula.
            int added = length.offset() * length.unit() - (length.includesHeader() ? 0 : headerOctets);
            return "(total + " + added + ") / " + length.unit();
        } else if (item instanceof Item.ConstantText text) {
            StringBuilder digits = new StringBuilder();
            for (byte octet : text.value().getBytes(StandardCharsets.UTF_8)) {
                digits.append(binary(octet & 0xff, 8));
            }
            return digits.toString();
        }
        return binary(
                item instanceof Item.ConstantBits constant ? constant.value() : item instanceof Item.Tag ? tag : 0,
                bits);
    }

    private static String binary(long value, int bits) {
        return Long.toBinaryString((value & ((1L << bits) - 1)) | (1L << bits)).substring(1);
    }

    static int bits(Item item, long tag) {
        if (item instanceof Item.Value value) {
            if (value.coding() instanceof Coding.Octets octets && octets.extent() instanceof Extent.Fixed fixed) {
                return 8 * (fixed.octets() + Math.floorMod(-fixed.octets(), octets.padded()));
            }
            return value.coding() instanceof Coding.Bits bits ? bits.bits() : 0;
        } else if (item instanceof Item.ConstantBits constant) {
            return constant.bits();
        } else if (item instanceof Item.ConstantText text) {
            return 8 * text.value().getBytes(StandardCharsets.UTF_8).length;
        } else if (item instanceof Item.Spare spare) {
            return spare.bits();
        } else if (item instanceof Item.Length length) {
            return length.wideBits() > 0 && tag >= length.wideFrom() ? length.wideBits() : length.bits();
        }
        return item instanceof Item.Count count ? count.bits() : ((Item.Tag) item).bits();
    }
}
