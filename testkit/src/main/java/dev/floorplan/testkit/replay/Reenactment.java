package dev.floorplan.testkit.replay;

import dev.floorplan.agent.value.NodeStep;
import dev.floorplan.agent.value.TlaValue;
import dev.floorplan.ir.Clause;
import dev.floorplan.ir.Spec;
import dev.floorplan.testkit.code.GeneratedCode;
import dev.floorplan.testkit.code.LiveNode;
import dev.floorplan.testkit.code.NodeClass;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What came of giving the events of a counterexample to generated Java.
 *
 * @param steps how many the counterexample has
 * @param agreed how many of them the Java took as the model did, before the first that it did not
 * @param differences at that step; empty if the Java shows the whole counterexample
 */
public record Reenactment(int steps, int agreed, List<String> differences) {
    /** On the Java of the very spec that TLC checked: everything must agree. */
    public static Reenactment exact(GeneratedCode code, List<NodeStep> steps) {
        return run(code, steps, true);
    }

    /**
     * On the Java of any version of the spec. Members that only one version has do not count, nor does it matter which
     * clauses fire.
     *
     * @throws IllegalArgumentException if the spec no longer has such a node, event or value
     */
    public static Reenactment acrossVersions(GeneratedCode code, List<NodeStep> steps) {
        try {
            return run(code, steps, false);
        } catch (ClassCastException | IllegalStateException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    public boolean showsTheFault() {
        return differences.isEmpty();
    }

    public String verdict(String property) {
        return showsTheFault()
                ? "the Java shows this violation of " + property
                : "the Java parts from the violation of %s at step %s of %s".formatted(property, agreed + 1, steps);
    }

    /** The counterexample's ladder as far as the Java followed it, and then the differences. */
    public String describe(Spec spec, List<NodeStep> counterexample) {
        Set<String> known = spec.clauses().stream().map(Clause::number).collect(Collectors.toSet());
        List<NodeStep> shown = counterexample.stream()
                .limit(agreed + 1L)
                .map(step -> new NodeStep(
                        step.node(),
                        step.who(),
                        step.config(),
                        step.before(),
                        step.event(),
                        step.after(),
                        step.outputs(),
                        step.status(),
                        step.reason(),
                        step.clauses().stream().filter(known::contains).toList(),
                        List.of()))
                .toList();
        return Failure.ladder(spec, shown)
                + differences.stream().map(line -> "  " + line + "\n").collect(Collectors.joining());
    }

    private record Running(LiveNode node, TlaValue config, TlaValue state) {}

    private static Reenactment run(GeneratedCode code, List<NodeStep> steps, boolean exact) {
        Map<List<Object>, Running> instances = new HashMap<>();
        for (int i = 0; i < steps.size(); i++) {
            NodeStep step = steps.get(i);
            NodeClass type = code.node(step.node());
            List<Object> name = List.of(step.node(), step.who());
            LiveNode node = nodeFor(type, step, instances.get(name));
            TlaValue actual = type.values().toTla(node.take(type.values().event(step.event())));
            TlaValue expected = Taken.resultOf(type, step);
            List<String> differences = exact
                    ? Differences.between(expected, without(actual, "expiries"))
                    : Differences.inCommonMembers(without(without(expected, "clauses"), "reason"), actual);
            if (!differences.isEmpty()) {
                return new Reenactment(steps.size(), i, differences);
            }
            instances.put(name, new Running(node, step.config(), step.after()));
        }
        return new Reenactment(steps.size(), steps.size(), List.of());
    }

    /** One node takes all the steps of an instance, unless the model itself sets the state. */
    private static LiveNode nodeFor(NodeClass type, NodeStep step, @Nullable Running running) {
        if (running != null
                && running.state().equals(step.before())
                && running.config().equals(step.config())) {
            return running.node();
        }
        Object config = type.configs().toJava(step.config());
        LiveNode fresh = type.start(config);
        return Differences.inCommonMembers(step.before(), type.snapshot().toTla(fresh.snapshot()))
                        .isEmpty()
                ? fresh
                : type.restore(config, type.snapshot().toJava(step.before()));
    }

    private static TlaValue without(TlaValue record, String field) {
        Map<TlaValue, TlaValue> fields = new LinkedHashMap<>(record.entries());
        fields.remove(new TlaValue.Text(field));
        return TlaValue.function(fields);
    }
}
