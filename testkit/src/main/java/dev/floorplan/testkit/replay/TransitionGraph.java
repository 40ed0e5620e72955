package dev.floorplan.testkit.replay;

import dev.floorplan.agent.value.NodeStep;
import dev.floorplan.agent.value.TlaValue;
import dev.floorplan.generator.tla.TlaText;
import dev.floorplan.testkit.code.Effect;
import dev.floorplan.testkit.code.Event;
import dev.floorplan.testkit.code.NodeClass;
import dev.floorplan.testkit.code.Result;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The distinct transitions that TLC explored for one node, over all models and instances. */
public final class TransitionGraph {
    /** A snapshot under a configuration. */
    static final class State {
        final Object config;
        final Object snapshot;
        final Map<Event, Edge> edges = new LinkedHashMap<>();

        /** The last step of a shortest path to here; null where a path starts. */
        @Nullable
        Edge via;

        boolean placed;

        private State(Object config, Object snapshot) {
            this.config = config;
            this.snapshot = snapshot;
        }
    }

    record Edge(State from, Taken step, State to) {}

    private final NodeClass type;
    private final Map<List<Object>, State> states = new LinkedHashMap<>();
    private final List<Edge> edges = new ArrayList<>();
    private final Set<String> models = new LinkedHashSet<>();

    /** Steps repeat the same few events and outputs, so each is kept once. */
    private final Map<Object, Object> shared = new HashMap<>();

    private boolean pathsKnown;

    public TransitionGraph(NodeClass type) {
        this.type = type;
    }

    public NodeClass type() {
        return type;
    }

    public Set<String> models() {
        return models;
    }

    public int size() {
        return edges.size();
    }

    /** Adds the steps of this node. Equal values in them should be one object, as they are when read from a file. */
    public void add(String model, List<NodeStep> steps) {
        IdentityHashMap<TlaValue, Object> configs = new IdentityHashMap<>();
        IdentityHashMap<TlaValue, Event> events = new IdentityHashMap<>();
        IdentityHashMap<TlaValue, Effect> effects = new IdentityHashMap<>();
        Map<Object, IdentityHashMap<TlaValue, State>> statesByConfig = new HashMap<>();
        for (NodeStep step : steps) {
            if (!step.node().equals(type.name())) {
                continue;
            }
            models.add(model);
            try {
                Object config = configs.computeIfAbsent(step.config(), type.configs()::toJava);
                IdentityHashMap<TlaValue, State> known =
                        statesByConfig.computeIfAbsent(config, unused -> new IdentityHashMap<>());
                State from = known.computeIfAbsent(step.before(), value -> state(config, value));
                State to = known.computeIfAbsent(step.after(), value -> state(config, value));
                Event event = events.computeIfAbsent(step.event(), type.values()::event);
                if (!from.edges.containsKey(event)) {
                    List<Effect> outputs = step.outputs().stream()
                            .map(output -> effects.computeIfAbsent(output, type.values()::effect))
                            .toList();
                    connect(from, event, step, outputs, to);
                }
            } catch (IllegalArgumentException | ClassCastException e) {
                throw new AssertionError(
                        "model " + model + " gives " + type.name() + " a value that is not of its type ("
                                + e.getMessage() + ") in the step for " + step.event(),
                        e);
            }
        }
        pathsKnown = false;
    }

    List<Edge> edges() {
        return edges;
    }

    /** A shortest path from a state in which a model starts the node. */
    List<Edge> pathTo(State target) {
        if (!pathsKnown) {
            findPaths();
        }
        Deque<Edge> path = new ArrayDeque<>();
        for (Edge edge = target.via; edge != null; edge = edge.from().via) {
            path.push(edge);
        }
        return new ArrayList<>(path);
    }

    private State state(Object config, TlaValue value) {
        Object snapshot = type.snapshot().toJava(value);
        return states.computeIfAbsent(List.of(config, snapshot), unused -> new State(config, snapshot));
    }

    private void connect(State from, Event event, NodeStep step, List<Effect> outputs, State to) {
        Result result = new Result(
                to.snapshot,
                outputs,
                once(type.values().running(step.after())),
                step.status().intern(),
                step.reason().isNone()
                        ? null
                        : type.statedReason(TlaText.decode(step.reason().asString())),
                once(step.clauses()));
        Taken taken = new Taken(type, step.who(), from.config, from.snapshot, event, result, once(step.branches()));
        Edge edge = new Edge(from, taken, to);
        from.edges.put(event, edge);
        edges.add(edge);
    }

    @SuppressWarnings("unchecked") // Immutable collections that are equal can stand in for each other.
    private <T extends Collection<?>> T once(T value) {
        return (T) shared.computeIfAbsent(value, unused -> value);
    }

    /** States are in the order first met, so each that is still unplaced is one in which a model starts. */
    private void findPaths() {
        states.values().forEach(state -> {
            state.placed = false;
            state.via = null;
        });
        Deque<State> frontier = new ArrayDeque<>();
        for (State root : states.values()) {
            if (!root.placed) {
                root.placed = true;
                frontier.add(root);
            }
            while (!frontier.isEmpty()) {
                for (Edge edge : frontier.remove().edges.values()) {
                    if (!edge.to().placed) {
                        edge.to().placed = true;
                        edge.to().via = edge;
                        frontier.add(edge.to());
                    }
                }
            }
        }
        pathsKnown = true;
    }
}
