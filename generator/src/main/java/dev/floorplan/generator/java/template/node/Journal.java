package dev.floorplan.generator.java.template.node;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.NullMarked;

/** The record of an event that may yet be refused: how to undo it, and what the host will be told if it is not. */
@NullMarked
final class Journal {
    /** The calls of the host and the listener, in order. */
    final List<Runnable> calls = new ArrayList<>();

    /** All that is told of a refused event. */
    final List<Clause> fired = new ArrayList<>();

    private final List<Runnable> undo = new ArrayList<>();
    private final List<JournaledInstance> saved = new ArrayList<>();

    void onUndo(Runnable action) {
        undo.add(action);
    }

    void save(JournaledInstance instance) {
        if (!instance.saved) {
            undo.add(instance.checkpoint());
            saved.add(instance);
            instance.saved = true;
        }
    }

    void commit() {
        for (JournaledInstance instance : saved) {
            instance.saved = false;
        }
    }

    void rollBack() {
        for (int i = undo.size() - 1; i >= 0; i--) {
            undo.get(i).run();
        }
        commit();
    }
}
