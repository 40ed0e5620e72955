package dev.floorplan.generator.java.codec;

import static dev.floorplan.generator.java.codec.Ints.enclosed;
import static dev.floorplan.generator.java.codec.Ints.intCast;
import static java.util.Objects.requireNonNull;

import dev.floorplan.generator.java.base.Fragment;
import dev.floorplan.generator.java.base.Fragment.Binding;
import dev.floorplan.ir.layout.Cell;
import dev.floorplan.ir.layout.Form;
import dev.floorplan.ir.layout.Run;
import dev.floorplan.ir.layout.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes the statements that store a {@link Run}, up to four octets at a time. */
final class RunWriter {
    private RunWriter() {}

    /** What goes into a cell. */
    sealed interface Content {
        record Known(long value) implements Content {}

        /** {@code number} is a {@code long} if {@code wide}. */
        record Computed(Fragment number, boolean wide) implements Content {}

        static Content of(Form.Scalar form, Fragment value) {
            Fragment number =
                    switch (form.kind()) {
                        case INTEGER -> value;
                        case BOOL -> enclosed(Fragment.conditional(value, Ints.literal(1), Ints.literal(0), true));
                        case ENUM -> Fragment.primitive("$L.code()", value.asReceiver());
                        case FLAGS -> Fragment.primitive("$L.bits()", value.asReceiver());
                    };
            return new Computed(number, Ints.isLong(form.bits()));
        }
    }

    /**
     * Where the contents of the cells come from.
     *
     * @param members gives the expression for a member
     * @param length needed only for a header that has one
     */
    record Source(
            Function<String, Fragment> members,
            Content tag,
            @Nullable Content length) {
        Source withLength(Content content) {
            return new Source(members, tag, content);
        }
    }

    private record Filled(Span span, Content content) {}

    /** Stores one number. Its room has been reserved. */
    static void write(Body body, int bits, Position start, Content content) {
        store(body, List.of(new Filled(Span.alone(bits), content)), bits / 8, start);
    }

    /** Stores runs that follow one another, then zeros up to {@code octets}. The room has been reserved. */
    static void write(Body body, List<Run> runs, int octets, Position start, Source source) {
        List<Filled> all = new ArrayList<>();
        int before = 0;
        for (Run run : runs) {
            for (Cell cell : run.cells()) {
                for (Filled filled : fill(cell, source)) {
                    all.add(new Filled(filled.span().movedBy(before), filled.content()));
                }
            }
            before += run.octets();
        }
        store(body, all, octets, start);
    }

    /** Zeros need nothing. */
    private static List<Filled> fill(Cell cell, Source source) {
        Function<Content, List<Filled>> with = content -> List.of(new Filled(cell.span(), content));
        return cell.accept(new Cell.Visitor<List<Filled>>() {
            @Override
            public List<Filled> visit(Cell.Value value) {
                return with.apply(Content.of(value.form(), source.members().apply(value.name())));
            }

            @Override
            public List<Filled> visit(Cell.Absent zeros) {
                return List.of();
            }

            @Override
            public List<Filled> visit(Cell.Spare zeros) {
                return List.of();
            }

            @Override
            public List<Filled> visit(Cell.Constant constant) {
                return with.apply(new Content.Known(constant.item().value()));
            }

            @Override
            public List<Filled> visit(Cell.Text text) {
                return text.words().stream()
                        .flatMap(word -> fill(word, source).stream())
                        .toList();
            }

            @Override
            public List<Filled> visit(Cell.Tag tag) {
                return with.apply(source.tag());
            }

            @Override
            public List<Filled> visit(Cell.Count count) {
                Fragment list = source.members().apply(count.list());
                return with.apply(new Content.Computed(Fragment.primitive("$L.size()", list.asReceiver()), false));
            }

            @Override
            public List<Filled> visit(Cell.Length length) {
                return with.apply(requireNonNull(source.length()));
            }
        });
    }

    private static void store(Body body, List<Filled> cells, int octets, Position start) {
        int from = 0;
        while (from < octets) {
            int size = Math.min(4, Integer.highestOneBit(octets - from));
            body.statement(
                    "put$L(bytes, $L, $L)", size * 8, start.plus(from), word(cells, from * 8, (from + size) * 8));
            from += size;
        }
    }

    /** The bits from {@code from} to {@code to}. Those of a cell that lie before them fall off when stored. */
    private static Fragment word(List<Filled> cells, int from, int to) {
        long known = 0;
        List<Fragment> terms = new ArrayList<>();
        for (Filled cell : cells) {
            int shift = to - cell.span().end();
            if (cell.span().offset() >= to || shift >= to - from) {
                continue;
            }
            if (cell.content() instanceof Content.Known constant) {
                known |= shift < 0 ? constant.value() >>> -shift : constant.value() << shift;
            } else {
                terms.add(shifted((Content.Computed) cell.content(), shift));
            }
        }
        known &= (1L << (to - from)) - 1;
        if (known != 0 || terms.isEmpty()) {
            String digits = Long.toHexString(known);
            terms.add(0, Fragment.primitive("0x$L$L", "0".repeat((to - from) / 4 - digits.length()), digits));
        }
        return terms.stream()
                .reduce((left, right) -> Fragment.infix(left, "|", Binding.BIT_OR, right))
                .orElseThrow();
    }

    private static Fragment shifted(Content.Computed content, int shift) {
        if (!content.wide()) {
            return Ints.shifted(content.number(), shift);
        }
        return shift >= 0
                ? Ints.shifted(intCast(content.number()), shift)
                : intCast(Ints.shifted(content.number(), shift));
    }
}
