package dev.floorplan.generator.java.template.node;

import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** A signal that waits for its turn. It is its own link in the queue, so that a signal to thousands grows no array. */
@NullMarked
abstract class QueuedSignal {
    // Private, so that it hides no name of the spec's from a subclass.
    private @Nullable QueuedSignal next;

    abstract void deliver();

    final void link(QueuedSignal next) {
        this.next = next;
    }

    /** Returns null for the last one. */
    final @Nullable QueuedSignal next() {
        return next;
    }
}
