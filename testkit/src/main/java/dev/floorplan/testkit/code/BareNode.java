package dev.floorplan.testkit.code;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A running node and no more: no codec, no snapshot for each step, and no conversion of values. */
public final class BareNode {
    public enum Status {
        TAKEN,
        IGNORED,
        REFUSED
    }

    private final String name;
    private final NodeApi api;
    private final Consumer<Effect> host;
    private final Object node;
    private final Map<String, Object> ports = new HashMap<>();
    private @Nullable Object lastOutcome;

    BareNode(String name, NodeApi api, Object config, @Nullable Object state, Consumer<Effect> host) {
        this.name = name;
        this.api = api;
        this.host = host;
        Object proxy = Reflection.proxy(api.host, this::hear);
        this.node = state == null ? api.constructor.get(config, proxy) : api.restore.spread(config, proxy, state);
    }

    /** {@code listener} is told the number of each clause that fires. */
    public void listen(Consumer<String> listener) {
        api.setListener.run(node, Reflection.proxy(api.listener, (proxy, method, arguments) -> {
            listener.accept((String) api.clauseNumber.get(arguments[0]));
            return null;
        }));
    }

    /** What the node throws comes out as it is. */
    public Status take(Event event) {
        lastOutcome = give(event);
        return Status.valueOf(((Enum<?>) api.outcomeKind.get(lastOutcome)).name());
    }

    /** Why the last event was refused. */
    public String refusal() {
        return (String) api.outcomeReason.get(requireNonNull(lastOutcome));
    }

    public Object snapshot() {
        return api.snapshot.get(node);
    }

    public List<Event.Expiry> running() {
        List<Event.Expiry> running = new ArrayList<>();
        for (Object timer : (List<?>) api.runningTimers.get(node)) {
            running.add(api.expiry(timer));
        }
        return running;
    }

    private Object give(Event event) {
        if (event instanceof Event.Receive receive) {
            return api.receive.get(node, port(receive.port()), receive.peer(), receive.message());
        } else if (event instanceof Event.Input input) {
            @Nullable Object[] arguments = new Object[input.arguments().size() + 1];
            arguments[0] = node;
            for (int i = 1; i < arguments.length; i++) {
                arguments[i] = input.arguments().get(i - 1);
            }
            return requireNonNull(api.inputs.get(input.name())).spread(arguments);
        }
        return api.expire.get(node, api.timer((Event.Expiry) event));
    }

    private Object port(String portName) {
        if (ports.isEmpty()) {
            for (Object port : (List<?>) api.ports.get(node)) {
                ports.put((String) api.portName.get(port), port);
            }
        }
        Object port = ports.get(portName);
        if (port == null) {
            throw Reflection.outdated(name + " has no port " + portName);
        }
        return port;
    }

    private @Nullable Object hear(Object proxy, Method method, Object[] arguments) {
        host.accept(
                switch (method.getName()) {
                    case "send" ->
                        new Effect.Send((String) api.portName.get(arguments[0]), (Long) arguments[1], arguments[2]);
                    case "output" -> new Effect.Notify(arguments[0]);
                    case "startTimer" -> new Effect.Start(api.expiry(arguments[0]), (Long) arguments[1]);
                    case "stopTimer" -> new Effect.Stop(api.expiry(arguments[0]));
                    default -> throw new UnsupportedOperationException(method.getName());
                });
        return null;
    }
}
