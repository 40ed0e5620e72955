package dev.floorplan.testkit.code;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A running node, with a host that writes down what it is told. Every message in or out goes through the codec. */
public final class LiveNode {
    /** How the status of a step starts if the node threw an exception. */
    public static final String THREW = "threw ";

    private final NodeClass type;
    private final NodeApi api;
    private final Object node;
    private final List<Effect> effects = new ArrayList<>();
    private final List<String> clauses = new ArrayList<>();

    LiveNode(NodeClass type, NodeApi api, Object config, @Nullable Object state) {
        this.type = type;
        this.api = api;
        Object host =
                Proxy.newProxyInstance(api.host.getClassLoader(), new Class<?>[] {api.host, api.listener}, this::hear);
        this.node = state == null
                ? Reflection.construct(api.constructor, config, host)
                : Reflection.get(api.restore, null, config, host, state);
        Reflection.call(api.setListener, node, host);
    }

    public Object snapshot() {
        return Reflection.get(api.snapshot, node);
    }

    public List<Event.Expiry> running() {
        List<Event.Expiry> running = new ArrayList<>();
        for (Object timer : (List<?>) Reflection.get(api.runningTimers, node)) {
            running.add(api.expiry(timer));
        }
        return running;
    }

    public Result take(Event event) {
        return take(event, type.code().wire()::carry);
    }

    /** Without the codec, for a step that is only tried. */
    public Result attempt(Event event) {
        return take(event, UnaryOperator.identity());
    }

    private Result take(Event event, UnaryOperator<Object> wire) {
        Event arrived = event instanceof Event.Receive receive
                ? new Event.Receive(receive.port(), receive.peer(), wire.apply(receive.message()))
                : event;
        effects.clear();
        clauses.clear();
        String status;
        String reason = null;
        try {
            Object outcome = give(arrived);
            status = Reflection.get(api.outcomeKind, outcome).toString().toLowerCase(Locale.ROOT);
            if (status.equals("taken")) {
                status = "handled";
            } else if (status.equals("refused")) {
                reason = type.statedReason((String) Reflection.get(api.outcomeReason, outcome));
            }
        } catch (RuntimeException e) {
            status = THREW + e;
        }
        effects.replaceAll(effect -> effect instanceof Effect.Send send
                ? new Effect.Send(send.port(), send.peer(), wire.apply(send.message()))
                : effect);
        return new Result(
                snapshot(), List.copyOf(effects), Set.copyOf(running()), status, reason, List.copyOf(clauses));
    }

    private Object give(Event event) {
        if (event instanceof Event.Receive receive) {
            return Reflection.get(api.receive, node, port(receive.port()), receive.peer(), receive.message());
        } else if (event instanceof Event.Input input) {
            return Reflection.get(
                    requireNonNull(api.inputs.get(input.name())),
                    node,
                    input.arguments().toArray());
        }
        return Reflection.get(api.expire, node, api.timer((Event.Expiry) event));
    }

    private Object port(String name) {
        for (Object port : (List<?>) Reflection.get(api.ports, node)) {
            if (name.equals(Reflection.get(api.portName, port))) {
                return port;
            }
        }
        throw Reflection.outdated(type.name() + " has no port " + name);
    }

    private @Nullable Object hear(Object proxy, Method method, Object[] arguments) {
        switch (method.getName()) {
            case "fired" -> clauses.add((String) Reflection.get(api.clauseNumber, arguments[0]));
            case "send" ->
                effects.add(new Effect.Send(
                        (String) Reflection.get(api.portName, arguments[0]), (Long) arguments[1], arguments[2]));
            case "output" -> effects.add(new Effect.Notify(arguments[0]));
            case "startTimer" -> effects.add(new Effect.Start(api.expiry(arguments[0]), (Long) arguments[1]));
            case "stopTimer" -> effects.add(new Effect.Stop(api.expiry(arguments[0])));
            default -> throw new UnsupportedOperationException(method.getName());
        }
        return null;
    }
}
