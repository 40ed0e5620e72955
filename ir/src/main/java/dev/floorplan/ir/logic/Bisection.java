package dev.floorplan.ir.logic;

import static java.util.Objects.requireNonNull;

import dev.floorplan.ir.Type;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds values that satisfy some bounds and that also give each computed unknown the value of its {@link Formula}. It
 * halves the ranges of the operands until the least values agree, or none is left.
 */
final class Bisection {
    private final List<Solver.Literal> bounds;
    private final SortedSet<Term> computed;
    private final Runnable step;

    /** {@code step} is told of each piece of work, and ends a search that takes too long. */
    Bisection(List<Solver.Literal> bounds, Runnable step) {
        this.bounds = bounds;
        this.step = step;
        this.computed = computed(bounds.stream()
                .flatMap(bound -> Solver.unknowns(bound.atom()).stream())
                .toList());
    }

    /** The computed ones among these unknowns and their operands, each after those that it needs. */
    static SortedSet<Term> computed(Collection<Term> unknowns) {
        SortedSet<Term> all = withOperands(unknowns);
        all.removeIf(unknown -> unknown.unknown().formula == null);
        return all;
    }

    /** The unknowns that this one is computed from in the end; itself, if it is not computed. */
    static List<Term> sources(Term unknown) {
        return withOperands(List.of(unknown)).stream()
                .filter(operand -> operand.unknown().formula == null)
                .toList();
    }

    private static SortedSet<Term> withOperands(Collection<Term> unknowns) {
        SortedSet<Term> open = new TreeSet<>(Term.OLDEST_FIRST);
        SortedSet<Term> all = new TreeSet<>(Term.OLDEST_FIRST);
        open.addAll(unknowns);
        while (!open.isEmpty()) {
            Term newest = open.last();
            open.remove(newest);
            all.add(newest);
            Formula formula = newest.unknown().formula;
            open.addAll(formula == null ? List.of() : formula.operands());
        }
        return all;
    }

    /** {@code least} are the least values that satisfy the bounds alone. */
    @Nullable
    Map<Term, Long> search(Map<Term, Long> least) {
        return computed.isEmpty() ? least : within(new HashMap<>());
    }

    private @Nullable Map<Term, Long> within(Map<Term, Type.Int> ranges) {
        if (!followFormulas(ranges) || !followBounds(ranges)) {
            return null;
        }
        for (Term unknown : computed) {
            if (formula(unknown).value(operand -> range(operand, ranges).min())
                    != range(unknown, ranges).min()) {
                return split(unknown, ranges);
            }
        }
        Map<Term, Long> values = new HashMap<>();
        ranges.forEach((unknown, range) -> values.put(unknown, range.min()));
        return values;
    }

    private @Nullable Map<Term, Long> split(Term wrong, Map<Term, Type.Int> ranges) {
        Term widest = sources(wrong).stream()
                .max(Comparator.comparingLong(operand ->
                        range(operand, ranges).max() - range(operand, ranges).min()))
                .orElseThrow();
        Type.Int range = range(widest, ranges);
        long middle = Math.floorDiv(range.min() + range.max(), 2);
        Map<Term, Type.Int> lower = new HashMap<>(ranges);
        lower.put(widest, new Type.Int(range.min(), middle));
        Map<Term, Long> found = within(lower);
        if (found != null || middle == range.max()) {
            return found;
        }
        ranges.put(widest, new Type.Int(middle + 1, range.max()));
        return within(ranges);
    }

    private boolean followFormulas(Map<Term, Type.Int> ranges) {
        for (Term unknown : computed) {
            Type.Int result = formula(unknown).range(operand -> range(operand, ranges));
            if (!narrow(unknown, result.min(), result.max(), ranges)) {
                return false;
            }
        }
        return true;
    }

    /** This comes to rest, because the solver has already ruled out a contradictory cycle. */
    private boolean followBounds(Map<Term, Type.Int> ranges) {
        for (Map<Term, Type.Int> before = null; !ranges.equals(before); ) {
            before = new HashMap<>(ranges);
            for (Solver.Literal bound : bounds) {
                Term.AtMost atom = (Term.AtMost) bound.atom().shape;
                boolean possible = bound.value()
                        ? atMost(atom.left(), atom.right(), atom.bound(), ranges)
                        : atMost(atom.right(), atom.left(), -atom.bound() - 1, ranges);
                if (!possible) {
                    return false;
                }
            }
        }
        return true;
    }

    /** {@code left - right <= bound}, where a side that is absent is 0. */
    private boolean atMost(@Nullable Term left, @Nullable Term right, long bound, Map<Term, Type.Int> ranges) {
        long leastLeft = left == null ? 0 : range(left, ranges).min();
        long mostRight = right == null ? 0 : range(right, ranges).max();
        return (left == null || narrow(left, Long.MIN_VALUE, mostRight + bound, ranges))
                && (right == null || narrow(right, leastLeft - bound, Long.MAX_VALUE, ranges));
    }

    private boolean narrow(Term unknown, long low, long high, Map<Term, Type.Int> ranges) {
        step.run();
        Type.Int old = range(unknown, ranges);
        long min = Math.max(low, old.min());
        long max = Math.min(high, old.max());
        ranges.put(unknown, new Type.Int(min, max));
        return min <= max;
    }

    private static Type.Int range(Term unknown, Map<Term, Type.Int> ranges) {
        return ranges.getOrDefault(unknown, unknown.unknown().range);
    }

    static Formula formula(Term computed) {
        return requireNonNull(computed.unknown().formula);
    }
}
