package dev.floorplan.agent.observer;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import tlc2.value.impl.RecordValue;
import tlc2.value.impl.Value;

/**
 * The steps that a model takes outside any action, to prepare its initial states. Scenarios pass through equal states
 * on different ways, so each state that is prepared is a value of its own, which knows the step that made it.
 */
final class Setup {
    private static final AtomicLong TAKEN = new AtomicLong();

    /** To TLC, a record like any other. */
    @SuppressWarnings("serial")
    private static final class Prepared extends RecordValue {
        final long order = TAKEN.incrementAndGet();
        final Step step;

        Prepared(RecordValue state, Step step) {
            super(state.names, state.values, true);
            this.step = step;
        }
    }

    private Setup() {}

    /** A value that is equal to the step's result. */
    static Value marked(Step step) {
        return step.after() instanceof RecordValue state
                ? TlcValues.with(step.result(), "state", new Prepared(state, step))
                : step.result();
    }

    /** Those that made the node states inside {@code value}, in the order in which they were taken. */
    static List<Step> leadingTo(Value value) {
        Map<Long, Step> steps = new TreeMap<>();
        collect(value, steps);
        return List.copyOf(steps.values());
    }

    private static void collect(Value value, Map<Long, Step> steps) {
        Value state = value;
        while (state instanceof Prepared prepared && steps.putIfAbsent(prepared.order, prepared.step) == null) {
            state = prepared.step.before();
        }
        if (!(value instanceof Prepared)) {
            TlcValues.parts(value).forEach(part -> collect(part, steps));
        }
    }
}
