package dev.floorplan.agent.observer;

import dev.floorplan.agent.value.TlaValue;
import dev.floorplan.agent.value.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tlc2.tool.TLCState;
import tlc2.tool.impl.Tool;
import tlc2.value.impl.IntValue;
import tlc2.value.impl.StringValue;
import tlc2.value.impl.Value;

/** Walks again along the states that TLC printed, and finds the action and the node steps of each transition. */
final class Retracer {
    private final Tool tool;
    private final List<Value> transitions = new ArrayList<>();
    private Value initial = new StringValue("None");
    private @Nullable Value setUpFor;
    private @Nullable TLCState current;

    Retracer(Tool tool) {
        this.tool = tool;
    }

    @Nullable
    TLCState current() {
        return current;
    }

    void start(String printed) {
        current = find(StepFinder.list(tool.getInitStates()), TlaValue.parse(printed));
        initial = current == null ? new StringValue(printed) : TlcValues.record(current);
    }

    /** A state that cannot be found again, because the model is random or counts, stays the text that it is. */
    void advance(String printed) {
        TlaValue wanted = TlaValue.parse(printed);
        for (StepFinder finder : finders()) {
            TLCState to = find(finder.successors(), wanted);
            if (to != null) {
                add(finder, to, finder.stepsTo(to));
                return;
            }
        }
        current = null;
        add("", List.of(), new StringValue(printed));
    }

    /**
     * TLC stopped inside an action, so its trace lacks the step that broke an invariant. {@code known} is that step, if
     * this JVM computed it; in distributed mode a worker did.
     */
    Invariants.@Nullable Breach finishWithBreach(Invariants.@Nullable Breach known) {
        for (StepFinder finder : finders()) {
            for (Step step : finder.allSteps()) {
                Invariants.Breach breach = Overrides.INVARIANTS.breachBy(step);
                if (breach != null) {
                    if (!breach.beforehand()) {
                        addUpTo(step, finder);
                    }
                    return breach;
                }
            }
        }
        if (known != null) {
            setUpFor = current == null ? known.step().before() : null;
            if (!known.beforehand()) {
                add("", List.of(known.step()), new StringValue("None"));
            }
        }
        return known;
    }

    /** What {@link Trace#of} reads, except that a state may be its text. */
    Value toValue(int loop) {
        return TlcValues.tuple(Stream.of(
                steps(Setup.leadingTo(setUpFor == null ? initial : setUpFor)),
                initial,
                TlcValues.tuple(transitions.stream()),
                IntValue.gen(loop)));
    }

    private void addUpTo(Step last, StepFinder finder) {
        for (TLCState to : finder.successors()) {
            List<Step> steps = finder.stepsTo(to);
            int position = steps.stream().map(Step::identity).toList().indexOf(last.identity());
            if (position >= 0) {
                add(finder, to, steps.subList(0, position + 1));
                return;
            }
        }
        add(finder.action().getName().toString(), List.of(last), new StringValue("None"));
    }

    private List<StepFinder> finders() {
        TLCState from = current;
        return from == null
                ? List.of()
                : Arrays.stream(tool.getActions())
                        .map(action -> new StepFinder(tool, action, from))
                        .toList();
    }

    private void add(StepFinder finder, TLCState to, List<Step> steps) {
        add(new ActionLabel(tool, finder.from(), to).of(finder.action()), steps, TlcValues.record(to));
        current = to;
    }

    private void add(String action, List<Step> steps, Value state) {
        transitions.add(TlcValues.tuple(Stream.of(new StringValue(action), steps(steps), state)));
    }

    private static Value steps(List<Step> steps) {
        return TlcValues.tuple(steps.stream().map(Step::toValue));
    }

    private static @Nullable TLCState find(List<TLCState> states, TlaValue wanted) {
        return states.stream()
                .filter(state -> TlcValues.plain(TlcValues.record(state)).equals(wanted))
                .findFirst()
                .orElse(null);
    }
}
