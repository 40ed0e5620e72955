package dev.floorplan.checker.observer;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import tlc2.value.impl.Value;

/** Checks the spec's invariants and types, once for each state that a node reaches. */
final class Invariants {
    private static final long OCTETS_PER_STATE = 2_000;

    /**
     * Invariants that are false after a step.
     *
     * @param beforehand whether they were false in the node's first state, so that the step is not to blame
     */
    record Breach(Step step, List<String> invariants, boolean beforehand) {}

    private final long capacity = Runtime.getRuntime().maxMemory() / OCTETS_PER_STATE;
    private final List<String> unchecked =
            List.of(System.getProperty(Protocol.UNCHECKED, "").split(",", -1));
    private final Set<Long> configurations = ConcurrentHashMap.newKeySet();
    private final Set<Long> states = ConcurrentHashMap.newKeySet();
    private final Map<Long, Breach> breaches = new ConcurrentHashMap<>();

    /** {@code broken} gives the set of the invariants that are false in a state. */
    @Nullable
    Breach check(Step step, BinaryOperator<Value> broken) {
        long configuration = Hash.combine(Hash.of(step.node()), Hash.of(step.config()));
        Breach breach = null;
        if (configurations.add(configuration)) {
            breach = breach(step, broken.apply(step.before(), tlc2.value.impl.TupleValue.EmptyTuple), true);
        }
        long state = Hash.combine(configuration, Hash.of(step.after()));
        if (breach == null) {
            breach = breach(step, broken.apply(step.after(), TlcValues.field(step.result(), "outputs")), false);
        }
        if (breach != null) {
            breaches.put(step.key(), breach);
        } else if (states.add(state) && states.size() > capacity) {
            states.clear();
        }
        return breach;
    }

    @Nullable
    Breach breachBy(Step step) {
        return breaches.get(step.key());
    }

    private @Nullable Breach breach(Step step, Value broken, boolean beforehand) {
        List<Value> all = TlcValues.parts(TlcValues.explicit(broken));
        if (all.isEmpty()) {
            return null;
        }
        List<String> names = all.stream()
                .map(name -> TlcValues.plain(name).asString())
                .filter(name -> !unchecked.contains(name))
                .distinct()
                .sorted()
                .toList();
        return names.isEmpty() ? null : new Breach(step, names, beforehand);
    }
}
