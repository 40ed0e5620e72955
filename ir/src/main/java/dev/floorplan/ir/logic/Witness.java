package dev.floorplan.ir.logic;

import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.print.ExprPrinter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Values that make a goal true. An unknown that the search left alone has its least value. */
public final class Witness {
    private final Terms terms;
    private final Term goal;
    private final List<Term> known;
    private final Map<Term, Long> values;
    /** The unknowns whose values are enough to make the goal true. */
    private final Set<Term> needed;

    Witness(Terms terms, Term goal, List<Term> known, Map<Term, Long> values) {
        this.terms = terms;
        this.goal = goal;
        this.known = known;
        this.values = values;
        this.needed = Solver.unknowns(goal);
        List<Term> latestFirst = new ArrayList<>(needed);
        latestFirst.sort(Comparator.comparingInt(term -> -term.id));
        for (Term unknown : latestFirst) {
            needed.remove(unknown);
            if (truthOf(goal) == null) {
                needed.add(unknown);
            }
        }
    }

    /** The truth of a condition given only the values that matter; null if they leave it open. */
    public @Nullable Boolean truthOf(Term condition) {
        return new PartialTruth(this::decide).of(condition);
    }

    /** A witness that differs from this one in more than its numbers, if there is one. */
    public Optional<Witness> another() {
        List<Term> alike = new ArrayList<>();
        for (Term atom : Solver.atoms(goal)) {
            Boolean truth = decide(atom);
            if (truth != null) {
                alike.add(truth ? atom : terms.not(atom));
            }
        }
        List<Term> more = new ArrayList<>(known);
        more.add(terms.not(terms.all(alike)));
        return Solver.solve(terms, goal, more);
    }

    /** The values that matter as a condition in the language, such as {@code queueing and level == 3}; or empty. */
    public String describe(Spec spec) {
        return Solver.unknowns(goal).stream()
                .filter(unknown -> needed.contains(unknown) && !goesWithoutSaying(unknown))
                .flatMap(unknown -> Bisection.sources(unknown).stream())
                .map(unknown -> fact(spec, unknown.unknown(), valueOf(unknown, values)))
                .distinct()
                .collect(Collectors.joining(" and "));
    }

    /** That an optional has a value is plain when the value, or a member of it, is given. */
    private boolean goesWithoutSaying(Term term) {
        String prefix = term.unknown().text() + ".";
        return term.unknown().presence
                && valueOf(term, values) == 1
                && needed.stream()
                        .filter(other -> other != term && !(other.unknown().type instanceof Type.Bool))
                        .anyMatch(other -> (other.unknown().text() + ".").startsWith(prefix));
    }

    private @Nullable Boolean decide(Term term) {
        Term.AtMost atom = (Term.AtMost) term.shape;
        boolean decided = needed.contains(atom.left()) && (atom.right() == null || needed.contains(atom.right()));
        return decided ? excess(atom, values) <= 0 : null;
    }

    private String fact(Spec spec, Term.Unknown unknown, long value) {
        String text = unknown.text();
        if (unknown.presence) {
            return text + (value == 0 ? " == none" : " != none");
        }
        String number = text + " == " + value;
        return unknown.type.accept(new Type.Visitor<String>() {
            @Override
            public String visit(Type.Bool type) {
                return value == 0 ? "not " + text : text;
            }

            @Override
            public String visit(Type.Int type) {
                return number;
            }

            @Override
            public String visit(Type.Text type) {
                String literal = terms.textOf(value);
                return literal == null ? text + " is some other text" : text + " == " + ExprPrinter.quote(literal);
            }

            @Override
            public String visit(Type.Bytes type) {
                return number;
            }

            @Override
            public String visit(Type.EnumRef type) {
                return spec.enumType(type.name()).literals().stream()
                        .filter(literal -> literal.code() == value)
                        .findFirst()
                        .map(literal -> text + " == " + literal.name())
                        .orElse(text + " has the unlisted code " + value);
            }

            @Override
            public String visit(Type.FlagsRef type) {
                return number;
            }

            @Override
            public String visit(Type.RecordRef type) {
                return number;
            }

            @Override
            public String visit(Type.Maybe type) {
                return number;
            }

            @Override
            public String visit(Type.ListOf type) {
                return number;
            }

            @Override
            public String visit(Type.SetOf type) {
                return number;
            }

            @Override
            public String visit(Type.MapOf type) {
                return number;
            }
        });
    }

    /** By how much the left side of an atom exceeds its bound. */
    static long excess(Term.AtMost atom, Map<Term, Long> values) {
        return valueOf(atom.left(), values) - (atom.right() == null ? 0 : valueOf(atom.right(), values)) - atom.bound();
    }

    static long valueOf(Term unknown, Map<Term, Long> values) {
        return values.getOrDefault(unknown, unknown.unknown().range.min());
    }
}
