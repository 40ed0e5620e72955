package dev.floorplan.testkit.code;

import static java.util.Objects.requireNonNull;

import dev.floorplan.agent.value.TlaValue;
import dev.floorplan.generator.java.node.NodeNames;
import dev.floorplan.generator.tla.TlaNames;
import dev.floorplan.generator.tla.TlaText;
import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The events and results of one node in the TLA+ shapes of docs/models.md, and back. */
public final class StepValues {
    private record Notice(String name, RecordShape shape) {}

    private final GeneratedCode code;
    private final Node node;
    private final RecordShape snapshot;
    private final Map<String, RecordShape> outputsByName = new HashMap<>();
    private final Map<Class<?>, Notice> outputsByClass = new HashMap<>();
    private final Set<String> keyedTimers = new HashSet<>();

    StepValues(GeneratedCode code, Node node, NodeNames names, RecordShape snapshot) {
        this.code = code;
        this.node = node;
        this.snapshot = snapshot;
        for (Node.Event output : node.outputs()) {
            RecordShape shape =
                    new RecordShape(code.load(names.outputClass(output.name())), parameters(output), null, null);
            outputsByName.put(output.name(), shape);
            outputsByClass.put(shape.javaClass(), new Notice(output.name(), shape));
        }
        node.machines().stream()
                .filter(machine -> machine.key() != null)
                .flatMap(machine -> machine.timers().stream())
                .forEach(timer -> keyedTimers.add(timer.name()));
    }

    /** A record from its field names and values in turn. A string stands for a TLA+ string. */
    public static TlaValue record(Object... namesAndValues) {
        Map<String, TlaValue> fields = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            Object value = namesAndValues[i + 1];
            fields.put(
                    (String) namesAndValues[i],
                    value instanceof String text ? new TlaValue.Text(text) : (TlaValue) value);
        }
        return TlaValue.record(fields);
    }

    public List<RecordShape.Member> parameters(Node.Event event) {
        return event.parameters().stream()
                .map(parameter -> code.member(parameter.name(), parameter.type()))
                .toList();
    }

    public Event event(TlaValue event) {
        return switch (event.get("type").asString()) {
            case "receive" ->
                new Event.Receive(
                        node.port(event.get("port").asString()).name(), number(event.get("peer")), message(event));
            case "input" -> input(node.input(event.get("name").asString()), event.get("args"));
            default -> timer(event);
        };
    }

    public Effect effect(TlaValue output) {
        return switch (output.get("type").asString()) {
            case "send" -> new Effect.Send(output.get("port").asString(), number(output.get("peer")), message(output));
            case "notify" ->
                new Effect.Notify(
                        requireNonNull(outputsByName.get(output.get("name").asString()))
                                .toJava(output.get("args")));
            case "start" -> new Effect.Start(timer(output), number(output.get("millis")));
            default -> new Effect.Stop(timer(output));
        };
    }

    /** The timers that run in a TLA+ state. */
    public Set<Event.Expiry> running(TlaValue state) {
        Set<Event.Expiry> running = new HashSet<>();
        for (Machine machine : node.machines()) {
            TlaValue data = state.get(TlaNames.member(machine.name()));
            (machine.key() == null ? Map.of(TlaValue.none(), data) : data.entries())
                    .forEach((key, instance) -> instance.get("timers")
                            .asStrings()
                            .forEach(timer -> running.add(new Event.Expiry(timer, number(key)))));
        }
        return Set.copyOf(running);
    }

    /** The inverse of {@link #toTla(Result)}. */
    public Result result(TlaValue result) {
        TlaValue reason = result.get("reason");
        return new Result(
                snapshot.toJava(result.get("state")),
                result.get("outputs").elements().stream().map(this::effect).toList(),
                running(result.get("state")),
                result.get("status").asString(),
                reason.isNone() ? null : TlaText.decode(reason.asString()),
                result.get("clauses").asStrings());
    }

    public TlaValue toTla(Event event) {
        if (event instanceof Event.Receive receive) {
            return packet("receive", receive.port(), receive.peer(), receive.message());
        } else if (event instanceof Event.Input input) {
            List<RecordShape.Member> parameters = parameters(node.input(input.name()));
            Map<TlaValue, TlaValue> arguments = new LinkedHashMap<>();
            for (int i = 0; i < parameters.size(); i++) {
                RecordShape.Member parameter = parameters.get(i);
                arguments.put(
                        parameter.key(),
                        parameter.shape().toTla(input.arguments().get(i)));
            }
            return record("type", "input", "name", input.name(), "args", TlaValue.function(arguments));
        }
        return timer("expiry", (Event.Expiry) event);
    }

    public TlaValue toTla(Result result) {
        String reason = result.reason();
        Set<TlaValue> expiries = result.running().stream()
                .sorted(Comparator.comparing(Event.Expiry::timer).thenComparingLong(Event.Expiry::key))
                .map(this::toTla)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        List<TlaValue> outputs = result.outputs().stream().map(this::toTla).toList();
        Map<String, TlaValue> fields = new LinkedHashMap<>();
        fields.put("status", new TlaValue.Text(TlaText.encode(result.status())));
        fields.put("reason", reason == null ? TlaValue.none() : new TlaValue.Text(TlaText.encode(reason)));
        fields.put("clauses", TlaValue.strings(result.clauses()));
        fields.put("outputs", new TlaValue.Sequence(outputs));
        fields.put("state", snapshot.toTla(result.state()));
        fields.put("expiries", new TlaValue.SetOf(expiries));
        return TlaValue.record(fields);
    }

    private TlaValue toTla(Effect effect) {
        if (effect instanceof Effect.Send send) {
            return packet("send", send.port(), send.peer(), send.message());
        } else if (effect instanceof Effect.Notify notify) {
            Notice notice = requireNonNull(outputsByClass.get(notify.output().getClass()));
            return record(
                    "type",
                    "notify",
                    "name",
                    notice.name(),
                    "args",
                    notice.shape().toTla(notify.output()));
        } else if (effect instanceof Effect.Start start) {
            Map<TlaValue, TlaValue> fields =
                    new LinkedHashMap<>(timer("start", start.timer()).entries());
            fields.put(new TlaValue.Text("millis"), new TlaValue.Int((int) start.millis()));
            return TlaValue.function(fields);
        }
        return timer("stop", ((Effect.Stop) effect).timer());
    }

    private Event input(Node.Event input, TlaValue given) {
        List<@Nullable Object> arguments = new ArrayList<>();
        for (RecordShape.Member parameter : parameters(input)) {
            TlaValue value = given.entries().get(parameter.key());
            arguments.add(
                    value == null
                            ? parameter.shape().blank()
                            : parameter.shape().toJava(value));
        }
        return new Event.Input(input.name(), arguments);
    }

    private Object message(TlaValue carrier) {
        TlaValue message = carrier.get("message");
        return code.message(message.get("type").asString()).toJava(message);
    }

    private TlaValue packet(String type, String port, long peer, Object message) {
        TlaValue who = key(node.port(port).peer() != null, peer);
        TlaValue content = code.shapeOfMessage(message).toTla(message);
        return record("type", type, "port", port, "peer", who, "message", content);
    }

    private static Event.Expiry timer(TlaValue carrier) {
        return new Event.Expiry(carrier.get("timer").asString(), number(carrier.get("key")));
    }

    private TlaValue timer(String type, Event.Expiry timer) {
        TlaValue key = key(keyedTimers.contains(timer.timer()), timer.key());
        return record("type", type, "timer", timer.timer(), "key", key);
    }

    private static TlaValue key(boolean oneOfSeveral, long key) {
        return oneOfSeveral || key != 0 ? new TlaValue.Int((int) key) : TlaValue.none();
    }

    private static long number(TlaValue value) {
        return value.isNone() ? 0 : Integer.toUnsignedLong(value.asInt());
    }
}
