package dev.floorplan.dsl.analysis;

import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.flow.Consequences;
import dev.floorplan.ir.flow.Effects;
import dev.floorplan.ir.flow.Transition;
import dev.floorplan.ir.flow.Transitions;
import dev.floorplan.support.source.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds states that cannot be reached or left. */
final class StateCheck {
    private StateCheck() {}

    static void run(Node node, Warnings warnings) {
        Set<String> created = node.handlers().stream()
                .flatMap(handler -> Effects.of(node, handler.body()).stream())
                .flatMap(step -> Consequences.of(step.action()).created().stream())
                .collect(Collectors.toSet());
        for (Machine machine : node.machines()) {
            if (machine.key() != null && !created.contains(machine.name())) {
                String message = "no state of \"" + machine.name() + "\" can be reached: no clause creates an instance";
                warnings.add(
                        "uncreated",
                        Diagnostic.warning(machine.origin().location(), message)
                                .withHelp("add a step \"create " + machine.name() + "[...]\""));
            } else if (machine.states().literals().size() > 1) {
                check(machine, Transitions.of(node, machine), warnings);
            }
        }
    }

    private static void check(Machine machine, List<Transition> transitions, Warnings warnings) {
        List<String> reached = reachable(machine, transitions);
        for (EnumType.Literal state : machine.states().literals()) {
            String subject = "state \"" + state.name() + "\" of \"" + machine.name() + '"';
            List<Transition> entries = transitions.stream()
                    .filter(transition -> state.name().equals(transition.to()) && !transition.stays())
                    .toList();
            if (!reached.contains(state.name())) {
                Diagnostic warning = Diagnostic.warning(state.origin().location(), subject + " cannot be reached");
                warnings.add(
                        "unreachable",
                        entries.isEmpty()
                                ? warning.withHelp("no clause ends with \"enter " + state.name() + '"')
                                : entered(warning, entries.get(0), ", which cannot be reached either"));
            } else if (transitions.stream()
                    .allMatch(transition -> !transition.from().equals(state.name()) || transition.stays())) {
                Diagnostic warning = Diagnostic.warning(state.origin().location(), subject + " cannot be left")
                        .withHelp("add a clause that enters another state, or one with the step \"end\"");
                warnings.add("trap", entries.isEmpty() ? warning : entered(warning, entries.get(0), ""));
            }
        }
    }

    private static Diagnostic entered(Diagnostic warning, Transition entry, String more) {
        return warning.withNote(
                entry.handler().origin().location(),
                Warnings.clause(entry.handler().origin()) + " enters it from \"" + entry.from() + '"' + more);
    }

    private static List<String> reachable(Machine machine, List<Transition> transitions) {
        List<String> reached = new ArrayList<>(List.of(machine.initialState()));
        for (int i = 0; i < reached.size(); i++) {
            for (Transition transition : transitions) {
                if (transition.from().equals(reached.get(i))
                        && transition.to() != null
                        && !reached.contains(transition.to())) {
                    reached.add(transition.to());
                }
            }
        }
        return reached;
    }
}
