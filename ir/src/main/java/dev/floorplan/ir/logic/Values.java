package dev.floorplan.ir.logic;

import dev.floorplan.ir.RecordType;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** What the solver knows about optionals, records and collections. */
final class Values {
    private static final Type.Int ANY_SIZE = new Type.Int(0, Integer.MAX_VALUE);
    private static final Type.Int BIT = new Type.Int(0, 1);

    private final Spec spec;
    private final Terms terms;

    Values(Spec spec, Terms terms) {
        this.spec = spec;
        this.terms = terms;
    }

    /** Any value of a type. Equal keys give the same value. */
    Term unknown(List<?> key, Type type, Supplier<String> text) {
        return type.accept(new Type.Visitor<Term>() {
            @Override
            public Term visit(Type.Bool type) {
                return flag(key, false, text, terms.truth(true));
            }

            @Override
            public Term visit(Type.Int type) {
                return within(type, key, type, text);
            }

            @Override
            public Term visit(Type.Text type) {
                return within(ANY_SIZE, key, type, text);
            }

            @Override
            public Term visit(Type.Bytes type) {
                return within(ANY_SIZE, key, type, text);
            }

            @Override
            public Term visit(Type.EnumRef type) {
                return within(spec.enumType(type.name()).codes(), key, type, text);
            }

            @Override
            public Term visit(Type.FlagsRef type) {
                return within(ANY_SIZE, key, type, text);
            }

            @Override
            public Term visit(Type.RecordRef type) {
                return within(ANY_SIZE, key, type, text);
            }

            @Override
            public Term visit(Type.Maybe maybe) {
                Term present = flag(List.of("present", key), true, text, terms.truth(true));
                return optional(present, unknown(key, maybe.value(), text));
            }

            @Override
            public Term visit(Type.ListOf type) {
                return within(ANY_SIZE, key, type, text);
            }

            @Override
            public Term visit(Type.SetOf type) {
                return within(ANY_SIZE, key, type, text);
            }

            @Override
            public Term visit(Type.MapOf type) {
                return within(ANY_SIZE, key, type, text);
            }
        });
    }

    private Term within(Type.Int range, List<?> key, Type type, Supplier<String> text) {
        return terms.unknown(List.of(key, type), () -> new Term.Unknown(type, range, false, text));
    }

    /** An unknown condition that can only hold when {@code needs} does. */
    Term flag(List<?> key, boolean presence, Supplier<String> text, Term needs) {
        Term bit = terms.unknown(key, () -> new Term.Unknown(Type.BOOL, BIT, presence, text));
        Term set = terms.not(terms.atMost(bit, terms.number(0)));
        bit.unknown().axiom = terms.implies(set, needs);
        return set;
    }

    Term none() {
        return terms.make(new Term.Absent(), List.of());
    }

    Term some(Term value) {
        return terms.make(new Term.Present(value), List.of(value));
    }

    Term optional(Term present, Term value) {
        return terms.choice(present, some(value), none());
    }

    Term isPresent(Term optional) {
        return terms.each(optional, one -> terms.truth(one.shape instanceof Term.Present));
    }

    /** The value of an optional wherever it has one. */
    Term unwrap(Term optional, Type type) {
        terms.step();
        if (optional.shape instanceof Term.Choice choice) {
            if (choice.whenTrue() == none() || choice.whenFalse() == none()) {
                return unwrap(choice.whenTrue() == none() ? choice.whenFalse() : choice.whenTrue(), type);
            }
            return terms.choice(choice.condition(), unwrap(choice.whenTrue(), type), unwrap(choice.whenFalse(), type));
        }
        return optional.shape instanceof Term.Present present
                ? present.value()
                : unknown(List.of("never read", type), type, () -> "none");
    }

    Term record(Map<String, Term> members) {
        return terms.make(new Term.Members(members), members.values());
    }

    Term member(Term target, RecordType.Member member) {
        return terms.each(
                target,
                one -> one.shape instanceof Term.Members members
                        ? Objects.requireNonNull(members.values().get(member.name()))
                        : unknown(
                                List.of("member", one, member.name()),
                                member.type(),
                                () -> one.unknown().text() + "." + member.name()));
    }

    Term items(List<Term> elements) {
        return terms.make(new Term.Items(elements), elements);
    }

    /** Must come before any other question about this collection's size. */
    Term limited(Term collection, int limit) {
        sizeWithin(collection, new Type.Int(0, limit));
        return collection;
    }

    Term size(Term collection, Type type) {
        return terms.each(collection, one -> {
            if (one.shape instanceof Term.Items items) {
                return type instanceof Type.ListOf
                        ? terms.number(items.elements().size())
                        : distinct(items.elements());
            }
            return sizeOfUnknown(one);
        });
    }

    private Term sizeOfUnknown(Term collection) {
        Term known = collection.unknown().size;
        return known != null ? known : sizeWithin(collection, ANY_SIZE);
    }

    private Term sizeWithin(Term collection, Type.Int range) {
        Supplier<String> text = () -> "size(" + collection.unknown().text() + ")";
        return terms.unknown(List.of("size", collection), () -> new Term.Unknown(range, range, false, text));
    }

    private Term distinct(List<Term> elements) {
        Term count = terms.number(0);
        for (int i = 0; i < elements.size(); i++) {
            Term element = elements.get(i);
            Term repeats = terms.any(elements.subList(0, i).stream()
                    .map(earlier -> terms.equalNumbers(earlier, element))
                    .toList());
            count = terms.plus(count, 1, terms.choice(repeats, terms.number(0), terms.number(1)));
        }
        return count;
    }

    Term isEmpty(Term collection) {
        return terms.each(
                collection,
                one -> one.shape instanceof Term.Items items
                        ? terms.truth(items.elements().isEmpty())
                        : terms.atMost(sizeOfUnknown(one), terms.number(0)));
    }

    Term contains(Term collection, Term element, Type elementType, Supplier<String> elementText) {
        return terms.each(collection, one -> {
            if (one.shape instanceof Term.Items items) {
                return terms.any(items.elements().stream()
                        .map(item -> equal(item, element, elementType, elementText))
                        .toList());
            }
            BiFunction<Term, Supplier<String>, Term> membership = one.unknown().membership;
            if (membership != null) {
                return membership.apply(element, elementText);
            }
            Supplier<String> text =
                    () -> elementText.get() + " in " + one.unknown().text();
            return flag(List.of("in", one, element), false, text, terms.not(isEmpty(one)));
        });
    }

    /** {@code text} names the comparison, should it be beyond the solver. */
    Term equal(Term left, Term right, Type type, Supplier<String> text) {
        if (left == right) {
            return terms.truth(true);
        }
        Supplier<Term> structures =
                () -> terms.each(left, right, (one, other) -> equalStructures(one, other, type, text));
        return type.accept(new Type.Visitor<Term>() {
            @Override
            public Term visit(Type.Bool type) {
                return terms.same(left, right);
            }

            @Override
            public Term visit(Type.Int type) {
                return terms.equalNumbers(left, right);
            }

            @Override
            public Term visit(Type.Text type) {
                return terms.equalNumbers(left, right);
            }

            @Override
            public Term visit(Type.Bytes type) {
                return structures.get();
            }

            @Override
            public Term visit(Type.EnumRef type) {
                return terms.equalNumbers(left, right);
            }

            @Override
            public Term visit(Type.FlagsRef type) {
                return structures.get();
            }

            @Override
            public Term visit(Type.RecordRef type) {
                return structures.get();
            }

            @Override
            public Term visit(Type.Maybe type) {
                return structures.get();
            }

            @Override
            public Term visit(Type.ListOf type) {
                return structures.get();
            }

            @Override
            public Term visit(Type.SetOf type) {
                return structures.get();
            }

            @Override
            public Term visit(Type.MapOf type) {
                return structures.get();
            }
        });
    }

    private Term equalStructures(Term left, Term right, Type type, Supplier<String> text) {
        if (left == right) {
            return terms.truth(true);
        } else if (type instanceof Type.Maybe maybe) {
            return left.shape instanceof Term.Present one && right.shape instanceof Term.Present other
                    ? equal(one.value(), other.value(), maybe.value(), text)
                    : terms.truth(false);
        } else if (type instanceof Type.RecordRef ref
                && (left.shape instanceof Term.Members || right.shape instanceof Term.Members)) {
            List<Term> members = new ArrayList<>();
            for (RecordType.Member member : spec.recordType(ref.name()).members()) {
                members.add(equal(member(left, member), member(right, member), member.type(), text));
            }
            return terms.all(members);
        } else if (left == items(List.of()) || right == items(List.of())) {
            return terms.and(isEmpty(left), isEmpty(right));
        }
        List<?> key = List.of("==", Math.min(left.id, right.id), Math.max(left.id, right.id));
        return flag(key, false, text, terms.truth(true));
    }
}
