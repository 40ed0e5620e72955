package dev.floorplan.generator.tla;

import dev.floorplan.ir.Action;
import dev.floorplan.ir.Block;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Routine;
import dev.floorplan.ir.Step;
import dev.floorplan.ir.Variable;
import dev.floorplan.ir.Walk;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What steps may do to the flow of control, so that a test for it is written only where it can matter. */
final class Effects {
    private final Node node;
    private final Map<String, Boolean> refusing = new HashMap<>();
    private final Map<String, Boolean> ending = new HashMap<>();

    Effects(Node node) {
        this.node = node;
    }

    /** What an action does to the flow by itself, whatever the steps inside it do. */
    enum Exit {
        NONE,
        DONE,
        REFUSAL,
        END
    }

    record Effect(Exit exit, Optional<Routine.Procedure> callee) {
        Effect(Exit exit) {
            this(exit, Optional.empty());
        }
    }

    /** Whether the steps after this one may have to be left out. */
    boolean mayHalt(Step step) {
        Block alone = new Block("", List.of(step), step.location());
        return hasDone(alone) || reaches(alone, Exit.REFUSAL, refusing);
    }

    boolean mayEnd(Block block) {
        return reaches(block, Exit.END, ending);
    }

    boolean hasDone(Block block) {
        return Walk.steps(block).anyMatch(step -> of(step.action()).exit() == Exit.DONE);
    }

    Effect of(Action any) {
        return any.accept(new Action.Visitor<Effect>() {
            @Override
            public Effect visit(Action.Let action) {
                return new Effect(Exit.NONE);
            }

            @Override
            public Effect visit(Action.Assign action) {
                return new Effect(mayOverflow(action) ? Exit.REFUSAL : Exit.NONE);
            }

            @Override
            public Effect visit(Action.Sequence action) {
                return new Effect(Exit.NONE);
            }

            @Override
            public Effect visit(Action.If action) {
                return new Effect(Exit.NONE);
            }

            @Override
            public Effect visit(Action.Cases action) {
                return new Effect(Exit.NONE);
            }

            @Override
            public Effect visit(Action.For action) {
                return new Effect(Exit.NONE);
            }

            @Override
            public Effect visit(Action.Send action) {
                return new Effect(Exit.NONE);
            }

            @Override
            public Effect visit(Action.Signal action) {
                return new Effect(Exit.NONE);
            }

            @Override
            public Effect visit(Action.Notify action) {
                return new Effect(Exit.NONE);
            }

            @Override
            public Effect visit(Action.Enter action) {
                return new Effect(Exit.NONE);
            }

            @Override
            public Effect visit(Action.StartTimer action) {
                return new Effect(Exit.NONE);
            }

            @Override
            public Effect visit(Action.StopTimer action) {
                return new Effect(Exit.NONE);
            }

            @Override
            public Effect visit(Action.Create action) {
                return new Effect(Exit.REFUSAL);
            }

            @Override
            public Effect visit(Action.End action) {
                return new Effect(Exit.END);
            }

            @Override
            public Effect visit(Action.Call action) {
                return new Effect(Exit.NONE, Optional.of(node.procedure(action)));
            }

            @Override
            public Effect visit(Action.Done action) {
                return new Effect(Exit.DONE);
            }

            @Override
            public Effect visit(Action.Refuse action) {
                return new Effect(Exit.REFUSAL);
            }

            @Override
            public Effect visit(Action.Skip action) {
                return new Effect(Exit.NONE);
            }

            @Override
            public Effect visit(Action.Stay action) {
                return new Effect(Exit.NONE);
            }
        });
    }

    Variable variable(Action.Assign assign) {
        String machine = assign.machine();
        return machine == null
                ? node.variable(assign.variable())
                : node.machine(machine).variable(assign.variable());
    }

    /** Whether an assignment has to check the size of its value. */
    boolean mayOverflow(Action.Assign assign) {
        int limit = variable(assign).limit();
        return limit > 0 && !isListedWithin(assign.value(), limit);
    }

    private static boolean isListedWithin(Expr value, int limit) {
        // The size of anything else is checked when the step runs, which is never wrong.
        return value instanceof Expr.None
                || (value instanceof Expr.Elements listed && listed.elements().size() <= limit);
    }

    private boolean reaches(Block block, Exit wanted, Map<String, Boolean> known) {
        return Walk.steps(block)
                .map(step -> of(step.action()))
                .anyMatch(effect -> effect.exit() == wanted
                        || effect.callee()
                                .filter(callee -> reaches(callee, wanted, known))
                                .isPresent());
    }

    private boolean reaches(Routine.Procedure procedure, Exit wanted, Map<String, Boolean> known) {
        String name = TlaNames.procedure(procedure.owner(), procedure.name());
        Boolean answer = known.get(name);
        if (answer == null) {
            answer = reaches(procedure.body(), wanted, known);
            known.put(name, answer);
        }
        return answer;
    }
}
