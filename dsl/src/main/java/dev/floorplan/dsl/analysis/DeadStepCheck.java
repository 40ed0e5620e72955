package dev.floorplan.dsl.analysis;

import dev.floorplan.ir.Action;
import dev.floorplan.ir.Block;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Origin;
import dev.floorplan.ir.Routine;
import dev.floorplan.ir.Step;
import dev.floorplan.ir.Walk;
import dev.floorplan.support.source.Diagnostic;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds steps that follow one which always leaves the handler or procedure. */
final class DeadStepCheck {
    private enum Exit {
        NEXT_STEP,
        DONE,
        REFUSAL
    }

    private final Node node;
    private final Warnings warnings;
    private final Map<List<String>, Boolean> alwaysRefuses = new HashMap<>();

    DeadStepCheck(Node node, Warnings warnings) {
        this.node = node;
        this.warnings = warnings;
    }

    void run() {
        Body.all(node).forEach(body -> exits(body.block().steps(), body.origin()));
    }

    private Set<Exit> exits(List<Step> steps, Origin origin) {
        Set<Exit> exits = EnumSet.of(Exit.NEXT_STEP);
        for (int i = 0; i < steps.size(); i++) {
            Set<Exit> own = exits(steps.get(i).action(), origin);
            exits.remove(Exit.NEXT_STEP);
            exits.addAll(own);
            if (!own.contains(Exit.NEXT_STEP)) {
                if (i + 1 < steps.size()) {
                    report(steps.get(i), steps.get(i + 1), own, origin);
                }
                break;
            }
        }
        return exits;
    }

    private Set<Exit> exits(Action action, Origin origin) {
        return action.accept(new Action.Visitor<Set<Exit>>() {
            @Override
            public Set<Exit> visit(Action.Let action) {
                return EnumSet.of(Exit.NEXT_STEP);
            }

            @Override
            public Set<Exit> visit(Action.Assign action) {
                return EnumSet.of(Exit.NEXT_STEP);
            }

            @Override
            public Set<Exit> visit(Action.Sequence action) {
                return exits(action.steps(), origin);
            }

            @Override
            public Set<Exit> visit(Action.If action) {
                return ofBranches(action, origin);
            }

            @Override
            public Set<Exit> visit(Action.Cases action) {
                return ofBranches(action, origin);
            }

            @Override
            public Set<Exit> visit(Action.For action) {
                Set<Exit> exits = ofBranches(action, origin);
                exits.add(Exit.NEXT_STEP);
                return exits;
            }

            @Override
            public Set<Exit> visit(Action.Send action) {
                return EnumSet.of(Exit.NEXT_STEP);
            }

            @Override
            public Set<Exit> visit(Action.Signal action) {
                return EnumSet.of(Exit.NEXT_STEP);
            }

            @Override
            public Set<Exit> visit(Action.Notify action) {
                return EnumSet.of(Exit.NEXT_STEP);
            }

            @Override
            public Set<Exit> visit(Action.Enter action) {
                return EnumSet.of(Exit.NEXT_STEP);
            }

            @Override
            public Set<Exit> visit(Action.StartTimer action) {
                return EnumSet.of(Exit.NEXT_STEP);
            }

            @Override
            public Set<Exit> visit(Action.StopTimer action) {
                return EnumSet.of(Exit.NEXT_STEP);
            }

            @Override
            public Set<Exit> visit(Action.Create action) {
                return EnumSet.of(Exit.NEXT_STEP);
            }

            @Override
            public Set<Exit> visit(Action.End action) {
                return EnumSet.of(Exit.NEXT_STEP);
            }

            @Override
            public Set<Exit> visit(Action.Call action) {
                return EnumSet.of(refuses(node.procedure(action)) ? Exit.REFUSAL : Exit.NEXT_STEP);
            }

            @Override
            public Set<Exit> visit(Action.Done action) {
                return EnumSet.of(Exit.DONE);
            }

            @Override
            public Set<Exit> visit(Action.Refuse action) {
                return EnumSet.of(Exit.REFUSAL);
            }

            @Override
            public Set<Exit> visit(Action.Skip action) {
                return EnumSet.of(Exit.NEXT_STEP);
            }

            @Override
            public Set<Exit> visit(Action.Stay action) {
                return EnumSet.of(Exit.NEXT_STEP);
            }
        });
    }

    private Set<Exit> ofBranches(Action action, Origin origin) {
        Set<Exit> exits = EnumSet.noneOf(Exit.class);
        for (Block branch : Walk.branches(action)) {
            exits.addAll(exits(branch.steps(), origin));
        }
        return exits;
    }

    private boolean refuses(Routine.Procedure procedure) {
        List<String> key = List.of(procedure.owner(), procedure.name());
        Boolean known = alwaysRefuses.get(key);
        if (known == null) {
            known = exits(procedure.body().steps(), procedure.origin()).equals(EnumSet.of(Exit.REFUSAL));
            alwaysRefuses.put(key, known);
        }
        return known;
    }

    private void report(Step last, Step dead, Set<Exit> exits, Origin origin) {
        String why = exits.size() > 1
                ? "always ends in \"done\" or \"refuse\""
                : exits.contains(Exit.DONE) ? "always ends in \"done\"" : "always refuses the event";
        String message = Warnings.step(dead.label(), "this step") + " of " + Warnings.clause(origin) + " can never run";
        warnings.add(
                "dead step",
                Diagnostic.warning(dead.location(), message)
                        .withNote(last.location(), Warnings.step(last.label(), "the step before it") + " " + why));
    }
}
