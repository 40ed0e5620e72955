package dev.floorplan.generator.java.template.node;

import org.jspecify.annotations.NullMarked;

/** Hears which clauses a node runs, for traces and coverage. It is bound by the same rules as a {@link Host}. */
@FunctionalInterface
@NullMarked
public interface ClauseListener {
    /**
     * Called at the start of each handler and procedure, before the host is told its effects, and also for an event that
     * ends up refused.
     *
     * @param clause the clause that it stands in
     */
    void fired(Clause clause);
}
