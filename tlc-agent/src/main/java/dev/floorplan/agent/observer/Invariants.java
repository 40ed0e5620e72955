package dev.floorplan.agent.observer;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import tlc2.value.impl.TupleValue;
import tlc2.value.impl.Value;

/** Has TLC evaluate the spec's invariants before and after a step, as {@code Fp_Observed} does, and notes who broke one. */
final class Invariants {
    private static final long OCTETS_PER_STATE = 2_000;

    /**
     * Invariants that are false after a step.
     *
     * @param beforehand whether they were false already, so that the step is not to blame
     */
    record Breach(Step step, List<String> invariants, boolean beforehand) {}

    private final long capacity = Runtime.getRuntime().maxMemory() / OCTETS_PER_STATE;
    private final Set<Key> soundStates = ConcurrentHashMap.newKeySet();
    private final Map<Key, Breach> breaches = new ConcurrentHashMap<>();

    /** {@code broken} gives the set of the invariants that are false of a state and the outputs that led to it. */
    @Nullable
    Breach check(Step step, BinaryOperator<Value> broken) {
        Key before = Key.of(step.node(), step.config(), step.before());
        Breach breach = soundStates.contains(before)
                ? null
                : breach(step, broken.apply(step.before(), TupleValue.EmptyTuple), true);
        if (breach == null) {
            breach = breach(step, broken.apply(step.after(), TlcValues.field(step.result(), "outputs")), false);
        }
        if (breach != null) {
            breaches.put(step.key(), breach);
            return breach;
        } else if (soundStates.size() > capacity) {
            soundStates.clear();
        }
        soundStates.add(before);
        soundStates.add(Key.of(step.node(), step.config(), step.after()));
        return null;
    }

    @Nullable
    Breach breachBy(Step step) {
        return breaches.get(step.key());
    }

    private static @Nullable Breach breach(Step step, Value broken, boolean beforehand) {
        List<String> names = TlcValues.parts(TlcValues.explicit(broken)).stream()
                .map(name -> TlcValues.plain(name).asString())
                .distinct()
                .sorted()
                .toList();
        return names.isEmpty() ? null : new Breach(step, names, beforehand);
    }
}
