package dev.floorplan.agent.value;

import java.util.List;
import java.util.stream.Stream;

/**
 * A behaviour of a model, with the node steps behind each transition.
 *
 * @param setup the steps with which the model prepared its initial state
 * @param initial the model's variables, as a record; None where there is no model
 * @param loop how many transitions come before the part that repeats for ever, or {@link #NO_LOOP}. If that is all of
 *     them, nothing more happens
 */
public record Trace(List<NodeStep> setup, TlaValue initial, List<Transition> transitions, int loop) {
    public static final int NO_LOOP = -1;

    /** {@code action} may be empty, and {@code state} None. */
    public record Transition(String action, List<NodeStep> steps, TlaValue state) {}

    /** Steps without a model around them. */
    public static Trace ofSteps(List<NodeStep> steps) {
        List<Transition> transitions = steps.stream()
                .map(step -> new Transition("", List.of(step), TlaValue.none()))
                .toList();
        return new Trace(List.of(), TlaValue.none(), transitions, NO_LOOP);
    }

    /** From a sequence of the components, as {@link #toValue} gives. */
    public static Trace of(TlaValue value) {
        List<TlaValue> parts = List.copyOf(value.elements());
        List<Transition> transitions = parts.get(2).elements().stream()
                .map(transition -> List.copyOf(transition.elements()))
                .map(own -> new Transition(own.get(0).asString(), stepsOf(own.get(1)), own.get(2)))
                .toList();
        return new Trace(
                stepsOf(parts.get(0)), parts.get(1), transitions, parts.get(3).asInt());
    }

    /** Every step in order, beginning with the set-up. */
    public List<NodeStep> steps() {
        return Stream.concat(setup.stream(), transitions.stream().flatMap(transition -> transition.steps().stream()))
                .toList();
    }

    public TlaValue toValue() {
        List<TlaValue> moves = transitions.stream()
                .<TlaValue>map(move -> new TlaValue.Sequence(
                        List.of(new TlaValue.Text(move.action()), valueOf(move.steps()), move.state())))
                .toList();
        return new TlaValue.Sequence(
                List.of(valueOf(setup), initial, new TlaValue.Sequence(moves), new TlaValue.Int(loop)));
    }

    private static List<NodeStep> stepsOf(TlaValue steps) {
        return steps.elements().stream().map(NodeStep::of).toList();
    }

    private static TlaValue valueOf(List<NodeStep> steps) {
        return new TlaValue.Sequence(steps.stream().map(NodeStep::toValue).toList());
    }
}
