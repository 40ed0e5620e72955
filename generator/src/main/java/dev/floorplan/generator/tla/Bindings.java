package dev.floorplan.generator.tla;

import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Parameter;
import dev.floorplan.ir.Spec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where an expression stands. The configuration is always called {@code config}, and the running instance's key
 * {@code key}.
 *
 * @param node absent outside any node
 * @param machine the running machine, if any
 * @param state the node's state
 * @param renamed the locals that do not go by their own name
 * @param taken the names that are bound here, since TLA+ lets no name hide another
 */
record Bindings(
        Spec spec,
        @Nullable Node node,
        @Nullable Machine machine,
        Tla state,
        Map<String, String> renamed,
        Set<String> taken) {
    static final Tla CONFIG = Tla.word("config");
    static final Tla NODE = Tla.word("node");
    static final Tla KEY = Tla.word("key");

    static Bindings constant(Spec spec) {
        return new Bindings(spec, null, null, NODE, Map.of(), Set.of());
    }

    /** Inside the node itself, or inside the machine named {@code owner}. */
    static Bindings of(Spec spec, Node node, @Nullable String owner) {
        boolean ofNode = owner == null || owner.equals(node.name());
        return new Bindings(
                spec, node, ofNode ? null : node.machine(Objects.requireNonNull(owner)), NODE, Map.of(), Set.of("key"));
    }

    Bindings reading(Tla otherState) {
        return new Bindings(spec, node, machine, otherState, renamed, taken);
    }

    /** Inside a routine with these parameters. */
    Bindings taking(List<Parameter> parameters) {
        Bindings inside = this;
        for (Parameter parameter : parameters) {
            inside = inside.declaring(parameter.name());
        }
        return inside;
    }

    /** With a new local. It gets a number if its name is still bound, as it can be after an expanded routine. */
    Bindings declaring(String local) {
        String name = TlaNames.local(local);
        for (int number = 2; taken.contains(name); number++) {
            name = TlaNames.local(local) + "_" + number;
        }
        return naming(local, name);
    }

    /** With a local that stands for this name. */
    Bindings naming(String local, String name) {
        Map<String, String> names = new HashMap<>(renamed);
        names.remove(local);
        if (!name.equals(TlaNames.local(local))) {
            names.put(local, name);
        }
        Set<String> bound = new HashSet<>(taken);
        bound.add(name);
        return new Bindings(spec, node, machine, state, names, bound);
    }

    /** After steps whose locals have ended in the spec, but stay bound in TLA+. */
    Bindings after(Bindings inner) {
        return new Bindings(spec, node, machine, state, renamed, inner.taken);
    }

    Tla local(String name) {
        return Tla.word(renamed.getOrDefault(name, TlaNames.local(name)));
    }

    List<Tla> locals(List<Parameter> parameters) {
        return parameters.stream().map(parameter -> local(parameter.name())).toList();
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
    Tla key() {
        return keyed() ? KEY : Tla.NONE;
    }

    /** Within a state of the node, the data of a machine's running or only instance, or of the node itself. */
    Tla data(Tla nodeState, @Nullable String machineName) {
        if (machineName == null) {
            return nodeState;
        }
        Tla data = nodeState.member(machineName);
        return ownNode().machine(machineName).key() == null ? data : data.at(KEY);
    }

    /** What a routine of this scope takes: the configuration, a state or run, the key if any, and then its own. */
    List<Tla> arguments(Tla subject, List<Tla> own) {
        List<Tla> all = new ArrayList<>(List.of(CONFIG, subject));
        if (keyed()) {
            all.add(KEY);
        }
        all.addAll(own);
        return all;
    }
}
