package dev.floorplan.dsl.analysis;

import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Handler;
import dev.floorplan.ir.Location;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Trigger;
import dev.floorplan.ir.logic.Evaluator;
import dev.floorplan.ir.logic.Scope;
import dev.floorplan.ir.logic.Solver;
import dev.floorplan.ir.logic.Term;
import dev.floorplan.ir.logic.Terms;
import dev.floorplan.ir.logic.Witness;
import dev.floorplan.ir.print.EventPrinter;
import dev.floorplan.ir.print.ExprPrinter;
import dev.floorplan.support.source.Diagnostic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Looks at the handlers that compete for one event: for two that take it, none that does, and one that never runs. */
final class DispatchCheck {
    private final Spec spec;
    private final Node node;
    private final Warnings warnings;

    DispatchCheck(Spec spec, Node node, Warnings warnings) {
        this.spec = spec;
        this.node = node;
        this.warnings = warnings;
    }

    void run() {
        Map<List<Object>, List<Handler>> rivals = new LinkedHashMap<>();
        for (Handler handler : node.handlers()) {
            String addressee = handler.trigger().isInternal() ? handler.machine() : null;
            rivals.computeIfAbsent(Arrays.asList(handler.trigger(), addressee), key -> new ArrayList<>())
                    .add(handler);
        }
        for (List<Handler> handlers : rivals.values()) {
            warnings.bounded(handlers.get(0).origin().location(), () -> new Contest(handlers).check());
        }
    }

    /** {@code applies} is about the instance and its state alone. */
    private record Entry(Handler handler, Scope scope, Term applies, Term guard) {
        boolean sameOwner(Entry other) {
            return Objects.equals(handler.machine(), other.handler.machine());
        }

        String clause() {
            return Warnings.clause(handler.origin());
        }

        Location location() {
            return handler.origin().location();
        }
    }

    /** The handlers of one event, in the order in which they are tried. */
    private final class Contest {
        private final Terms terms = new Terms();
        private final Evaluator evaluator = new Evaluator(spec, node, terms);
        private final List<Entry> entries = new ArrayList<>();
        private final String event;
        private Term given = terms.truth(true);

        Contest(List<Handler> handlers) {
            Trigger trigger = handlers.get(0).trigger();
            event = '"' + new EventPrinter(node).event(trigger) + '"';
            for (Handler handler : handlers) {
                Scope scope = evaluator.enter(handler);
                Term applies = evaluator.isIn(scope, handler.states());
                entries.add(new Entry(handler, scope, applies, evaluator.evaluate(handler.guard(), scope)));
            }
            if (trigger instanceof Trigger.Expiry expiry) {
                Expr running = new Expr.Running(expiry.machine(), expiry.timer());
                given = terms.not(evaluator.evaluate(running, entries.get(0).scope));
            }
        }

        void check() {
            for (int i = 0; i < entries.size(); i++) {
                Entry entry = entries.get(i);
                if (!isImpossible(entry) && !overlaps(entry, entries.subList(0, i))) {
                    checkHidden(entry, entries.subList(0, i));
                }
            }
            checkGaps();
        }

        private Optional<Witness> solve(Term goal, Term where) {
            return Solver.solve(terms, goal, List.of(where, given));
        }

        /** A guard that is false in one copy of a handler over several messages is what tells the copies apart. */
        private boolean isImpossible(Entry entry) {
            if (solve(entry.guard, entry.applies).isPresent()) {
                return false;
            }
            if (node.handlers().stream()
                            .filter(other -> other.origin().location().equals(entry.location()))
                            .count()
                    == 1) {
                String message = "the guard of " + entry.clause() + " for " + event + " can never hold";
                warnings.add("impossible", Diagnostic.warning(entry.location(), message));
            }
            return true;
        }

        private boolean overlaps(Entry entry, List<Entry> earlier) {
            for (Entry other : earlier) {
                if (other.sameOwner(entry) && other.handler.fallback() == entry.handler.fallback()) {
                    for (List<String> state : eachState(entry)) {
                        Optional<Witness> both = other.handler.states().containsAll(state)
                                ? solve(terms.and(other.guard, entry.guard), evaluator.isIn(entry.scope, state))
                                : Optional.empty();
                        if (both.isPresent()) {
                            reportOverlap(other, entry, state, both.get());
                            return true;
                        }
                    }
                }
            }
            return false;
        }

        private void reportOverlap(Entry first, Entry second, List<String> state, Witness witness) {
            String who = first.clause().equals(second.clause())
                    ? "two handlers of " + first.clause()
                    : "clauses " + first.handler.origin().clause() + " and "
                            + second.handler.origin().clause();
            Diagnostic warning = Diagnostic.warning(second.location(), who + " both take " + event + inState(state));
            warnings.add(
                    "overlap",
                    Warnings.withExamples(warning, witness, one -> one.describe(spec))
                            .withNote(
                                    first.location(), "this handler of " + first.clause() + " is tried first, and wins")
                            .withHelp(
                                    second.handler.fallback()
                                            ? "keep one \"otherwise\" for each event and state"
                                            : "make the guards exclude each other, or mark one handler \"otherwise\""));
        }

        /** Machines may share an event on purpose, so only a handler that loses every time is a fault. */
        private void checkHidden(Entry entry, List<Entry> earlier) {
            List<Entry> foreign =
                    earlier.stream().filter(other -> !other.sameOwner(entry)).toList();
            if (foreign.isEmpty()
                    || solve(terms.and(entry.guard, noneTakes(foreign)), entry.applies)
                            .isPresent()) {
                return;
            }
            Diagnostic warning = Diagnostic.warning(
                    entry.location(),
                    entry.clause() + " never gets " + event + ": another handler always takes it first");
            for (Entry other : foreign) {
                if (solve(terms.all(List.of(entry.guard, other.applies, other.guard)), entry.applies)
                        .isPresent()) {
                    String owner = other.handler.machine() == null ? "the node" : '"' + other.handler.machine() + '"';
                    warning = warning.withNote(other.location(), other.clause() + " takes it for " + owner);
                }
            }
            warnings.add(
                    "hidden",
                    warning.withHelp("one handler takes an event; let it send a signal to the other machine"));
        }

        private Term noneTakes(List<Entry> candidates) {
            return terms.not(terms.any(candidates.stream()
                    .map(entry -> terms.and(entry.applies, entry.guard))
                    .toList()));
        }

        /** A state without any handler ignores the event on purpose; one with guards alone may have missed a case. */
        private void checkGaps() {
            for (Entry entry : entries) {
                if (!ExprPrinter.isTrue(entry.handler.guard())) {
                    eachState(entry).forEach(state -> checkGap(entry, state));
                }
            }
        }

        private void checkGap(Entry entry, List<String> state) {
            List<Entry> own = entries.stream()
                    .filter(other ->
                            other.sameOwner(entry) && other.handler.states().containsAll(state))
                    .toList();
            if (!own.get(0).equals(entry)) {
                return;
            }
            List<Entry> foreign =
                    entries.stream().filter(other -> !other.sameOwner(entry)).toList();
            Term missed = terms.not(terms.any(own.stream().map(Entry::guard).toList()));
            Term where = terms.and(evaluator.isIn(entry.scope, state), noneTakes(foreign));
            if (solve(terms.and(missed, where), where).isPresent()) {
                solve(missed, where).ifPresent(witness -> reportGap(own, state, witness));
            }
        }

        private void reportGap(List<Entry> own, List<String> state, Witness witness) {
            List<String> clauses = own.stream()
                    .map(one -> String.valueOf(one.handler.origin().clause()))
                    .distinct()
                    .toList();
            String message = "the guards of " + (clauses.size() == 1 ? "clause " : "clauses ")
                    + Warnings.enumerate(clauses) + " leave a gap: nothing takes " + event + inState(state);
            Diagnostic warning =
                    Warnings.withExample(Diagnostic.warning(own.get(0).location(), message), witness.describe(spec));
            for (Entry other : own.subList(1, own.size())) {
                warning = warning.withNote(
                        other.location(), "this handler of " + other.clause() + " does not take it either");
            }
            warnings.add(
                    "gap", warning.withHelp("add the missing case, or an \"otherwise\" that says why nothing is done"));
        }
    }

    /** A list of one for each of a handler's states; one empty list for a handler of the node. */
    private static List<List<String>> eachState(Entry entry) {
        List<String> states = entry.handler.states();
        return states.isEmpty()
                ? List.of(states)
                : states.stream().map(List::of).toList();
    }

    private static String inState(List<String> state) {
        return state.isEmpty() ? "" : " in state \"" + state.get(0) + '"';
    }
}
