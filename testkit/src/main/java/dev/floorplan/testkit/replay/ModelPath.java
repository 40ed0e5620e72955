package dev.floorplan.testkit.replay;

import dev.floorplan.agent.value.TlaValue;
import dev.floorplan.testkit.code.LiveNode;
import dev.floorplan.testkit.code.NodeClass;
import dev.floorplan.testkit.code.Result;
import dev.floorplan.testkit.random.Dice;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Consecutive transitions of a graph, which one node takes without being restored in between. */
public final class ModelPath {
    private static final int LONGEST_TAIL = 60;

    private final TransitionGraph graph;
    private final List<TransitionGraph.Edge> edges;

    private ModelPath(TransitionGraph graph, List<TransitionGraph.Edge> edges) {
        this.graph = graph;
        this.edges = edges;
    }

    /** Goes straight to any transition, so that deep ones are as likely as others, and wanders on from there. */
    public static ModelPath random(TransitionGraph graph, Dice dice) {
        TransitionGraph.Edge last = dice.pick(graph.edges());
        List<TransitionGraph.Edge> edges = shortestThrough(graph, last).edges;
        for (int left = dice.below(LONGEST_TAIL); left > 0 && !last.to().edges.isEmpty(); left--) {
            last = dice.pick(List.copyOf(last.to().edges.values()));
            edges.add(last);
        }
        return new ModelPath(graph, edges);
    }

    static ModelPath shortestThrough(TransitionGraph graph, TransitionGraph.Edge last) {
        List<TransitionGraph.Edge> edges = graph.pathTo(last.from());
        edges.add(last);
        return new ModelPath(graph, edges);
    }

    public int length() {
        return edges.size();
    }

    /** Paths of the graph that are shorter and may show the same fault, the shortest first. */
    public Stream<ModelPath> shorter() {
        Stream<ModelPath> toOneStep = edges.stream().map(edge -> shortestThrough(graph, edge));
        // A fault in hidden state needs the steps before it too.
        Stream<ModelPath> prefixes = IntStream.range(1, length()).mapToObj(end -> part(0, end));
        Stream<ModelPath> shortcuts = IntStream.range(1, length()).mapToObj(start -> {
            List<TransitionGraph.Edge> path = graph.pathTo(edges.get(start).from());
            path.addAll(part(start, length()).edges);
            return new ModelPath(graph, path);
        });
        return Stream.of(toOneStep, prefixes, shortcuts)
                .flatMap(Function.identity())
                .filter(path -> path.length() < length())
                .sorted(Comparator.comparingInt(ModelPath::length));
    }

    /** Throws {@link AssertionError} at the first step that differs. */
    public void replay(String heading) {
        NodeClass type = graph.type();
        Taken first = edges.get(0).step();
        LiveNode node = type.start(first.config());
        if (!node.snapshot().equals(first.before())) {
            node = type.restore(first.config(), first.before());
        }
        for (int i = 0; i < length(); i++) {
            Taken step = edges.get(i).step();
            Result actual = node.take(step.event());
            if (!actual.equals(step.result())) {
                throw Failure.mismatch(heading, part(0, i + 1).steps(), actual);
            }
        }
    }

    List<Taken> steps() {
        // Instances share transitions, and the ladder should show one lifeline.
        TlaValue who = new TlaValue.Text(graph.type().name());
        return edges.stream()
                .map(TransitionGraph.Edge::step)
                .map(step -> new Taken(
                        step.type(), who, step.config(), step.before(), step.event(), step.result(), step.branches()))
                .toList();
    }

    private ModelPath part(int from, int to) {
        return new ModelPath(graph, edges.subList(from, to));
    }
}
