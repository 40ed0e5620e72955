package dev.floorplan.checker;

import dev.floorplan.support.source.LeftOut;
import dev.floorplan.support.source.SourceFile;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One thing to check.
 *
 * @param name of the model, repair, finding or mutant
 * @param bounds the model's own account of them
 * @param property the one that must be violated; absent for a model, where none may be
 * @param changes of a finding or mutant: those that it is applied with, then itself
 * @param description the first comment of a finding or mutant, or the repair's reason
 */
public record Run(
        Kind kind,
        String name,
        String model,
        String bounds,
        @Nullable String property,
        List<SourceFile> changes,
        String description) {

    /** Why it is run. */
    public enum Kind {
        MODEL,
        /** A model's known counterexample. */
        EXPECTED,
        FINDING,
        MUTANT
    }

    /** Whether it is a finding that follows from the repair of its name. */
    public boolean leavesOutRepair() {
        return !changes.isEmpty() && LeftOut.wrote(changes.get(changes.size() - 1));
    }

    /** What the spec with its changes is stored as. One repair may be left out with different others. */
    public String variant() {
        return leavesOutRepair()
                ? changes.stream().map(SourceFile::name).collect(Collectors.joining("-"))
                : "with-" + name;
    }

    /** Tells it from every other run of its profile. */
    public String title() {
        return switch (kind) {
            case MODEL -> name;
            case EXPECTED -> name + " breaks " + property;
            case FINDING -> "finding " + name + " breaks " + model + " " + property;
            case MUTANT -> "mutant " + name + " breaks " + model + " " + property;
        };
    }
}
