package dev.floorplan.ir.layout;

import dev.floorplan.ir.Wire;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Gives items their widths and offsets. */
final class Placement {
    private Placement() {}

    static List<Segment> segments(List<Wire.Item> items) {
        List<Segment> segments = new ArrayList<>();
        int from = 0;
        for (int i = 0; i <= items.size(); i++) {
            if (i < items.size() && bits(items.get(i), 0) > 0) {
                continue;
            }
            if (from < i) {
                segments.add(run(items.subList(from, i), 0, trait -> true));
            }
            if (i < items.size()) {
                segments.add(Member.of((Wire.Item.Value) items.get(i)));
            }
            from = i + 1;
        }
        return List.copyOf(segments);
    }

    /** {@code tag} chooses the width of a length, and {@code hasTrait} the members that are there. */
    static Run run(List<Wire.Item> items, long tag, Predicate<String> hasTrait) {
        int octets = items.stream().mapToInt(item -> bits(item, tag)).sum() / 8;
        List<Cell> cells = new ArrayList<>();
        int offset = 0;
        for (Wire.Item item : items) {
            Span span = new Span(offset, bits(item, tag));
            cells.add(cell(item, span, octets, hasTrait));
            offset = span.end();
        }
        return new Run(List.copyOf(cells), octets);
    }

    /** Its width in a run; 0 for a member that is a segment of its own. */
    static int bits(Wire.Item item, long tag) {
        return item.accept(new Wire.Item.Visitor<Integer>() {
            @Override
            public Integer visit(Wire.Item.Value value) {
                return Member.of(value).asScalar().map(Form.Scalar::bits).orElse(0);
            }

            @Override
            public Integer visit(Wire.Item.ConstantBits constant) {
                return constant.bits();
            }

            @Override
            public Integer visit(Wire.Item.ConstantText text) {
                return 8 * text.value().getBytes(StandardCharsets.UTF_8).length;
            }

            @Override
            public Integer visit(Wire.Item.Spare spare) {
                return spare.bits();
            }

            @Override
            public Integer visit(Wire.Item.Tag number) {
                return number.bits();
            }

            @Override
            public Integer visit(Wire.Item.Count count) {
                return count.bits();
            }

            @Override
            public Integer visit(Wire.Item.Length length) {
                return length.wideBits() > 0 && tag >= length.wideFrom() ? length.wideBits() : length.bits();
            }
        });
    }

    static boolean startsOnOctet(Wire.Item item) {
        return item.accept(new Wire.Item.Visitor<Boolean>() {
            @Override
            public Boolean visit(Wire.Item.Value value) {
                return Member.of(value).asScalar().isEmpty();
            }

            @Override
            public Boolean visit(Wire.Item.ConstantText text) {
                return true;
            }

            @Override
            public Boolean visit(Wire.Item.ConstantBits number) {
                return false;
            }

            @Override
            public Boolean visit(Wire.Item.Spare number) {
                return false;
            }

            @Override
            public Boolean visit(Wire.Item.Tag number) {
                return false;
            }

            @Override
            public Boolean visit(Wire.Item.Count number) {
                return false;
            }

            @Override
            public Boolean visit(Wire.Item.Length number) {
                return false;
            }
        });
    }

    private static Cell cell(Wire.Item item, Span span, int runOctets, Predicate<String> hasTrait) {
        return item.accept(new Wire.Item.Visitor<Cell>() {
            @Override
            public Cell visit(Wire.Item.Value value) {
                return value.trait() == null || hasTrait.test(value.trait())
                        ? new Cell.Value(value, Member.of(value).asScalar().orElseThrow(), span)
                        : new Cell.Absent(value, span);
            }

            @Override
            public Cell visit(Wire.Item.ConstantBits constant) {
                return new Cell.Constant(constant, span);
            }

            @Override
            public Cell visit(Wire.Item.ConstantText text) {
                return new Cell.Text(text, span);
            }

            @Override
            public Cell visit(Wire.Item.Spare spare) {
                return new Cell.Spare(spare, span);
            }

            @Override
            public Cell visit(Wire.Item.Tag tag) {
                return new Cell.Tag(tag, span);
            }

            @Override
            public Cell visit(Wire.Item.Count count) {
                return new Cell.Count(count, span);
            }

            @Override
            public Cell visit(Wire.Item.Length length) {
                return new Cell.Length(length, span, runOctets);
            }
        });
    }
}
