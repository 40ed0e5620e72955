package dev.floorplan.testkit.replay;

import dev.floorplan.ir.Clause;
import dev.floorplan.ir.Handler;
import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Routine;
import dev.floorplan.ir.Spec;
import dev.floorplan.testkit.code.NodeClass;
import dev.floorplan.testkit.code.Result;
import dev.floorplan.testkit.code.WireTrip;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The pass over all the distinct transitions of a node. Each starts from a node restored to its first state. */
public final class EveryTransition {
    private final TransitionGraph graph;
    private final List<TransitionGraph.Edge> order;

    public EveryTransition(TransitionGraph graph) {
        this.graph = graph;
        // One transition of each kind first, then a second of each: most faults then show at once.
        Map<List<String>, Integer> met = new HashMap<>();
        SortedMap<Integer, List<TransitionGraph.Edge>> rounds = new TreeMap<>();
        for (TransitionGraph.Edge edge : graph.edges()) {
            int round = met.merge(edge.step().branches(), 1, Integer::sum);
            rounds.computeIfAbsent(round, unused -> new ArrayList<>()).add(edge);
        }
        this.order = rounds.values().stream().flatMap(List::stream).toList();
    }

    /**
     * Returns the counts, as text.
     *
     * @throws AssertionError at the first transition that differs, or if one sends what the encoder refuses
     */
    public String replay() {
        NodeClass type = graph.type();
        WireTrip wire = type.code().wire();
        long carried = wire.carried();
        long refused = wire.refused();
        int replayed = 0;
        for (TransitionGraph.Edge edge : order) {
            Taken step = edge.step();
            Result actual = type.restore(step.config(), step.before()).take(step.event());
            if (!actual.equals(step.result())) {
                throw Failure.mismatch(
                        type.name(), ModelPath.shortestThrough(graph, edge).steps(), actual);
            }
            replayed++;
        }
        List<String> unsendable = unsendable();
        if (!unsendable.isEmpty()) {
            throw new AssertionError(type.name() + " sends a message that the encoder refuses: " + unsendable.get(0));
        }
        String unfit = wire.refused() == refused
                ? ""
                : "\n  %s messages to the node bypassed the codec, since the encoder refuses them: %s"
                        .formatted(wire.refused() - refused, wire.lastRefusal());
        return "%s: replayed %s of %s distinct transitions of %s %s, with %s messages through the codec%s%s"
                .formatted(
                        type.name(),
                        replayed,
                        graph.size(),
                        graph.models().size(),
                        graph.models().size() == 1 ? "model" : "models",
                        wire.carried() - carried,
                        byMachine(),
                        unfit);
    }

    /** The encoder's objection to each message that the node sends and that does not fit the wire format. */
    public List<String> unsendable() {
        return order.stream().flatMap(edge -> edge.step().unsendable()).toList();
    }

    /** The clauses of the node's handlers and procedures that no transition fires. */
    public List<String> unfiredClauses() {
        Set<String> fired = new HashSet<>();
        order.forEach(edge -> fired.addAll(edge.step().result().clauses()));
        Node node = graph.type().node();
        return Stream.concat(
                        node.handlers().stream().map(Handler::origin),
                        node.allProcedures().stream().map(Routine::origin))
                .flatMap(origin -> Stream.ofNullable(origin.clause()))
                .filter(clause -> !fired.contains(clause))
                .distinct()
                .sorted(Clause.NUMBER_ORDER)
                .toList();
    }

    private String byMachine() {
        Map<List<String>, Integer> byClauses = new HashMap<>();
        order.forEach(edge -> byClauses.merge(edge.step().result().clauses(), 1, Integer::sum));
        Spec spec = graph.type().code().spec();
        StringBuilder out = new StringBuilder();
        for (Machine machine : graph.type().node().machines()) {
            Set<String> own = spec.clauses().stream()
                    .filter(clause -> machine.name().equals(clause.owner()))
                    .map(Clause::number)
                    .collect(Collectors.toSet());
            int count = byClauses.entrySet().stream()
                    .filter(entry -> !Collections.disjoint(entry.getKey(), own))
                    .mapToInt(Map.Entry::getValue)
                    .sum();
            out.append("\n  ").append(count).append(" fire a clause of ").append(machine.name());
        }
        return out.toString();
    }
}
