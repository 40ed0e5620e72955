package dev.floorplan.review.diff;

import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Handler;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.logic.Evaluator;
import dev.floorplan.ir.logic.Solver;
import dev.floorplan.ir.logic.Term;
import dev.floorplan.ir.logic.Terms;
import dev.floorplan.ir.logic.TooInvolvedException;
import dev.floorplan.ir.print.Declaration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Asks the solver when one version of a handler's guard holds and the other does not. */
final class GuardDiff {
    /** {@code equivalent} says that the two handlers take exactly the same events. */
    record Verdict(boolean equivalent, List<String> notes) {
        static final Verdict UNKNOWN = new Verdict(false, List.of());
    }

    private GuardDiff() {}

    static Verdict compare(Spec before, Declaration old, Spec after, Declaration now) {
        Handler oldHandler = old.handler();
        Handler newHandler = now.handler();
        if (oldHandler == null
                || newHandler == null
                || old.meaning().get(0).equals(now.meaning().get(0))
                || oldHandler.fallback() != newHandler.fallback()
                || !enumsAgree(before, after)) {
            return Verdict.UNKNOWN;
        }
        try {
            Terms terms = new Terms();
            Term newGuard = guard(after, Objects.requireNonNull(now.node()), newHandler, terms);
            Term oldGuard = guard(before, Objects.requireNonNull(old.node()), oldHandler, terms);
            List<String> notes = new ArrayList<>();
            Solver.solve(terms, terms.and(newGuard, terms.not(oldGuard)), List.of())
                    .ifPresent(
                            witness -> notes.add("the guard holds in more cases" + example(witness.describe(after))));
            Solver.solve(terms, terms.and(oldGuard, terms.not(newGuard)), List.of())
                    .ifPresent(witness ->
                            notes.add("the guard no longer holds in some cases" + example(witness.describe(before))));
            return notes.isEmpty() && oldHandler.states().equals(newHandler.states())
                    ? new Verdict(true, List.of("the guard means the same"))
                    : new Verdict(false, notes);
        } catch (TooInvolvedException e) {
            return Verdict.UNKNOWN;
        }
    }

    private static String example(String condition) {
        return condition.isEmpty() ? "" : ", for example when " + condition;
    }

    private static Term guard(Spec spec, Node node, Handler handler, Terms terms) {
        Evaluator evaluator = new Evaluator(spec, node, terms);
        return evaluator.evaluate(handler.guard(), evaluator.enter(handler));
    }

    /** The solver works on codes, so they must mean the same in both specs. */
    private static boolean enumsAgree(Spec before, Spec after) {
        return after.enums().stream()
                .allMatch(now -> before.enums().stream()
                        .filter(old -> old.name().equals(now.name()))
                        .allMatch(old -> codes(old).equals(codes(now))));
    }

    private static List<String> codes(EnumType type) {
        return type.literals().stream()
                .map(literal -> literal.name() + literal.code() + "/" + type.bits())
                .toList();
    }
}
