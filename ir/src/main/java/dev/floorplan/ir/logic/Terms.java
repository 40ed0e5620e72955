package dev.floorplan.ir.logic;

import dev.floorplan.ir.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes and simplifies conditions and numbers. Any method may throw {@link TooInvolvedException}. */
public final class Terms {
    static final int DEPTH_LIMIT = 300;
    private static final int STEP_LIMIT = 500_000;

    private final Map<Object, Term> made = new HashMap<>();
    private final List<String> texts = new ArrayList<>();
    private int steps;

    public Term truth(boolean value) {
        Term always = make(new Term.All(List.of()), List.of());
        return value ? always : not(always);
    }

    public Term not(Term condition) {
        return condition.shape instanceof Term.Not not
                ? not.condition()
                : make(new Term.Not(condition), List.of(condition));
    }

    public Term and(Term left, Term right) {
        return all(List.of(left, right));
    }

    public Term or(Term left, Term right) {
        return any(List.of(left, right));
    }

    public Term all(List<Term> conditions) {
        Set<Term> flat = new LinkedHashSet<>();
        for (Term condition : conditions) {
            flat.addAll(condition.shape instanceof Term.All all ? all.conditions() : List.of(condition));
        }
        Term never = truth(false);
        for (Term condition : flat) {
            step();
            if (condition == never || (condition.shape instanceof Term.Not not && flat.contains(not.condition()))) {
                return never;
            }
        }
        return flat.size() == 1 ? flat.iterator().next() : make(new Term.All(List.copyOf(flat)), flat);
    }

    public Term any(List<Term> conditions) {
        return not(all(conditions.stream().map(this::not).toList()));
    }

    Term implies(Term premise, Term conclusion) {
        return or(not(premise), conclusion);
    }

    Term same(Term left, Term right) {
        return choice(left, right, not(right));
    }

    Term choice(Term condition, Term whenTrue, Term whenFalse) {
        if (condition == truth(true) || whenTrue == whenFalse) {
            return whenTrue;
        } else if (condition == truth(false)) {
            return whenFalse;
        } else if (isCondition(whenTrue)) {
            return or(and(condition, whenTrue), and(not(condition), whenFalse));
        }
        return make(new Term.Choice(condition, whenTrue, whenFalse), List.of(condition, whenTrue, whenFalse));
    }

    static boolean isCondition(Term term) {
        return term.shape instanceof Term.All || term.shape instanceof Term.Not || term.shape instanceof Term.AtMost;
    }

    /** Applies an operation to each alternative of a value. */
    Term each(Term value, UnaryOperator<Term> operation) {
        step();
        return value.shape instanceof Term.Choice choice
                ? choice(choice.condition(), each(choice.whenTrue(), operation), each(choice.whenFalse(), operation))
                : operation.apply(value);
    }

    Term each(Term left, Term right, BinaryOperator<Term> operation) {
        return each(left, one -> each(right, other -> operation.apply(one, other)));
    }

    Term number(long value) {
        return make(new Term.Sum(Map.of(), value), List.of());
    }

    /** Texts are only ever compared for equality, so each stands for a number. */
    Term text(String value) {
        if (!texts.contains(value)) {
            texts.add(value);
        }
        return number(texts.indexOf(value));
    }

    @Nullable
    String textOf(long number) {
        return number < texts.size() ? texts.get((int) number) : null;
    }

    static @Nullable Long constantOf(Term term) {
        return term.shape instanceof Term.Sum sum && sum.factors().isEmpty() ? sum.offset() : null;
    }

    /** {@code left + factor * right}. */
    Term plus(Term left, long factor, Term right) {
        return each(left, right, (one, other) -> {
            Map<Term, Long> factors = new HashMap<>(sum(one).factors());
            sum(other).factors().forEach((unknown, times) -> factors.merge(unknown, factor * times, Long::sum));
            factors.values().removeIf(times -> times == 0);
            long offset = sum(one).offset() + factor * sum(other).offset();
            return make(new Term.Sum(factors, offset), List.of());
        });
    }

    /** A product, a quotient or a floored remainder. */
    Term compute(Formula.Arithmetic operator, Term left, Term right, Supplier<String> text) {
        return each(left, right, (one, other) -> computed(new Formula(operator, sum(one), sum(other)), text));
    }

    private Term computed(Formula formula, Supplier<String> text) {
        Type.Int range = formula.range(unknown -> unknown.unknown().range);
        if (range.min() == range.max()) {
            return number(range.min());
        }
        Term result = unknown(formula, () -> new Term.Unknown(range, range, false, text));
        result.unknown().formula = formula;
        return result;
    }

    Term atMost(Term left, Term right) {
        return each(plus(left, -1, right), difference -> notPositive(sum(difference)));
    }

    Term equalNumbers(Term left, Term right) {
        return each(left, right, (one, other) -> and(atMost(one, other), atMost(other, one)));
    }

    private Term notPositive(Term.Sum sum) {
        if (sum.factors().isEmpty()) {
            return truth(sum.offset() <= 0);
        }
        List<Term> unknowns =
                sum.factors().keySet().stream().sorted(Term.OLDEST_FIRST).toList();
        long divisor = sum.factors().values().stream()
                .map(BigInteger::valueOf)
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .longValue();
        long bound = Math.floorDiv(-sum.offset(), divisor);
        // A comparison and its opposite must share one atom, so the first factor is made positive.
        boolean flipped = sum.factors().getOrDefault(unknowns.get(0), 0L) < 0;
        Map<Term, Long> factors = new LinkedHashMap<>();
        for (Term unknown : unknowns) {
            factors.put(unknown, sum.factors().getOrDefault(unknown, 0L) / (flipped ? -divisor : divisor));
        }
        return flipped ? not(atom(factors, -bound - 1)) : atom(factors, bound);
    }

    private Term atom(Map<Term, Long> factors, long bound) {
        Formula formula = Formula.of(factors);
        Type.Int range = formula.range(unknown -> unknown.unknown().range);
        if (range.max() <= bound || range.min() > bound) {
            return truth(range.max() <= bound);
        }
        List<Term> unknowns = List.copyOf(factors.keySet());
        if (List.copyOf(factors.values()).equals(List.of(1L, -1L))) {
            return make(new Term.AtMost(unknowns.get(0), unknowns.get(1), bound), List.of());
        }
        Term whole = unknowns.size() == 1 ? unknowns.get(0) : computed(formula, () -> describe(factors));
        return make(new Term.AtMost(whole, null, bound), List.of());
    }

    private static String describe(Map<Term, Long> factors) {
        StringBuilder text = new StringBuilder();
        factors.forEach((unknown, factor) -> text.append(text.isEmpty() ? "" : factor < 0 ? " - " : " + ")
                .append(Math.abs(factor) == 1 ? "" : Math.abs(factor) + " * ")
                .append(unknown.unknown().text()));
        return text.toString();
    }

    private static Term.Sum sum(Term number) {
        return number.shape instanceof Term.Sum sum ? sum : new Term.Sum(Map.of(number, 1L), 0);
    }

    /** The unknown with this key; the first description given for a key is kept. */
    Term unknown(Object key, Supplier<Term.Unknown> description) {
        step();
        return made.computeIfAbsent(key, unused -> new Term(made.size(), 0, description.get()));
    }

    Term make(Term.Shape shape, Collection<Term> parts) {
        step();
        int depth = 1;
        for (Term part : parts) {
            depth = Math.max(depth, part.depth + 1);
        }
        if (depth > DEPTH_LIMIT) {
            throw new TooInvolvedException();
        }
        Term fresh = new Term(made.size(), depth, shape);
        Term known = made.putIfAbsent(shape, fresh);
        return known == null ? fresh : known;
    }

    void step() {
        if (++steps > STEP_LIMIT) {
            throw new TooInvolvedException();
        }
    }
}
