package dev.floorplan.testkit.trace;

import dev.floorplan.agent.value.TlaValue;
import dev.floorplan.generator.tla.TlaText;
import dev.floorplan.testkit.code.Event;
import dev.floorplan.testkit.code.GeneratedCode;
import dev.floorplan.testkit.code.LiveNode;
import dev.floorplan.testkit.code.NodeClass;
import dev.floorplan.testkit.code.Result;
import dev.floorplan.testkit.code.StepValues;
import dev.floorplan.testkit.replay.Failure;
import dev.floorplan.testkit.replay.Taken;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A run of some nodes of generated Java, written down step by step. */
public final class Recording {
    /** One node of a recording. */
    public final class Instance {
        private final NodeClass type;
        private final TlaValue who;
        private final TlaValue given;
        private final Object config;
        private final boolean fresh;
        private final LiveNode node;
        private final Object first;
        private Object state;

        private Instance(NodeClass type, TlaValue who, TlaValue given, @Nullable Object start) {
            this.type = type;
            this.who = who;
            this.given = given;
            this.config = type.configs().toJava(given);
            this.fresh = start == null;
            this.node = start == null ? type.start(config) : type.restore(config, start);
            this.first = start == null ? node.snapshot() : start;
            this.state = first;
        }

        public Result take(Event event) {
            return note(event, node.take(event));
        }

        public List<Event.Expiry> running() {
            return node.running();
        }

        public Object snapshot() {
            return state;
        }

        private Result note(Event event, Result result) {
            steps.add(new Taken(type, who, config, state, event, result, List.of()));
            takers.add(instances.indexOf(this));
            state = result.state();
            return result;
        }

        private TlaValue start() {
            return StepValues.record(
                    "config",
                    type.configs().toTla(config),
                    "state",
                    type.snapshot().toTla(first));
        }
    }

    private final String name;
    private final List<Instance> instances = new ArrayList<>();
    private final List<Taken> steps = new ArrayList<>();
    private final List<Integer> takers = new ArrayList<>();

    public Recording(String name) {
        this.name = name;
    }

    /** The inverse of {@link #toValue}: the results are those written down, and nothing is run. */
    public static Recording of(GeneratedCode code, TlaValue value) {
        Recording recording = new Recording(TlaText.decode(value.get("name").asString()));
        for (TlaValue node : value.get("nodes").elements()) {
            NodeClass type = code.node(node.get("node").asString());
            boolean fresh = node.get("fresh").equals(new TlaValue.Bool(true));
            Object start =
                    fresh ? null : type.snapshot().toJava(node.get("start").get("state"));
            recording.add(type, node.get("who").asString(), node.get("given"), start);
        }
        for (TlaValue step : value.get("steps").elements()) {
            Instance taker = recording.instances.get(step.get("at").asInt() - 1);
            StepValues values = taker.type.values();
            taker.note(values.event(step.get("event")), values.result(step.get("result")));
        }
        return recording;
    }

    /**
     * Adds a node.
     *
     * @param given the options that are set, as a TLA+ record. TLC must agree on the defaults of the others
     * @param start a snapshot to restore, or null for a new node. Invariants are checked only if all nodes are new
     */
    public Instance add(NodeClass type, String who, TlaValue given, @Nullable Object start) {
        Instance instance = new Instance(type, new TlaValue.Text(who), given, start);
        instances.add(instance);
        return instance;
    }

    public String name() {
        return name;
    }

    public List<Taken> steps() {
        return steps;
    }

    public boolean startsAfresh() {
        return instances.stream().allMatch(instance -> instance.fresh);
    }

    /**
     * Gives the events to new nodes.
     *
     * @throws AssertionError at the first step whose result is not the one written down
     */
    public void replay() {
        List<LiveNode> nodes = instances.stream()
                .map(each -> each.fresh ? each.type.start(each.config) : each.type.restore(each.config, each.first))
                .toList();
        for (int i = 0; i < steps.size(); i++) {
            Result actual = nodes.get(takers.get(i)).take(steps.get(i).event());
            if (!actual.equals(steps.get(i).result())) {
                throw Failure.mismatch(name, steps.subList(0, i + 1), actual);
            }
        }
    }

    /** What {@link TraceModule} reads. */
    public TlaValue toValue() {
        List<TlaValue> nodes = new ArrayList<>();
        for (Instance each : instances) {
            Map<String, TlaValue> fields = new LinkedHashMap<>();
            fields.put("node", new TlaValue.Text(each.type.name()));
            fields.put("who", each.who);
            fields.put("given", each.given);
            fields.put("fresh", new TlaValue.Bool(each.fresh));
            fields.put("start", each.start());
            nodes.add(TlaValue.record(fields));
        }
        List<TlaValue> taken = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            Taken step = steps.get(i);
            StepValues values = step.type().values();
            TlaValue at = new TlaValue.Int(takers.get(i) + 1);
            taken.add(StepValues.record(
                    "at", at, "event", values.toTla(step.event()), "result", values.toTla(step.result())));
        }
        return StepValues.record(
                "name",
                TlaText.encode(name),
                "nodes",
                new TlaValue.Sequence(nodes),
                "steps",
                new TlaValue.Sequence(taken));
    }
}
