package dev.floorplan.review.diff;

import java.util.Locale;

/** A kind of difference that a build may fail on. */
public enum Concern {
    /** Anything does something else, even compatibly. */
    MEANING,
    WIRE,
    API,
    /** A record has gained components. Builders and accessors are as they were. */
    CONSTRUCTORS,
    PROPERTIES;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
