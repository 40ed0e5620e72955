package dev.floorplan.checker;

import dev.floorplan.checker.Outline.Kind;
import dev.floorplan.checker.Outline.Part;
import dev.floorplan.ir.Action;
import dev.floorplan.ir.ActionParts;
import dev.floorplan.ir.Block;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Location;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Origin;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Step;
import dev.floorplan.ir.print.Declarations;
import dev.floorplan.ir.print.ExprPrinter;
import dev.floorplan.support.files.Fingerprint;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Lists the passages of a spec: the ways into a branch, from one step to the next, and out of the last. Each is named by
 * a digest of what it joins, so an edit inside a branch gives a name that the spec did not have, even if it only removes.
 */
final class Passages {
    private final Spec spec;
    private final Node node;
    private final @Nullable String machine;
    private final String clause;
    private final Set<Part> found;

    private Passages(Spec spec, Node node, @Nullable String machine, Origin origin, Set<Part> found) {
        this.spec = spec;
        this.node = node;
        this.machine = machine;
        this.clause = Objects.requireNonNullElse(origin.clause(), "");
        this.found = found;
    }

    /** A passage has been taken if one of its branches has fired. */
    static List<Part> of(Spec spec) {
        Set<Part> found = new LinkedHashSet<>();
        for (Node node : spec.nodes()) {
            node.handlers()
                    .forEach(handler -> new Passages(spec, node, handler.machine(), handler.origin(), found)
                            .branch(
                                    handler.body(),
                                    List.of(handler.guard()),
                                    handler.origin().location()));
            node.allProcedures()
                    .forEach(procedure -> new Passages(spec, node, null, procedure.origin(), found)
                            .branch(
                                    procedure.body(),
                                    List.of(),
                                    procedure.origin().location()));
        }
        return List.copyOf(found);
    }

    /** Gives the branches whose firing shows that its end is reached. */
    private Set<String> branch(Block block, List<Expr> guards, Location heading) {
        ExprPrinter printer = new ExprPrinter(spec, machine);
        Set<String> entered = Set.of(block.id());
        add(
                heading,
                entered,
                position(block.location()),
                guards.stream().map(printer::print).toList().toString());
        return steps(block.steps(), block.location(), entered);
    }

    private Set<String> steps(List<Step> steps, Location start, Set<String> entered) {
        Set<String> reaching = entered;
        Location previous = start;
        for (Step step : steps) {
            add(step.location(), reaching, position(previous), Declarations.firstLine(spec, node, machine, step));
            reaching = past(step, reaching);
            previous = step.location();
        }
        add(previous, reaching, position(start), "the end");
        return reaching;
    }

    /** Beyond a step that may leave, only its branches that do not leave show that the rest is reached. */
    private Set<String> past(Step step, Set<String> reaching) {
        Action action = step.action();
        ActionParts parts = ActionParts.of(action);
        if (parts.leaves()) {
            return Set.of();
        }
        if (!parts.steps().isEmpty()) {
            return steps(parts.steps(), step.location(), reaching);
        }
        Set<String> through = new TreeSet<>();
        boolean mayLeave = false;
        for (ActionParts.Branch branch : parts.branches()) {
            Action.Case heading = branch.heading();
            Set<String> ends = heading == null
                    ? branch(branch.body(), parts.expressions(), step.location())
                    : branch(branch.body(), List.of(heading.guard()), heading.location());
            mayLeave |= !ends.equals(Set.of(branch.body().id()));
            through.addAll(ends);
        }
        // No branch fires when a loop has nothing to go through.
        return mayLeave && !(action instanceof Action.For) ? through : reaching;
    }

    private void add(Location where, Set<String> branches, String from, String to) {
        if (!branches.isEmpty()) {
            String name = Fingerprint.of(List.of(clause, position(where), from, to));
            found.add(new Part(Kind.PASSAGE, name, clause, where, branches));
        }
    }

    /** Text that no edit touches keeps its place. Its file may be a copy under another name. */
    private static String position(Location place) {
        return place.line() + ":" + place.column();
    }
}
