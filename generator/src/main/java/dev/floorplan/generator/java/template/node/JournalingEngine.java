package dev.floorplan.generator.java.template.node;

import dev.floorplan.generator.java.template.Message;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/**
 * Runs a node that has events that can be refused after they have changed something. Such an event keeps a
 * {@link Journal}, and holds back its calls of the host, until no step that could be refused is left.
 */
@NullMarked
abstract class JournalingEngine<O> extends Engine<O> {
    private @Nullable Journal journal;

    JournalingEngine(Host<O> host) {
        super(host);
    }

    /** Returns what puts the node's own variables back as they are now. */
    abstract Runnable checkpoint();

    /** Makes the rest of the event undoable. */
    final void keepJournal() {
        journal = new Journal();
        journal.onUndo(checkpoint());
    }

    /** Called before an instance is given an event or a signal. */
    final <M extends JournaledInstance> M saved(M instance) {
        if (journal != null) {
            journal.save(instance);
        }
        return instance;
    }

    @Override
    final void onUndo(Runnable action) {
        if (journal != null) {
            journal.onUndo(action);
        }
    }

    @Override
    final void commit() {
        Journal kept = journal;
        if (kept != null) {
            journal = null;
            kept.commit();
            kept.calls.forEach(Runnable::run);
        }
    }

    @Override
    final void rollBack() {
        super.rollBack();
        Journal kept = journal;
        if (kept != null) {
            journal = null;
            kept.rollBack();
            kept.fired.forEach(this::fired);
        }
    }

    @Override
    final void tellListener(Clause clause) {
        if (journal == null) {
            super.tellListener(clause);
        } else {
            journal.fired.add(clause);
            journal.calls.add(() -> super.tellListener(clause));
        }
    }

    @Override
    final void send(Port port, long peer, Message message, Clause clause) {
        if (journal == null) {
            super.send(port, peer, message, clause);
        } else {
            journal.calls.add(() -> super.send(port, peer, message, clause));
        }
    }

    @Override
    final void startTimer(Timer timer, long millis) {
        if (journal == null) {
            super.startTimer(timer, millis);
        } else {
            journal.calls.add(() -> super.startTimer(timer, millis));
        }
    }

    @Override
    final void stopTimer(Timer timer) {
        if (journal == null) {
            super.stopTimer(timer);
        } else {
            journal.calls.add(() -> super.stopTimer(timer));
        }
    }

    @Override
    final void output(O output) {
        if (journal == null) {
            super.output(output);
        } else {
            journal.calls.add(() -> super.output(output));
        }
    }
}
