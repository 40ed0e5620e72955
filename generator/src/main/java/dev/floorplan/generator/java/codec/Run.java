package dev.floorplan.generator.java.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.floorplan.ir.Wire;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Bit items and text constants that stand side by side, and so have known positions. */
record Run(List<Cell> cells, int octets) implements Segment {
    static final Run EMPTY = new Run(List.of(), 0);

    static Run of(List<Wire.Item> items) {
        return of(items, false);
    }

    /** {@code wide} gives a length its wide width. */
    static Run of(List<Wire.Item> items, boolean wide) {
        List<Cell> cells = new ArrayList<>();
        int offset = 0;
        for (Wire.Item item : items) {
            int bits = wide && item instanceof Wire.Item.Length length ? length.wideBits() : bits(item);
            cells.add(new Cell(item, offset, bits));
            offset += bits;
        }
        return new Run(cells, offset / 8);
    }

    /** A text constant as numbers of at most 32 bits. */
    static List<Cell> words(Cell cell, Wire.Item.ConstantText constant) {
        byte[] text = constant.value().getBytes(UTF_8);
        List<Cell> words = new ArrayList<>();
        for (int from = 0; from < text.length; from += 4) {
            int size = Math.min(4, text.length - from);
            long value = 0;
            for (int i = 0; i < size; i++) {
                value = value << 8 | (text[from + i] & 0xff);
            }
            words.add(new Cell(
                    new Wire.Item.ConstantBits(constant.name(), size * 8, value), cell.offset() + from * 8, size * 8));
        }
        return words;
    }

    Optional<Cell> find(Class<? extends Wire.Item> kind) {
        return cells.stream().filter(cell -> kind.isInstance(cell.item())).findFirst();
    }

    Optional<Cell> member(String name) {
        return cells.stream()
                .filter(cell -> cell.item() instanceof Wire.Item.Value value
                        && value.member().equals(name))
                .findFirst();
    }

    Cell tag() {
        return find(Wire.Item.Tag.class).orElseThrow();
    }

    private static int bits(Wire.Item item) {
        if (item instanceof Wire.Item.Value value) {
            return ((Wire.Coding.Bits) value.coding()).bits();
        } else if (item instanceof Wire.Item.ConstantBits constant) {
            return constant.bits();
        } else if (item instanceof Wire.Item.ConstantText constant) {
            return constant.value().getBytes(UTF_8).length * 8;
        } else if (item instanceof Wire.Item.Spare spare) {
            return spare.bits();
        } else if (item instanceof Wire.Item.Tag tag) {
            return tag.bits();
        } else if (item instanceof Wire.Item.Count count) {
            return count.bits();
        }
        return ((Wire.Item.Length) item).bits();
    }
}
