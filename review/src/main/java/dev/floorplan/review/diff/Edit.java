package dev.floorplan.review.diff;

/** What happened to a clause or a declaration. */
public enum Edit {
    ADDED,
    REMOVED,
    CHANGED,
    /** It reads differently, but does the same. */
    REWORDED
}
