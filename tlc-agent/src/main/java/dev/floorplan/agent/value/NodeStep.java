package dev.floorplan.agent.value;

import java.util.List;

/**
 * One event taken by one node, as TLC computed it. The values have the shapes in docs/models.md.
 *
 * @param who the model's name for the instance
 * @param status {@code handled}, {@code ignored} or {@code refused}
 * @param reason of a refusal, else None
 * @param branches the IDs of the blocks that ran, in order
 */
public record NodeStep(
        String node,
        TlaValue who,
        TlaValue config,
        TlaValue before,
        TlaValue event,
        TlaValue after,
        List<TlaValue> outputs,
        String status,
        TlaValue reason,
        List<String> clauses,
        List<String> branches) {
    /** The fields of a step's result, in the order in which they follow node, who, config, state and event. */
    public static final List<String> RESULT = List.of("state", "outputs", "status", "reason", "clauses", "branches");

    /** From a sequence of the components, as {@link #toValue} gives. */
    public static NodeStep of(TlaValue value) {
        List<TlaValue> parts = List.copyOf(value.elements());
        return new NodeStep(
                parts.get(0).asString(),
                parts.get(1),
                parts.get(2),
                parts.get(3),
                parts.get(4),
                parts.get(5),
                List.copyOf(parts.get(6).elements()),
                parts.get(7).asString(),
                parts.get(8),
                parts.get(9).asStrings(),
                parts.get(10).asStrings());
    }

    public TlaValue toValue() {
        return new TlaValue.Sequence(List.of(
                new TlaValue.Text(node),
                who,
                config,
                before,
                event,
                after,
                new TlaValue.Sequence(outputs),
                new TlaValue.Text(status),
                reason,
                TlaValue.strings(clauses),
                TlaValue.strings(branches)));
    }
}
