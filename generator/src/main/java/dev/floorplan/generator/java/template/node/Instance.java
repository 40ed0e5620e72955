package dev.floorplan.generator.java.template.node;

import org.jspecify.annotations.NullMarked;

/** A single machine, or one instance of a keyed machine. */
@NullMarked
abstract class Instance {
    abstract Enum<?> currentState();

    /** Carries out an {@code end} step, once its handler has finished. */
    abstract void terminate();
}
