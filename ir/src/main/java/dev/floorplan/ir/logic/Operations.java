package dev.floorplan.ir.logic;

import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** The meaning of each operator and query. What has no rule here is an unknown, the same for the same operands. */
final class Operations {
    private final Terms terms;
    private final Values values;

    Operations(Terms terms, Values values) {
        this.terms = terms;
        this.values = values;
    }

    Term apply(Expr.Apply apply, List<Term> operands, Function<Expr, String> printer, Supplier<String> text) {
        Term left = operands.get(0);
        Term right = operands.get(operands.size() - 1);
        Expr first = apply.operands().get(0);
        Expr last = apply.operands().get(operands.size() - 1);
        Type type = apply.type();
        Supplier<String> lastText = () -> printer.apply(last);
        Supplier<String> comparison = () -> printer.apply(first) + " == " + lastText.get();
        Function<Type, Term> opaque = result -> values.unknown(List.of(apply.operator(), operands), result, text);
        return switch (apply.operator()) {
            case NOT -> terms.not(left);
            case AND -> terms.all(operands);
            case OR -> terms.any(operands);
            case EQUAL -> values.equal(left, right, first.type(), comparison);
            case NOT_EQUAL -> terms.not(values.equal(left, right, first.type(), comparison));
            case LESS -> terms.not(terms.atMost(right, left));
            case LESS_OR_EQUAL -> terms.atMost(left, right);
            case GREATER -> terms.not(terms.atMost(left, right));
            case GREATER_OR_EQUAL -> terms.atMost(right, left);
            case ADD -> terms.plus(left, 1, right);
            case SUBTRACT -> terms.plus(left, -1, right);
            case MULTIPLY -> product(left, right, text);
            case DIVIDE -> terms.compute(Formula.Arithmetic.DIVIDE, left, right, text);
            case REMAINDER -> terms.compute(Formula.Arithmetic.REMAINDER, left, right, text);
            case MIN -> min(left, right);
            case MAX -> max(left, right);
            case CLAMP -> clamp(left, (Type.Int) type);
            case WRAP -> wrap(left, (Type.Int) first.type(), (Type.Int) type, text);
            case IS_PRESENT -> values.isPresent(left);
            case OR_ELSE ->
                terms.choice(
                        values.isPresent(left), type instanceof Type.Maybe ? left : values.unwrap(left, type), right);
            case CONTAINS ->
                first.type() instanceof Type.FlagsRef
                        ? hasFlags(left, right, lastText, () -> opaque.apply(type))
                        : values.contains(left, right, last.type(), lastText);
            case SIZE -> values.size(left, first.type());
            case FIRST, LAST -> values.optional(terms.not(values.isEmpty(left)), opaque.apply(type.required()));
            case GET ->
                values.optional(values.contains(left, right, last.type(), lastText), opaque.apply(type.required()));
            case SORTED -> left.shape instanceof Term.Unknown ? left : opaque.apply(type);
            case OCTETS -> opaque.apply(type);
            case TAKE -> sized(opaque.apply(type), min(values.size(left, type), right));
            case DROP -> sized(opaque.apply(type), fewer(values.size(left, type), right));
            case DROP_LAST -> sized(opaque.apply(type), fewer(values.size(left, type), terms.number(1)));
            case CONCAT ->
                combined(
                        sized(opaque.apply(type), terms.plus(values.size(left, type), 1, values.size(right, type))),
                        type,
                        operands,
                        false);
            case UNION, PUT -> combined(opaque.apply(type), type, operands, false);
            case DIFFERENCE, REMOVE -> combined(opaque.apply(type), type, operands, true);
        };
    }

    private Term product(Term left, Term right, Supplier<String> text) {
        Long factor = Terms.constantOf(left);
        if (factor != null) {
            return terms.plus(terms.number(0), factor, right);
        }
        return Terms.constantOf(right) == null
                ? terms.compute(Formula.Arithmetic.MULTIPLY, left, right, text)
                : product(right, left, text);
    }

    /** A value that passes an edge only once moves by a constant, which the solver decides for any width. */
    private Term wrap(Term value, Type.Int from, Type.Int to, Supplier<String> text) {
        long size = to.max() - to.min() + 1;
        Term least = terms.number(to.min());
        Term period = terms.number(size);
        if (from.min() < to.min() - size || from.max() > to.max() + size) {
            return terms.plus(
                    least, 1, terms.compute(Formula.Arithmetic.REMAINDER, terms.plus(value, -1, least), period, text));
        }
        return terms.choice(
                terms.atMost(least, value),
                terms.choice(terms.atMost(value, terms.number(to.max())), value, terms.plus(value, -1, period)),
                terms.plus(value, 1, period));
    }

    /** Tells a list what follows from its operands about its size. */
    private static Term sized(Term list, Term size) {
        list.unknown().size = size;
        return list;
    }

    private Term fewer(Term size, Term dropped) {
        return max(terms.plus(size, -1, dropped), terms.number(0));
    }

    /** Tells a collection that it has the elements of its first operand, with or without those of its second. */
    private Term combined(Term result, Type type, List<Term> operands, boolean removes) {
        Term left = operands.get(0);
        Term right = operands.get(1);
        Type element = type instanceof Type.ListOf list ? list.element() : Type.Int.unsigned(32);
        result.unknown().membership = (sought, text) -> {
            Term inLeft = values.contains(left, sought, element, text);
            Term inRight = type instanceof Type.MapOf
                    ? terms.equalNumbers(right, sought)
                    : values.contains(right, sought, element, text);
            return removes ? terms.and(inLeft, terms.not(inRight)) : terms.or(inLeft, inRight);
        };
        return result;
    }

    private Term min(Term left, Term right) {
        return terms.choice(terms.atMost(left, right), left, right);
    }

    private Term max(Term left, Term right) {
        return terms.choice(terms.atMost(left, right), right, left);
    }

    private Term clamp(Term value, Type.Int range) {
        return max(min(value, terms.number(range.max())), terms.number(range.min()));
    }

    private Term hasFlags(Term flags, Term wanted, Supplier<String> wantedText, Supplier<Term> opaque) {
        if (wanted.shape instanceof Term.Items items) {
            return terms.all(items.elements().stream()
                    .map(flag -> values.contains(flags, flag, Type.Int.unsigned(32), wantedText))
                    .toList());
        }
        return opaque.get();
    }

    Term collection(List<Term> elements, Type type, Supplier<String> text) {
        if (!(type instanceof Type.FlagsRef)) {
            return values.items(elements);
        }
        List<Term> flags = new ArrayList<>();
        for (Term element : elements) {
            if (!(element.shape instanceof Term.Items items)) {
                return values.unknown(List.of("flags", elements), type, text);
            }
            flags.addAll(items.elements());
        }
        return values.items(flags);
    }

    /** Queries with the same source and filter agree on whether anything matches. */
    Term query(
            Expr.Query query,
            Term source,
            Term filter,
            Term result,
            Function<Expr, String> printer,
            Supplier<String> text) {
        Term value = query.kind() == Expr.Query.Kind.ANY
                ? result
                : values.unknown(
                        List.of(query.kind(), source, filter, result),
                        query.type().required(),
                        text);
        return switch (query.kind()) {
            case ANY -> matches(source, filter, false, text);
            case FIND, POSITION -> values.optional(matches(source, filter, true, text), value);
            case COUNT -> counts(value, query, source, filter, () -> text.get() + " > 0");
            case SELECT -> {
                counts(values.size(value, query.type()), query, source, filter, () -> text.get() + " != []");
                yield value;
            }
            case SUM -> {
                Expr any = new Expr.Query(
                        Expr.Query.Kind.ANY,
                        query.element(),
                        query.source(),
                        query.filter(),
                        new Expr.Local(query.element().name(), query.element().type()),
                        Type.BOOL);
                yield totals(
                        value,
                        (Type.Int) query.result().type(),
                        matches(source, filter, false, () -> printer.apply(any)));
            }
        };
    }

    /** A total of nothing is 0, and one of parts that have the same sign is at least as far from 0 as any of them. */
    private Term totals(Term total, Type.Int part, Term matches) {
        Term least = part.min() >= 0 ? terms.atMost(terms.number(part.min()), total) : terms.truth(true);
        Term most = part.max() <= 0 ? terms.atMost(total, terms.number(part.max())) : terms.truth(true);
        total.unknown().axiom =
                terms.choice(matches, terms.and(least, most), terms.equalNumbers(total, terms.number(0)));
        return total;
    }

    private Term counts(Term count, Expr.Query query, Term source, Term filter, Supplier<String> text) {
        Term some = terms.not(terms.atMost(count, terms.number(0)));
        count.unknown().axiom = terms.and(
                terms.same(some, matches(source, filter, false, text)),
                terms.atMost(count, values.size(source, query.source().type())));
        return count;
    }

    private Term matches(Term source, Term filter, boolean presence, Supplier<String> text) {
        Term filled = terms.not(values.isEmpty(source));
        if (filter == terms.truth(true) || filter == terms.truth(false)) {
            return terms.and(filter, filled);
        }
        return values.flag(List.of("any", source, filter), presence, text, filled);
    }
}
