package dev.floorplan.checker.tlc;

/** How a run of TLC ended. */
public enum Verdict {
    /** Explored to the end, with no violation. */
    HOLDS,
    VIOLATED,
    /** The model has an error, or TLC failed. */
    ERROR,
    TIMED_OUT,
    OUT_OF_MEMORY,
    NOT_RUN
}
