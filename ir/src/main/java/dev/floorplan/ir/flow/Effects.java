package dev.floorplan.ir.flow;

import dev.floorplan.ir.Action;
import dev.floorplan.ir.Block;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Step;
import dev.floorplan.ir.Walk;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The steps that a block may come to run. */
public final class Effects {
    private Effects() {}

    /** The steps of a block and of the procedures that it reaches, each once. */
    public static List<Step> of(Node node, Block block) {
        List<Step> steps = new ArrayList<>();
        collect(node, block, steps, new HashSet<>());
        return steps;
    }

    private static void collect(Node node, Block block, List<Step> steps, Set<List<String>> seen) {
        Walk.steps(block).forEach(step -> {
            steps.add(step);
            for (Action.Call call : Consequences.of(step.action()).calls()) {
                if (seen.add(List.of(call.owner(), call.procedure()))) {
                    collect(node, node.procedure(call).body(), steps, seen);
                }
            }
        });
    }
}
