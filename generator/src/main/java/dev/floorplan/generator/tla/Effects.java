package dev.floorplan.generator.tla;

import dev.floorplan.ir.Action;
import dev.floorplan.ir.Block;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Step;
import dev.floorplan.ir.Variable;
import dev.floorplan.ir.Walk;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** What steps may do to the flow of control, so that a test for it is written only where it can matter. */
final class Effects {
    private final Node node;
    private final Map<String, Boolean> refusing = new HashMap<>();
    private final Map<String, Boolean> ending = new HashMap<>();

    Effects(Node node) {
        this.node = node;
    }

    /** Whether the steps after this one may have to be left out. */
    boolean mayHalt(Step step) {
        Block alone = new Block("", List.of(step), step.location());
        return hasDone(alone) || reaches(alone, this::refuses, refusing);
    }

    boolean mayEnd(Block block) {
        return reaches(block, action -> action instanceof Action.End, ending);
    }

    static boolean hasDone(Block block) {
        return Walk.steps(block).anyMatch(step -> step.action() instanceof Action.Done);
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
        boolean fits = assign.value() instanceof Expr.None
                || (assign.value() instanceof Expr.Elements elements
                        && elements.elements().size() <= limit);
        return limit > 0 && !fits;
    }

    private boolean refuses(Action action) {
        return action instanceof Action.Refuse
                || action instanceof Action.Create
                || (action instanceof Action.Assign assign && mayOverflow(assign));
    }

    private boolean reaches(Block block, Predicate<Action> wanted, Map<String, Boolean> known) {
        return Walk.steps(block).map(Step::action).anyMatch(action -> {
            if (!(action instanceof Action.Call call)) {
                return wanted.test(action);
            }
            String name = TlaNames.procedure(call.owner(), call.procedure());
            Boolean answer = known.get(name);
            if (answer == null) {
                answer = reaches(node.procedure(call).body(), wanted, known);
                known.put(name, answer);
            }
            return answer;
        });
    }
}
