package dev.floorplan.generator.tla;

import static dev.floorplan.generator.tla.Tla.string;
import static dev.floorplan.generator.tla.TlaNames.operator;

import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Versions;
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
                List.of(),
                Tla.of(operator(node.name(), "From_" + port.name()) + (single ? "(message)" : "(peer, message)")),
                Tla.of(
                        "[type |-> \"receive\", port |-> $, peer |-> $, message |-> message]",
                        string(port.name()),
                        single ? Tla.NONE : Tla.word("peer")));
    }

    private void input(Node.Event input) {
        List<Values.Given> parameters = input.members().stream()
                .map(parameter -> new Values.Given(parameter.name(), parameter.type(), parameter.defaultValue()))
                .toList();
        Tla arguments =
                parameters.isEmpty() ? Tla.EMPTY : new Values(spec).completed(input.name(), List.of(), parameters);
        String name = operator(node.name(), constructor(input));
        Tla event = Tla.of("[type |-> \"input\", name |-> $, args |-> $]", string(input.name()), arguments);
        if (parameters.isEmpty()) {
            out.add(out.about(input.origin()), Tla.word(name), event);
        } else {
            out.addRemembered(out.about(input.origin()), name, "given", event);
        }
        if (gainedItsParameters(input)) {
            out.add(
                    List.of("The same with every default, as before it had parameters."),
                    Tla.word(operator(node.name(), "Input_" + input.name())),
                    Tla.of(name + "($)", Tla.EMPTY));
        }
    }

    /** The operator, after the node's name, that makes an input's event, from a record if it has parameters. */
    static String constructor(Node.Event input) {
        return (gainedItsParameters(input) ? "InputWith_" : "Input_") + input.name();
    }

    /** TLA+ has no overloads, so the operator that earlier models call without an argument keeps its name. */
    private static boolean gainedItsParameters(Node.Event input) {
        return !input.members().isEmpty()
                && input.members().stream()
                        .allMatch(parameter -> Versions.isLater(
                                parameter.origin().since(), input.origin().since()));
    }

    private void expiries() {
        List<Tla> sets = new ArrayList<>();
        List<Tla.Arm> cases = new ArrayList<>();
        for (Machine machine : node.machines()) {
            if (machine.timers().isEmpty()) {
                continue;
            }
            Bindings scope = Bindings.of(spec, node, machine.name());
            Tla set = Tla.of(
                    "{[type |-> \"expiry\", timer |-> timer, key |-> $] : timer \\in $.timers}",
                    scope.key(),
                    scope.data(Bindings.NODE, machine.name()));
            sets.add(
                    scope.keyed()
                            ? Tla.of("UNION {$ : key \\in DOMAIN $}", set, Bindings.NODE.member(machine.name()))
                            : set);
            Tla names = Tla.set(
                    machine.timers().stream().map(timer -> string(timer.name())).toList());
            cases.add(new Tla.Arm(
                    Tla.of("timer \\in $", names),
                    Tla.of("[node EXCEPT $.timers = @ \\ {timer}]", scope.data(Tla.OLD, machine.name()))));
        }
        out.addRemembered(
                List.of("Any running timer may expire."),
                operator(node.name(), "Expiries"),
                "node",
                sets.isEmpty() ? Tla.set(sets) : Tla.chain(Form.CUP, sets));
        out.add(
                List.of("A timer that expires has stopped running, whatever follows."),
                Tla.of(operator(node.name(), "Expired") + "(node, timer, key)"),
                cases.isEmpty() ? Bindings.NODE : Tla.cases(cases));
    }
}
