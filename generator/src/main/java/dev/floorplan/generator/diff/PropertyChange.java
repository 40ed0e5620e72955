package dev.floorplan.generator.diff;

/**
 * A property whose verdict differs between two specs, or a model that gave none.
 *
 * @param property empty when it concerns the whole model
 * @param story the counterexample, or why there is no verdict; may be empty
 */
public record PropertyChange(Kind kind, String model, String property, String sentence, String story) {
    public enum Kind {
        BROKEN,
        MENDED,
        STILL_BROKEN,
        UNDECIDED;

        public boolean isBad() {
            return this == BROKEN || this == UNDECIDED;
        }
    }
}
