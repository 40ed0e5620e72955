package dev.floorplan.generator.java.template.node;

import org.jspecify.annotations.NullMarked;

/** An instance in a node whose events may have to be undone. */
@NullMarked
abstract class JournaledInstance extends Instance {
    /** Whether the running event's journal already holds a checkpoint of it. */
    boolean saved;

    /** Returns what puts the state, variables and timers back as they are now. */
    abstract Runnable checkpoint();
}
