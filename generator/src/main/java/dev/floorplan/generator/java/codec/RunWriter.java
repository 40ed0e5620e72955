package dev.floorplan.generator.java.codec;

import dev.floorplan.ir.Type;
import dev.floorplan.ir.Wire;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Writes the statements that store a {@link Run}, up to four octets at a time. */
final class RunWriter {
    private RunWriter() {}

    /** What goes into a cell. */
    sealed interface Content {
        record Known(long value) implements Content {}

        /** {@code expression} is safe beside any operator, and is a {@code long} if {@code wide}. */
        record Computed(String expression, boolean wide) implements Content {}

        static Content of(Wire.Coding.Bits coding, String value) {
            String number = value;
            if (coding.type() instanceof Type.Bool) {
                number = "(" + value + " ? 1 : 0)";
            } else if (coding.type() instanceof Type.EnumRef) {
                number = value + ".code()";
            } else if (coding.type() instanceof Type.FlagsRef) {
                number = value + ".bits()";
            }
            return new Computed(number, coding.bits() == 32);
        }
    }

    private record Part(Cell cell, Content content) {}

    /** Stores one number. Its room has been reserved. */
    static void write(Body body, int bits, Position start, Content content) {
        write(body, List.of(new Part(Cell.alone(bits), content)), bits / 8, start);
    }

    /** {@code contents} is not asked about constants and spare bits. The room has been reserved. */
    static void write(Body body, Run run, Position start, Function<Cell, Content> contents) {
        List<Part> parts = new ArrayList<>();
        for (Cell cell : run.cells()) {
            for (Cell word :
                    cell.item() instanceof Wire.Item.ConstantText text ? Run.words(cell, text) : List.of(cell)) {
                if (word.item() instanceof Wire.Item.ConstantBits constant) {
                    parts.add(new Part(word, new Content.Known(constant.value())));
                } else if (!(word.item() instanceof Wire.Item.Spare)) {
                    parts.add(new Part(word, contents.apply(word)));
                }
            }
        }
        write(body, parts, run.octets(), start);
    }

    private static void write(Body body, List<Part> parts, int octets, Position start) {
        int from = 0;
        while (from < octets) {
            int size = Math.min(4, Integer.highestOneBit(octets - from));
            body.statement(
                    "put$L(bytes, $L, $L)", size * 8, start.plus(from), word(parts, from * 8, (from + size) * 8));
            from += size;
        }
    }

    /** The bits from {@code from} to {@code to}. Those of a cell that lie before them fall off when stored. */
    private static String word(List<Part> parts, int from, int to) {
        long known = 0;
        List<String> terms = new ArrayList<>();
        for (Part part : parts) {
            int shift = to - part.cell().offset() - part.cell().bits();
            if (part.cell().offset() >= to || shift >= to - from) {
                continue;
            }
            if (part.content() instanceof Content.Known constant) {
                known |= shift < 0 ? constant.value() >>> -shift : constant.value() << shift;
            } else if (part.content() instanceof Content.Computed computed) {
                terms.add(shifted(computed, shift));
            }
        }
        known &= (1L << (to - from)) - 1;
        if (known != 0 || terms.isEmpty()) {
            String digits = Long.toHexString(known);
            terms.add(0, "0x" + "0".repeat((to - from) / 4 - digits.length()) + digits);
        }
        return String.join(" | ", terms);
    }

    private static String shifted(Content.Computed number, int shift) {
        String cast = number.wide() ? "(int) " : "";
        if (shift >= 0) {
            return cast + number.expression() + (shift == 0 ? "" : " << " + shift);
        }
        String moved = number.expression() + " >>> " + -shift;
        return number.wide() ? cast + "(" + moved + ")" : moved;
    }
}
