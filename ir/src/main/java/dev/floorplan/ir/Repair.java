package dev.floorplan.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A named departure from the standard's wording. The spec holds the repaired side; the wording is here as text only. */
public record Repair(String name, String reason, List<Saved> saved, List<Site> sites) {
    /**
     * A property that must break without the repair.
     *
     * @param model where it breaks, if the spec says
     * @param without other repairs that would hide the fault, and so are left out too
     */
    public record Saved(String property, @Nullable String model, List<String> without, Location location) {}

    /** {@code label} is that of the step, and like {@code worded} empty if there is none. */
    public record Site(@Nullable String clause, String label, String repaired, String worded, Location location) {}
}
