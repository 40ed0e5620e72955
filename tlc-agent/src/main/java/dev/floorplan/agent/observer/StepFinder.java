package dev.floorplan.agent.observer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import tlc2.tool.Action;
import tlc2.tool.StateVec;
import tlc2.tool.TLCState;
import tlc2.tool.impl.Tool;
import tlc2.value.impl.BoolValue;
import tlc2.value.impl.RecordValue;
import tlc2.value.impl.StringValue;
import tlc2.value.impl.TupleValue;
import tlc2.value.impl.Value;

/**
 * Finds the node steps behind one transition, without any help from the model.
 *
 * <p>An action computes steps for all its successors. To tell which of them made one successor, the action is run again
 * with a step's result spoilt: if the successor still appears, that step had no part in it.
 */
record StepFinder(Tool tool, Action action, TLCState from) {
    private static final String SPOILT = "Fp_spoilt";

    static boolean isSpoilt(Value state) {
        return state instanceof RecordValue record
                && Arrays.stream(record.names).anyMatch(name -> name.toString().equals(SPOILT));
    }

    static Value spoiltResult(Value state) {
        Value result = TlcValues.record(Map.of("state", state, "status", new StringValue("ignored"), "reason", state));
        for (String list : List.of("outputs", "clauses", "branches")) {
            result = TlcValues.with(result, list, TupleValue.EmptyTuple);
        }
        return result;
    }

    static boolean leads(Tool tool, Action action, TLCState from, TLCState to) {
        long wanted = Hash.of(to);
        return list(tool.getNextStates(action, from)).stream().anyMatch(successor -> Hash.of(successor) == wanted);
    }

    /** The states that are whole; a faulty action may leave a variable out. */
    static List<TLCState> list(StateVec states) {
        return IntStream.range(0, states.size())
                .mapToObj(states::elementAt)
                .filter(TLCState::allAssigned)
                .toList();
    }

    /** None if the action has an error in this state. */
    List<TLCState> successors() {
        return successors(Step::result);
    }

    /** Every step that the action computes here, for any successor or none. */
    List<Step> allSteps() {
        Map<Key, Step> steps = new LinkedHashMap<>();
        successors(step -> {
            steps.putIfAbsent(step.identity(), step);
            return step.result();
        });
        return List.copyOf(steps.values());
    }

    List<Step> stepsTo(TLCState to) {
        List<Step> needed = new ArrayList<>(allSteps());
        Set<Key> intact = new HashSet<>(needed.stream().map(Step::identity).toList());
        for (int i = needed.size() - 1; i >= 0; i--) {
            Key candidate = needed.get(i).identity();
            intact.remove(candidate);
            if (leadsWith(intact, to)) {
                needed.remove(i);
            } else {
                intact.add(candidate);
            }
        }
        // A step that two successors share may have been met first for the other one, and so out of order.
        Map<Key, Step> ordered = new LinkedHashMap<>();
        needed.forEach(step -> placeAfterItsCause(step, needed, ordered, new HashSet<>()));
        return List.copyOf(ordered.values());
    }

    private List<TLCState> successors(Function<Step, Value> interceptor) {
        try {
            return intercepted(interceptor, () -> list(tool.getNextStates(action, from)));
        } catch (RuntimeException reportedByTlc) {
            return List.of();
        }
    }

    private static void placeAfterItsCause(Step step, List<Step> all, Map<Key, Step> ordered, Set<Key> visiting) {
        if (visiting.add(step.identity())) {
            long before = Hash.of(step.before());
            List<Step> own = all.stream()
                    .filter(other -> Hash.of(other.who()) == Hash.of(step.who()))
                    .toList();
            if (Hash.of(own.get(0).before()) != before) {
                own.stream()
                        .filter(other -> Hash.of(other.after()) == before && Hash.of(other.before()) != before)
                        .findFirst()
                        .ifPresent(cause -> placeAfterItsCause(cause, all, ordered, visiting));
            }
            ordered.putIfAbsent(step.identity(), step);
        }
    }

    /** A model may not cope with a step that has lost its outputs, so spoiling the state alone is tried too. */
    private boolean leadsWith(Set<Key> intact, TLCState to) {
        for (boolean keepOutputs : List.of(false, true)) {
            try {
                return intercepted(
                        step -> intact.contains(step.identity()) ? step.result() : spoil(step, keepOutputs),
                        () -> leads(tool, action, from, to));
            } catch (RuntimeException notCoping) {
                if (keepOutputs) {
                    break;
                }
            }
        }
        return false;
    }

    private static Value spoil(Step step, boolean keepOutputs) {
        Value result = TlcValues.with(step.result(), "state", TlcValues.with(step.after(), SPOILT, BoolValue.ValTrue));
        return keepOutputs ? result : TlcValues.with(result, "outputs", TupleValue.EmptyTuple);
    }

    private static <T> T intercepted(Function<Step, Value> interceptor, Supplier<T> work) {
        Function<Step, Value> outer = Overrides.interceptor;
        Overrides.interceptor = interceptor;
        try {
            return work.get();
        } finally {
            Overrides.interceptor = outer;
        }
    }
}
