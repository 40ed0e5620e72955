package dev.floorplan.review.diff;

import dev.floorplan.ir.Handler;
import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.flow.Transition;
import dev.floorplan.ir.flow.Transitions;
import dev.floorplan.ir.print.EventPrinter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A way from one state to another, on one event, that only one of two specs has.
 *
 * @param state empty for an event that the node takes itself; {@code machine} is then the node
 * @param outcome such as {@code enters Taken}, {@code stays} or {@code ends}
 */
public record TransitionChange(Edit edit, String machine, String state, String event, String outcome, String clause) {
    public static List<TransitionChange> between(Spec before, Spec after) {
        Map<List<String>, TransitionChange> old = all(before, Edit.REMOVED);
        Map<List<String>, TransitionChange> now = all(after, Edit.ADDED);
        List<TransitionChange> changes = new ArrayList<>();
        old.forEach((key, change) -> changes.addAll(now.containsKey(key) ? List.of() : List.of(change)));
        now.forEach((key, change) -> changes.addAll(old.containsKey(key) ? List.of() : List.of(change)));
        return changes;
    }

    private static Map<List<String>, TransitionChange> all(Spec spec, Edit edit) {
        Map<List<String>, TransitionChange> all = new LinkedHashMap<>();
        for (Node node : spec.nodes()) {
            for (Handler handler : node.handlers()) {
                if (handler.machine() == null) {
                    String event = new EventPrinter(node).event(handler.trigger());
                    String clause = String.valueOf(handler.origin().clause());
                    all.putIfAbsent(
                            List.of(node.name(), event),
                            new TransitionChange(edit, node.name(), "", event, "acts", clause));
                }
            }
            for (Machine machine : node.machines()) {
                for (Transition transition : Transitions.of(node, machine)) {
                    String event =
                            new EventPrinter(node).event(transition.handler().trigger());
                    String outcome = transition.to() == null
                            ? "ends"
                            : transition.stays() ? "stays" : "enters " + transition.to();
                    String clause = String.valueOf(transition.handler().origin().clause());
                    all.putIfAbsent(
                            List.of(machine.name(), transition.from(), event, outcome),
                            new TransitionChange(edit, machine.name(), transition.from(), event, outcome, clause));
                }
            }
        }
        return all;
    }
}
