package dev.floorplan.ir.logic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Searches for values that make a condition true. It decides one atom at a time, and keeps the least values that
 * satisfy the atoms decided so far, which for bounds on differences is a complete test. Any other arithmetic is left
 * to {@link Bisection}, once the atoms are decided.
 */
public final class Solver {
    private static final int STEP_LIMIT = 2_000_000;
    private static final int DECISION_LIMIT = 1_000;

    private final Term question;
    private final int unknownCount;
    private final Map<Term, Boolean> decided = new HashMap<>();
    private final List<Literal> trail = new ArrayList<>();
    private int steps;

    private Solver(Term question) {
        this.question = question;
        this.unknownCount = unknowns(question).size();
    }

    /**
     * Values for which the goal and everything known hold, if there are any. The witness mentions only the goal.
     *
     * @throws TooInvolvedException if the search is given up
     */
    public static Optional<Witness> solve(Terms terms, Term goal, List<Term> known) {
        Solver solver = new Solver(terms.all(relevant(goal, known)));
        return Optional.ofNullable(solver.search(new HashMap<>()))
                .map(values -> new Witness(terms, goal, known, values));
    }

    /** The goal, then the facts and axioms that are linked to it by shared unknowns. */
    private static List<Term> relevant(Term goal, List<Term> known) {
        List<Term> parts = new ArrayList<>(List.of(goal));
        Map<Term, Set<Term>> waiting = new LinkedHashMap<>();
        for (Term fact : known) {
            for (Term part : fact.shape instanceof Term.All all ? all.conditions() : List.of(fact)) {
                waiting.put(part, withAxioms(part));
            }
        }
        Set<Term> reached = withAxioms(goal);
        for (int before = -1; before != parts.size(); ) {
            before = parts.size();
            waiting.entrySet().removeIf(fact -> {
                boolean linked = fact.getValue().isEmpty() || !Collections.disjoint(reached, fact.getValue());
                if (linked) {
                    parts.add(fact.getKey());
                    reached.addAll(fact.getValue());
                }
                return linked;
            });
        }
        for (Term unknown : reached) {
            Term axiom = unknown.unknown().axiom;
            if (axiom != null) {
                parts.add(axiom);
            }
        }
        return parts;
    }

    private static Set<Term> withAxioms(Term condition) {
        return parts(condition, true, Term.Unknown.class);
    }

    static Set<Term> unknowns(Term condition) {
        return parts(condition, false, Term.Unknown.class);
    }

    static Set<Term> atoms(Term condition) {
        return parts(condition, false, Term.AtMost.class);
    }

    private static Set<Term> parts(Term condition, boolean followAxioms, Class<? extends Term.Shape> kind) {
        Set<Term> found = new LinkedHashSet<>();
        Set<Term> seen = new HashSet<>();
        Deque<Term> open = new ArrayDeque<>(List.of(condition));
        while (!open.isEmpty()) {
            Term term = open.pop();
            if (!seen.add(term)) {
                continue;
            }
            if (kind.isInstance(term.shape)) {
                found.add(term);
            }
            List<Term> parts = List.of();
            if (term.shape instanceof Term.All all) {
                parts = all.conditions();
            } else if (term.shape instanceof Term.Not not) {
                parts = List.of(not.condition());
            } else if (term.shape instanceof Term.AtMost atom) {
                parts = atom.right() == null ? List.of(atom.left()) : List.of(atom.left(), atom.right());
            } else if (term.shape instanceof Term.Unknown unknown) {
                parts = followAxioms ? unknown.linked() : parts;
            }
            for (int i = parts.size() - 1; i >= 0; i--) {
                open.push(parts.get(i));
            }
        }
        return found;
    }

    private @Nullable Map<Term, Long> search(Map<Term, Long> least) {
        PartialTruth truth = new PartialTruth(decided::get);
        Boolean answer = truth.of(question);
        if (answer != null) {
            return answer ? withFormulas(least) : null;
        }
        Literal forced = forced(question, true, truth, new HashSet<>());
        Literal next = forced != null ? forced : firstOpen(question, true, truth);
        spend(truth.visited());
        Map<Term, Long> found = assume(next.atom, next.value, least);
        return found != null || forced != null ? found : assume(next.atom, !next.value, least);
    }

    private void spend(int work) {
        steps += work;
        if (steps > STEP_LIMIT || decided.size() > DECISION_LIMIT) {
            throw new TooInvolvedException();
        }
    }

    /** A witness must not give a computed unknown a value that its operands rule out. */
    private @Nullable Map<Term, Long> withFormulas(Map<Term, Long> least) {
        Map<Term, Long> values = new Bisection(trail, () -> spend(1)).search(least);
        if (values != null) {
            for (Term computed : Bisection.computed(unknowns(question))) {
                values.put(computed, Bisection.formula(computed).value(operand -> Witness.valueOf(operand, values)));
            }
        }
        return values;
    }

    record Literal(Term atom, boolean value) {}

    /** An atom that must have a certain value for an undecided condition to come out as wanted. */
    private static @Nullable Literal forced(Term condition, boolean wanted, PartialTruth truth, Set<Term> seen) {
        if (condition.shape instanceof Term.Not not) {
            return forced(not.condition(), !wanted, truth, seen);
        } else if (condition.shape instanceof Term.All all) {
            List<Term> open = truth.undecided(all);
            if (seen.add(condition) && (wanted || open.size() == 1)) {
                for (Term part : open) {
                    Literal literal = forced(part, wanted, truth, seen);
                    if (literal != null) {
                        return literal;
                    }
                }
            }
            return null;
        }
        return new Literal(condition, wanted);
    }

    private static Literal firstOpen(Term condition, boolean wanted, PartialTruth truth) {
        if (condition.shape instanceof Term.Not not) {
            return firstOpen(not.condition(), !wanted, truth);
        }
        return condition.shape instanceof Term.All all
                ? firstOpen(truth.undecided(all).get(0), wanted, truth)
                : new Literal(condition, wanted);
    }

    private @Nullable Map<Term, Long> assume(Term atom, boolean value, Map<Term, Long> least) {
        decided.put(atom, value);
        trail.add(new Literal(atom, value));
        Map<Term, Long> raised = new HashMap<>(least);
        Map<Term, Long> found = raise(raised) ? search(raised) : null;
        trail.remove(trail.size() - 1);
        decided.remove(atom);
        return found;
    }

    /** Raises values until every decided atom holds. More rounds than unknowns mean a contradictory cycle. */
    private boolean raise(Map<Term, Long> values) {
        for (int round = 0; round <= unknownCount + 1; round++) {
            boolean settled = true;
            for (Literal literal : trail) {
                steps++;
                Term.AtMost atom = (Term.AtMost) literal.atom.shape;
                long excess = Witness.excess(atom, values);
                long lack = literal.value ? excess : 1 - excess;
                if (lack > 0) {
                    Term low = literal.value ? atom.right() : atom.left();
                    if (low == null
                            || Witness.valueOf(low, values) + lack
                                    > low.unknown().range.max()) {
                        return false;
                    }
                    values.put(low, Witness.valueOf(low, values) + lack);
                    settled = false;
                }
            }
            if (settled) {
                return true;
            }
        }
        return false;
    }
}
