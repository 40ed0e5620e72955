package dev.floorplan.generator.tla;

import static dev.floorplan.generator.tla.TlaNames.member;
import static dev.floorplan.generator.tla.TlaNames.operator;
import static dev.floorplan.generator.tla.TlaText.call;
import static dev.floorplan.generator.tla.TlaText.string;

import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Spec;
import java.util.ArrayList;
import java.util.List;

/** Writes the constructors of a node's events, and what an expiry does before any handler is tried. */
final class NodeEvents {
    private final Spec spec;
    private final Node node;
    private final Definitions out;

    NodeEvents(Spec spec, Node node, Definitions out) {
        this.spec = spec;
        this.node = node;
        this.out = out;
    }

    void write() {
        node.ports().forEach(this::port);
        node.inputs().forEach(this::input);
        expiries();
    }

    private void port(Node.Port port) {
        boolean single = port.peer() == null;
        out.add(
                "",
                call(operator(node.name(), "From_" + port.name()), single ? "message" : "peer, message"),
                "[type |-> \"receive\", port |-> " + string(port.name()) + ", peer |-> " + (single ? "None" : "peer")
                        + ", message |-> message]");
    }

    private void input(Node.Event input) {
        List<Values.Given> parameters = input.parameters().stream()
                .map(parameter -> new Values.Given(parameter.name(), parameter.type(), null))
                .toList();
        String arguments =
                parameters.isEmpty() ? TlaText.EMPTY : new Values(spec).completed(input.name(), List.of(), parameters);
        String name = operator(node.name(), "Input_" + input.name());
        String event = TlaText.record(List.of(
                "type |-> \"input\"", TlaText.field("name", string(input.name())), TlaText.field("args", arguments)));
        if (parameters.isEmpty()) {
            out.add(out.about(input.origin()), name, event);
        } else {
            out.addRemembered(out.about(input.origin()), name, "given", event);
        }
    }

    private void expiries() {
        List<String> sets = new ArrayList<>();
        List<String> cases = new ArrayList<>();
        for (Machine machine : node.machines()) {
            if (machine.timers().isEmpty()) {
                continue;
            }
            Bindings scope = Bindings.of(spec, node, machine.name());
            String timers = scope.path(machine.name()) + ".timers";
            String set = "{[type |-> \"expiry\", timer |-> timer, key |-> " + scope.key() + "] : timer \\in node"
                    + timers + "}";
            sets.add(scope.keyed() ? "UNION {" + set + " : key \\in DOMAIN node." + member(machine.name()) + "}" : set);
            cases.add("timer \\in "
                    + TlaText.set(machine.timers().stream()
                            .map(timer -> string(timer.name()))
                            .toList()) + " -> [node EXCEPT !" + timers + " = @ \\ {timer}]");
        }
        out.addRemembered(
                "",
                operator(node.name(), "Expiries"),
                "node",
                sets.isEmpty() ? "{}" : "(" + String.join(")\n\\cup (", sets) + ")");
        out.add(
                TlaText.comment("A timer that expires has stopped running, whatever follows."),
                call(operator(node.name(), "Expired"), "node", "timer", "key"),
                cases.isEmpty() ? "node" : "CASE " + String.join("\n  [] ", cases));
    }
}
