package dev.floorplan.checker.model;

import dev.floorplan.ir.Location;

/**
 * A reason to trust a pass less, which the author of the model may answer with {@code @accept}.
 *
 * @param subject the word to put after {@code @accept}
 * @param voidsPass whether the pass shows nothing, so that it is a failure and not a warning
 */
public record Doubt(String subject, Location location, String text, boolean voidsPass) {
    public static final String NO_STEP = "NO_STEP";
    public static final String NO_PROPERTY = "NO_PROPERTY";
    public static final String UNUSED = "UNUSED";

    /** As it is printed if nobody has accepted it. */
    public String printed() {
        return location + (voidsPass ? ": " : ": warning: ") + text
                + "\n  help: if that is meant, say why in this file: \\* @" + Model.ACCEPT + " " + subject + " reason";
    }
}
