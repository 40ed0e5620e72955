package dev.floorplan.mcptt.scenario;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** Counts what a simulation did, so that one which does nothing cannot pass. */
final class Tally {
    private final Map<String, long[]> counts = new HashMap<>();

    void add(String what) {
        counts.computeIfAbsent(what, unused -> new long[1])[0]++;
    }

    long of(String what) {
        return counts.getOrDefault(what, new long[1])[0];
    }

    @Override
    public String toString() {
        return counts.keySet().stream()
                .sorted()
                .map(what -> of(what) + " " + what)
                .collect(Collectors.joining(", "));
    }
}
