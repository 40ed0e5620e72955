package dev.floorplan.ir.logic;

import dev.floorplan.ir.Type;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** How an unknown follows from others, where that is more than a bound on a difference can say. */
record Formula(Arithmetic operator, Term.Sum left, Term.Sum right) {
    enum Arithmetic {
        ADD,
        MULTIPLY,
        DIVIDE,
        REMAINDER
    }

    static Formula of(Map<Term, Long> factors) {
        return new Formula(Arithmetic.ADD, new Term.Sum(factors, 0), new Term.Sum(Map.of(), 0));
    }

    List<Term> operands() {
        return Stream.concat(left.factors().keySet().stream(), right.factors().keySet().stream())
                .distinct()
                .sorted(Term.OLDEST_FIRST)
                .toList();
    }

    long value(Function<Term, Long> values) {
        return range(unknown -> new Type.Int(values.apply(unknown), values.apply(unknown)))
                .min();
    }

    /** Holds every result for operands in these ranges, and nothing else if each has a single value. */
    Type.Int range(Function<Term, Type.Int> ranges) {
        Type.Int a = range(left, ranges);
        Type.Int b = range(right, ranges);
        // An operand's range may be wider than its type, which rules out a divisor below 1.
        long least = Math.max(1, b.min());
        long most = Math.max(1, b.max());
        return switch (operator) {
            case ADD -> new Type.Int(a.min() + b.min(), a.max() + b.max());
            case MULTIPLY -> span(a.min() * b.min(), a.min() * b.max(), a.max() * b.min(), a.max() * b.max());
            case DIVIDE -> span(a.min() / least, a.min() / most, a.max() / least, a.max() / most);
            case REMAINDER ->
                least == most && Math.floorDiv(a.min(), most) == Math.floorDiv(a.max(), most)
                        ? new Type.Int(Math.floorMod(a.min(), most), Math.floorMod(a.max(), most))
                        : new Type.Int(0, most - 1);
        };
    }

    private static Type.Int range(Term.Sum sum, Function<Term, Type.Int> ranges) {
        long low = sum.offset();
        long high = sum.offset();
        for (Map.Entry<Term, Long> part : sum.factors().entrySet()) {
            Type.Int range = ranges.apply(part.getKey());
            low += Math.min(part.getValue() * range.min(), part.getValue() * range.max());
            high += Math.max(part.getValue() * range.min(), part.getValue() * range.max());
        }
        return new Type.Int(low, high);
    }

    private static Type.Int span(long... corners) {
        return new Type.Int(
                LongStream.of(corners).min().orElseThrow(),
                LongStream.of(corners).max().orElseThrow());
    }
}
