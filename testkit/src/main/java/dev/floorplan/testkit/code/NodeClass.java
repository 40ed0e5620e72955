package dev.floorplan.testkit.code;

import dev.floorplan.generator.java.node.NodeNames;
import dev.floorplan.ir.Action;
import dev.floorplan.ir.Handler;
import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Parameter;
import dev.floorplan.ir.Routine;
import dev.floorplan.ir.Step;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Variable;
import dev.floorplan.ir.Walk;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The generated class of one node. */
public final class NodeClass {
    private final GeneratedCode code;
    private final Node node;
    private final NodeApi api;
    private final Configs configs;
    private final RecordShape snapshot;
    private final StepValues values;
    private final Set<String> refusals;

    NodeClass(GeneratedCode code, Node node) {
        NodeNames names = NodeNames.of(code.spec(), node);
        this.code = code;
        this.node = node;
        this.api = new NodeApi(code, node, names);
        this.configs = new Configs(code, node, names);
        this.snapshot = snapshotShape(code, node, names);
        this.values = new StepValues(code, node, names, snapshot);
        this.refusals = statedReasons(node).collect(Collectors.toSet());
    }

    /** Those of the node's {@code refuse} steps. */
    public static Stream<String> statedReasons(Node node) {
        return steps(node)
                .flatMap(
                        action -> action instanceof Action.Refuse refuse ? Stream.of(refuse.reason()) : Stream.empty());
    }

    /** Every step of the node's handlers and procedures. */
    public static Stream<Action> steps(Node node) {
        return Stream.concat(
                        node.handlers().stream().map(Handler::body),
                        node.allProcedures().stream().map(Routine.Procedure::body))
                .flatMap(Walk::steps)
                .map(Step::action);
    }

    public GeneratedCode code() {
        return code;
    }

    public Node node() {
        return node;
    }

    public String name() {
        return node.name();
    }

    public Configs configs() {
        return configs;
    }

    public RecordShape snapshot() {
        return snapshot;
    }

    public StepValues values() {
        return values;
    }

    /** A node that tells {@code host} its effects. It starts afresh, or from the snapshot {@code state}. */
    public BareNode bare(Object config, @Nullable Object state, Consumer<Effect> host) {
        return new BareNode(name(), api, config, state, host);
    }

    public LiveNode start(Object config) {
        return new LiveNode(this, config, null);
    }

    /** Throws {@link IllegalArgumentException} if the state passes a limit of the spec. */
    public LiveNode restore(Object config, Object state) {
        return new LiveNode(this, config, state);
    }

    /** The reason, if a {@code refuse} step gives it. */
    public @Nullable String statedReason(String reason) {
        return refusals.contains(reason) ? reason : null;
    }

    private static RecordShape snapshotShape(GeneratedCode code, Node node, NodeNames names) {
        List<RecordShape.Member> members = variables(code, node.variables());
        for (Machine machine : node.machines()) {
            List<RecordShape.Member> data = variables(code, machine.variables());
            data.add(
                    0,
                    code.member(Machine.STATE, new Type.EnumRef(machine.states().name())));
            Shape one = new RecordShape(
                    code.load(names.snapshotClass(machine.name())),
                    data,
                    null,
                    machine.timers().stream().map(Machine.Timer::name).toList());
            Parameter key = machine.key();
            members.add(new RecordShape.Member(
                    machine.name(), key == null ? one : new Shape.Table(code.shape(key.type()), one)));
        }
        return new RecordShape(code.load(names.snapshotClass()), members, null, null);
    }

    private static List<RecordShape.Member> variables(GeneratedCode code, List<Variable> variables) {
        return variables.stream()
                .map(variable -> code.member(variable.name(), variable.type()))
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
