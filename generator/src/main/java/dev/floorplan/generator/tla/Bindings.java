package dev.floorplan.generator.tla;

import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Parameter;
import dev.floorplan.ir.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where an expression stands. The configuration is always called {@code config}, and the running instance's key
 * {@code key}.
 *
 * @param node absent outside any node
 * @param machine the running machine, if any
 * @param state the TLA+ expression for the node's state
 */
record Bindings(Spec spec, @Nullable Node node, @Nullable Machine machine, String state) {
    static Bindings constant(Spec spec) {
        return new Bindings(spec, null, null, "node");
    }

    /** Inside the node itself, or inside the machine named {@code owner}. */
    static Bindings of(Spec spec, Node node, @Nullable String owner) {
        boolean ofNode = owner == null || owner.equals(node.name());
        return new Bindings(spec, node, ofNode ? null : node.machine(Objects.requireNonNull(owner)), "node");
    }

    Bindings reading(String otherState) {
        return new Bindings(spec, node, machine, otherState);
    }

    Node ownNode() {
        return Objects.requireNonNull(node);
    }

    Machine ownMachine() {
        return Objects.requireNonNull(machine);
    }

    boolean keyed() {
        return machine != null && machine.key() != null;
    }

    /** The key as events and outputs carry it. */
    String key() {
        return keyed() ? "key" : TlaText.NONE;
    }

    /** The selectors from the node's state to the data of a machine's running or only instance, or of the node. */
    String path(@Nullable String machineName) {
        if (machineName == null) {
            return "";
        }
        return "." + TlaNames.member(machineName)
                + (ownNode().machine(machineName).key() == null ? "" : "[key]");
    }

    /** What a routine of this scope takes: the configuration, a state or run, the key if any, and then its own. */
    List<String> arguments(String subject, List<String> own) {
        List<String> all = new ArrayList<>(List.of("config", subject));
        if (keyed()) {
            all.add("key");
        }
        all.addAll(own);
        return all;
    }

    static List<String> locals(List<Parameter> parameters) {
        return parameters.stream()
                .map(parameter -> TlaNames.local(parameter.name()))
                .toList();
    }
}
