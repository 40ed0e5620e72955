package dev.floorplan.generator.java.node;

import com.palantir.javapoet.ClassName;
import dev.floorplan.generator.java.base.JavaNames;
import dev.floorplan.generator.java.base.JavaTypes;
import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.RecordType;
import dev.floorplan.ir.Spec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The public names of one generated node, for the back end and for tools that drive a node by reflection. */
public final class NodeNames {
    private final ClassName nodeClass;
    private final Map<String, String> inputs = new HashMap<>();
    private final Map<String, ClassName> outputs = new HashMap<>();
    private final Map<String, String> options = new HashMap<>();
    private final Map<String, String> ports = new HashMap<>();
    private final Map<String, String> timers = new HashMap<>();
    private final Map<String, ClassName> snapshots = new HashMap<>();
    private final Namespace methods = Namespace.reserving(
            "receive", "expire", "ports", "runningTimers", "durationMillis", "setListener", "snapshot", "restore");

    public static NodeNames of(Spec spec, Node node) {
        return new NodeNames(new NodePackage(new JavaTypes(spec)), node);
    }

    NodeNames(NodePackage home, Node node) {
        nodeClass = home.nodeClass(node);
        node.inputs().forEach(input -> inputs.put(input.name(), methods.claim(home.member(input.name()))));

        Namespace nested =
                Namespace.ofClasses(List.of(nodeClass.simpleName(), "Config", "Snapshot", "Output", "Ports", "Timers"));
        for (Node.Event output : node.outputs()) {
            outputs.put(output.name(), nodeClass.nestedClass(nested.claim(JavaNames.capitalized(output.name()))));
        }

        Namespace accessors = Namespace.reserving("build");
        node.options().forEach(option -> options.put(option.name(), accessors.claim(home.member(option.name()))));

        Namespace constants = Namespace.reserving();
        node.ports().forEach(port -> ports.put(port.name(), constants.claim(JavaNames.upperSnake(port.name()))));

        Namespace machines = Namespace.ofClasses(besideMachines(home));
        Namespace timerMembers = Namespace.reserving();
        for (Machine machine : node.machines()) {
            snapshots.put(
                    machine.name(), snapshotClass().nestedClass(machines.claim(JavaNames.capitalized(machine.name()))));
            for (Machine.Timer timer : machine.timers()) {
                String wanted = machine.key() == null ? JavaNames.upperSnake(timer.name()) : home.member(timer.name());
                timers.put(timer.name(), timerMembers.claim(wanted));
            }
        }
    }

    /** The types that the snapshot's components can name, and which a machine's record inside it would hide. */
    private List<String> besideMachines(NodePackage home) {
        List<String> names =
                new ArrayList<>(List.of("Snapshot Boolean Bytes Integer List Long Map Message Set String".split(" ")));
        names.add(nodeClass.simpleName());
        Stream.concat(
                        home.spec().records().stream().map(RecordType::name),
                        home.spec().enums().stream().map(EnumType::name))
                .forEach(type -> names.add(home.types().names().type(type).simpleName()));
        return names;
    }

    public ClassName nodeClass() {
        return nodeClass;
    }

    public ClassName configClass() {
        return nodeClass.nestedClass("Config");
    }

    public ClassName snapshotClass() {
        return nodeClass.nestedClass("Snapshot");
    }

    public ClassName snapshotClass(String machine) {
        return known(snapshots, machine);
    }

    public ClassName outputInterface() {
        return nodeClass.nestedClass("Output");
    }

    public ClassName outputClass(String output) {
        return known(outputs, output);
    }

    public String inputMethod(String input) {
        return known(inputs, input);
    }

    /** The config's accessor, and its builder's method. */
    public String option(String option) {
        return known(options, option);
    }

    ClassName portsClass() {
        return nodeClass.nestedClass("Ports");
    }

    String port(String port) {
        return known(ports, port);
    }

    ClassName timersClass() {
        return nodeClass.nestedClass("Timers");
    }

    /** A constant for a timer of a single machine, and a method for one of a keyed machine. */
    String timer(String timer) {
        return known(timers, timer);
    }

    /** A name for a private method of the node's class. */
    String privateMethod(String wanted) {
        return methods.claim(wanted);
    }

    private static <T> T known(Map<String, T> names, String name) {
        return Objects.requireNonNull(names.get(name), name);
    }
}
