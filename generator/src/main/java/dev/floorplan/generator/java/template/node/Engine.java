package dev.floorplan.generator.java.template.node;

import dev.floorplan.generator.java.template.Message;
import java.util.Objects;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/**
 * Runs one node's events to completion. They change the node in place and call the host as they go, which is right for
 * every event that cannot be refused once it has changed something. {@link JournalingEngine} runs the others.
 */
@NullMarked
abstract class Engine<O> {
    private static final int SIGNAL_LIMIT = dev.floorplan.ir.Node.SIGNAL_LIMIT;
    private static final int SUPPRESSED_LIMIT = 8;

    private final Host<O> host;
    private @Nullable ClauseListener listener;
    private boolean busy;

    // These are null between events, so that an idle node is small.
    private @Nullable QueuedSignal firstSignal;
    private @Nullable QueuedSignal lastSignal;
    private @Nullable Instance ending;
    private @Nullable Throwable hostFailure;

    private int signalCount;

    /** The signal after whose turn nothing in the queue can be refused. */
    private int lastRiskySignal;

    Engine(Host<O> host) {
        this.host = Objects.requireNonNull(host, "host");
    }

    final void setListener(@Nullable ClauseListener listener) {
        requireIdle();
        this.listener = listener;
    }

    final void requireIdle() {
        if (busy) {
            throw new IllegalStateException(
                    "the node was called from one of its callbacks: wait until the current event has returned");
        }
    }

    // The course of an event

    /** Answers an event that reaches no handler. */
    final Outcome decline(Outcome outcome) {
        requireIdle();
        return outcome;
    }

    final void begin() {
        requireIdle();
        busy = true;
    }

    /** Takes what would undo a change. */
    void onUndo(Runnable action) {}

    /** Hears that nothing in the rest of the event can be refused. */
    void commit() {}

    /** Does what the first handler left to do: its {@code end}, then the signals, first in, first out. */
    final void settle() {
        terminateEnded();
        if (firstSignal != null) {
            deliverSignals();
        }
    }

    private void deliverSignals() {
        for (int delivered = 0; firstSignal != null; delivered++) {
            if (delivered == lastRiskySignal) {
                commit();
            }
            firstSignal.deliver();
            terminateEnded();
            firstSignal = firstSignal.next();
        }
        lastSignal = null;
    }

    private void terminateEnded() {
        if (ending != null) {
            Instance ended = ending;
            ending = null;
            ended.terminate();
        }
    }

    final Outcome finish(Outcome outcome) {
        commit();
        busy = false;
        if (hostFailure != null) {
            throwHostFailure(hostFailure);
        }
        return outcome;
    }

    /** Forgets what the event left to do. */
    void rollBack() {
        firstSignal = null;
        lastSignal = null;
        ending = null;
    }

    /** Gives up an event that may be refused. A refusal becomes its outcome, and anything else is thrown on. */
    final Outcome abandon(Throwable cause) {
        if (!(cause instanceof Refusal)) {
            throw failed(cause);
        }
        rollBack();
        return finish(Outcome.refused(cause.getMessage()));
    }

    /** Gives up an event that something other than the spec has stopped, such as a lack of memory. */
    final RuntimeException failed(Throwable cause) {
        try {
            rollBack();
        } finally {
            busy = false;
            hostFailure = null;
        }
        return unchecked(cause);
    }

    // Steps

    final void post(QueuedSignal signal) {
        postHarmless(signal);
        lastRiskySignal = signalCount;
    }

    /** Queues a signal that can neither be refused nor lead to another. */
    final void postHarmless(QueuedSignal signal) {
        if (lastSignal == null) {
            firstSignal = signal;
            signalCount = 0;
            lastRiskySignal = 0;
        } else {
            lastSignal.link(signal);
        }
        lastSignal = signal;
        if (++signalCount > SIGNAL_LIMIT) {
            throw new Refusal("the event queues more than " + SIGNAL_LIMIT + " signals");
        }
    }

    final void endAfterHandler(Instance instance) {
        ending = instance;
    }

    final void fired(Clause clause) {
        if (listener != null) {
            tellListener(clause);
        }
    }

    void tellListener(Clause clause) {
        try {
            Objects.requireNonNull(listener).fired(clause);
        } catch (Throwable failure) {
            hostFailed(failure);
        }
    }

    void send(Port port, long peer, Message message, Clause clause) {
        try {
            host.send(port, peer, message, clause);
        } catch (Throwable failure) {
            hostFailed(failure);
        }
    }

    void startTimer(Timer timer, long millis) {
        try {
            host.startTimer(timer, millis);
        } catch (Throwable failure) {
            hostFailed(failure);
        }
    }

    void stopTimer(Timer timer) {
        try {
            host.stopTimer(timer);
        } catch (Throwable failure) {
            hostFailed(failure);
        }
    }

    void output(O output) {
        try {
            host.output(output);
        } catch (Throwable failure) {
            hostFailed(failure);
        }
    }

    // What a callback throws waits for the end of the event, so that it cannot leave a handler half run.

    private void hostFailed(Throwable failure) {
        if (hostFailure == null) {
            hostFailure = failure;
        } else if (failure != hostFailure && hostFailure.getSuppressed().length < SUPPRESSED_LIMIT) {
            hostFailure.addSuppressed(failure);
        }
    }

    private void throwHostFailure(Throwable failure) {
        hostFailure = null;
        throw unchecked(failure);
    }

    private static RuntimeException unchecked(Throwable failure) {
        // A spec may have a type called Error.
        if (failure instanceof java.lang.Error error) {
            throw error;
        }
        return failure instanceof RuntimeException exception ? exception : new IllegalStateException(failure);
    }
}
