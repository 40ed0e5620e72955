package dev.floorplan.review.diff;

/**
 * A property whose verdict differs between two specs, or a model that gave none.
 *
 * @param model empty when it concerns them all
 * @param property empty when it concerns the whole model
 * @param story the counterexample, or why there is no verdict; may be empty
 */
public record PropertyChange(Kind kind, String model, String property, String sentence, String story) {
    public enum Kind {
        BROKEN,
        MENDED,
        STILL_BROKEN,
        /** The old side checked it, and the new one does not. */
        NO_LONGER_CHECKED,
        /** The new side gave no verdict. */
        UNDECIDED,
        /** The old side gave no verdict to compare with. */
        NOT_COMPARED,
        /** The model's files differ, so its two verdicts may answer different questions. */
        RESTATED;

        public boolean isBad() {
            return this == BROKEN || this == NO_LONGER_CHECKED || this == UNDECIDED;
        }
    }
}
