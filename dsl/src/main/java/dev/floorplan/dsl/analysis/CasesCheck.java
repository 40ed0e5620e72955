package dev.floorplan.dsl.analysis;

import dev.floorplan.ir.Action;
import dev.floorplan.ir.Block;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Handler;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Origin;
import dev.floorplan.ir.Routine;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Step;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Walk;
import dev.floorplan.ir.logic.Evaluator;
import dev.floorplan.ir.logic.Scope;
import dev.floorplan.ir.logic.Solver;
import dev.floorplan.ir.logic.Term;
import dev.floorplan.ir.logic.Terms;
import dev.floorplan.ir.logic.Witness;
import dev.floorplan.support.source.Diagnostic;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks that the alternatives of each {@code cases} are disjoint and complete, given all that leads up to it. */
final class CasesCheck {
    private final Spec spec;
    private final Origin origin;
    private final Warnings warnings;
    private final Terms terms = new Terms();
    private final PathWalker walker;

    private CasesCheck(Spec spec, Node node, Origin origin, Warnings warnings) {
        this.spec = spec;
        this.origin = origin;
        this.warnings = warnings;
        this.walker = new PathWalker(node, terms, new Evaluator(spec, node, terms), this::check);
    }

    static void run(Spec spec, Node node, Warnings warnings) {
        for (Handler handler : node.handlers()) {
            if (hasCases(handler.body())) {
                CasesCheck check = new CasesCheck(spec, node, handler.origin(), warnings);
                warnings.bounded(handler.origin().location(), () -> check.walker.walk(handler));
            }
        }
        for (Routine.Procedure procedure : node.allProcedures()) {
            if (hasCases(procedure.body())) {
                CasesCheck check = new CasesCheck(spec, node, procedure.origin(), warnings);
                warnings.bounded(procedure.origin().location(), () -> check.walker.walk(procedure));
            }
        }
    }

    private static boolean hasCases(Block body) {
        return Walk.steps(body).anyMatch(step -> step.action() instanceof Action.Cases);
    }

    private void check(Step step, Action.Cases cases, List<Term> guards, PathWalker.Path path) {
        List<Term> known = path.known();
        Function<Witness, String> describe = witness -> describe(witness, cases, path.scope());
        warnings.bounded(step.location(), () -> {
            for (int i = 1; i < guards.size(); i++) {
                checkOverlap(cases.cases(), guards, i, known, describe);
            }
            if (cases.otherwise() == null) {
                Solver.solve(terms, terms.not(terms.any(guards)), known)
                        .ifPresent(witness -> reportGap(step, cases, describe.apply(witness)));
            }
        });
    }

    private void checkOverlap(
            List<Action.Case> cases,
            List<Term> guards,
            int index,
            List<Term> known,
            Function<Witness, String> describe) {
        for (int i = 0; i < index; i++) {
            Optional<Witness> both = Solver.solve(terms, terms.and(guards.get(i), guards.get(index)), known);
            if (both.isPresent()) {
                Action.Case first = cases.get(i);
                Action.Case second = cases.get(index);
                String who = first.label() == null || second.label() == null
                        ? "two cases"
                        : "steps " + first.label() + " and " + second.label();
                Diagnostic warning =
                        Diagnostic.warning(second.location(), who + " of " + Warnings.clause(origin) + " both apply");
                warnings.add(
                        "overlap",
                        Warnings.withExamples(warning, both.get(), describe)
                                .withNote(
                                        first.location(),
                                        Warnings.step(first.label(), "this case") + " is tried first, and wins")
                                .withHelp("make the guards exclude each other, or use \"if\" and \"else\""));
                return;
            }
        }
    }

    /** The values, then what they mean for the conditions that the clause has named with {@code let}. */
    private String describe(Witness witness, Action.Cases cases, Scope scope) {
        String values = witness.describe(spec);
        List<String> said = List.of(values.split(" and ", -1));
        String named = cases.cases().stream()
                .flatMap(one -> Walk.subexpressions(one.guard()))
                .flatMap(expr -> expr instanceof Expr.Local local && local.type() instanceof Type.Bool
                        ? Stream.of(local.name())
                        : Stream.empty())
                .distinct()
                .flatMap(name -> Stream.ofNullable(scope.locals().get(name))
                        .flatMap(term -> Stream.ofNullable(witness.truthOf(term)))
                        .map(truth -> truth ? name : "not " + name))
                .filter(fact -> !said.contains(fact))
                .collect(Collectors.joining(" and "));
        return values.isEmpty() || named.isEmpty() ? values : values + ", so that " + named;
    }

    private void reportGap(Step step, Action.Cases cases, String example) {
        List<String> labels = cases.cases().stream()
                .map(Action.Case::label)
                .filter(Objects::nonNull)
                .toList();
        String who = labels.size() < Math.max(2, cases.cases().size())
                ? "the cases of " + (step.label() == null ? "" : "step " + step.label() + " of ")
                : "steps " + Warnings.enumerate(labels) + " of ";
        String message = who + Warnings.clause(origin) + " leave a gap: none of them applies";
        warnings.add(
                "gap",
                Warnings.withExample(Diagnostic.warning(step.location(), message), example)
                        .withHelp("add the missing case, or an \"otherwise\" that says why nothing is done"));
    }
}
