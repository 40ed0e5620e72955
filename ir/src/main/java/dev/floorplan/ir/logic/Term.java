package dev.floorplan.ir.logic;

import dev.floorplan.ir.Type;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A symbolic value or condition. {@link Terms} makes one object for each shape, so identity is equality. */
public final class Term {
    static final Comparator<Term> OLDEST_FIRST = Comparator.comparingInt(term -> term.id);

    final int id;
    final int depth;
    final Shape shape;

    Term(int id, int depth, Shape shape) {
        this.id = id;
        this.depth = depth;
        this.shape = shape;
    }

    sealed interface Shape {}

    /** An integer, enum code or text: a linear sum of unknowns, and a constant when there are none. */
    record Sum(Map<Term, Long> factors, long offset) implements Shape {}

    /** The only atomic condition: {@code left - right <= bound}. */
    record AtMost(Term left, @Nullable Term right, long bound) implements Shape {}

    record All(List<Term> conditions) implements Shape {}

    record Not(Term condition) implements Shape {}

    record Choice(Term condition, Term whenTrue, Term whenFalse) implements Shape {}

    record Absent() implements Shape {}

    record Present(Term value) implements Shape {}

    record Members(Map<String, Term> values) implements Shape {}

    /** A collection whose elements are all known, though they may repeat. */
    record Items(List<Term> elements) implements Shape {}

    /** A value that the spec does not fix, or that is computed in a way that the solver does not model. */
    static final class Unknown implements Shape {
        private static final int LONGEST_TEXT = 120;

        final Type type;
        final Type.Int range;
        /** Whether this says if the optional named by the text has a value. */
        final boolean presence;
        /** What always holds between this and other unknowns. */
        @Nullable
        Term axiom;

        /** For a number that is computed from other unknowns. */
        @Nullable
        Formula formula;

        /** For a collection whose size follows from those that it is made of. */
        @Nullable
        Term size;

        /** For a collection that is made of others: whether it has an element, given that and its text. */
        @Nullable
        BiFunction<Term, Supplier<String>, Term> membership;

        private final Supplier<String> source;
        private @Nullable String text;

        Unknown(Type type, Type.Int range, boolean presence, Supplier<String> source) {
            this.type = type;
            this.range = range;
            this.presence = presence;
            this.source = source;
        }

        /** What constrains this. */
        List<Term> linked() {
            return Stream.concat(
                            Stream.ofNullable(axiom), formula == null ? Stream.empty() : formula.operands().stream())
                    .toList();
        }

        String text() {
            if (text == null) {
                String full = source.get();
                text = full.length() > LONGEST_TEXT ? full.substring(0, LONGEST_TEXT) + "..." : full;
            }
            return text;
        }
    }

    Unknown unknown() {
        return (Unknown) shape;
    }
}
