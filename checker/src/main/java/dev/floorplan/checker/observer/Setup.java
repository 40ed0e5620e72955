package dev.floorplan.checker.observer;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tlc2.value.impl.Value;

/** The steps that a model takes outside any action, to prepare its initial states. */
final class Setup {
    private static final int MOST_STEPS = 20_000;

    private final Map<Long, Step> steps = new LinkedHashMap<>();

    synchronized void add(Step step) {
        if (steps.size() < MOST_STEPS) {
            steps.putIfAbsent(step.identity(), step);
        }
    }

    /** Those that led to the node states inside {@code value}, in the order in which they were taken. */
    synchronized List<Step> leadingTo(Value value) {
        Set<Long> wanted = new HashSet<>();
        collect(value, wanted);
        Map<Long, Step> firstWayTo = new HashMap<>();
        Set<Long> met = new HashSet<>();
        for (Step step : steps.values()) {
            met.add(place(step, step.before()));
            if (met.add(place(step, step.after()))) {
                firstWayTo.put(place(step, step.after()), step);
            }
        }
        Set<Long> needed = new HashSet<>();
        for (Step last : firstWayTo.values()) {
            Step step = wanted.contains(Hash.of(last.after())) ? last : null;
            while (step != null && needed.add(step.identity())) {
                step = firstWayTo.get(place(step, step.before()));
            }
        }
        return steps.values().stream()
                .filter(step -> needed.contains(step.identity()))
                .toList();
    }

    private static long place(Step step, Value state) {
        return Hash.combine(Hash.combine(Hash.of(step.who()), Hash.of(step.config())), Hash.of(state));
    }

    private static void collect(Value value, Set<Long> hashes) {
        if (hashes.add(Hash.of(value))) {
            TlcValues.parts(value).forEach(part -> collect(part, hashes));
        }
    }
}
