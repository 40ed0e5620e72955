package dev.floorplan.dsl.analysis;

import dev.floorplan.ir.Location;
import dev.floorplan.ir.Origin;
import dev.floorplan.ir.logic.TooInvolvedException;
import dev.floorplan.ir.logic.Witness;
import dev.floorplan.support.source.Diagnostic;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Collects warnings, and words the parts that they share. */
final class Warnings {
    private final Map<List<Object>, Diagnostic> found = new LinkedHashMap<>();

    /** A routine over several messages has a copy for each, but its fault is told once. */
    void add(String kind, Diagnostic warning) {
        found.putIfAbsent(List.of(kind, warning.location()), warning);
    }

    /** Runs a check that asks the solver. One that is given up must not look as if it had passed. */
    void bounded(Location location, Runnable check) {
        try {
            check.run();
        } catch (TooInvolvedException e) {
            add(
                    "too involved",
                    Diagnostic.warning(location, "these conditions are too involved to check for overlaps and gaps")
                            .withHelp("decide them in stages, with \"if\" and \"else\""));
        }
    }

    List<Diagnostic> inSourceOrder() {
        return found.values().stream()
                .sorted(Comparator.comparing(Diagnostic::location))
                .toList();
    }

    static Diagnostic withExample(Diagnostic warning, String example) {
        return example.isEmpty() ? warning : warning.withNote(null, "for example when " + example);
    }

    /** Conditions often overlap on two sides, and mending one should not hide the other. */
    static Diagnostic withExamples(Diagnostic warning, Witness witness, Function<Witness, String> describe) {
        String first = describe.apply(witness);
        String second = witness.another().map(describe).orElse(first);
        return second.equals(first)
                ? withExample(warning, first)
                : withExample(warning, first).withNote(null, "or when " + second);
    }

    static String clause(Origin origin) {
        return "clause " + origin.clause();
    }

    static String step(@Nullable String label, String unlabelled) {
        return label == null ? unlabelled : "step " + label;
    }

    /** {@code a}, {@code a and b}, {@code a, b and c}. */
    static String enumerate(List<String> items) {
        int last = items.size() - 1;
        return last == 0 ? items.get(0) : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}
