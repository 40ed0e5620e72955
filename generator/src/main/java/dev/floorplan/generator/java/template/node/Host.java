package dev.floorplan.generator.java.template.node;

import dev.floorplan.generator.java.template.Message;
import org.jspecify.annotations.NullMarked;

/**
 * Carries out a node's effects. It is called in the order of the steps, and only for an event that is taken. If a method
 * throws, the node finishes the event, makes the remaining calls, and then throws the first exception to its caller.
 *
 * @param <O> the node's outputs
 */
@NullMarked
public interface Host<O> {
    /**
     * Sends a message.
     *
     * @param port where it leaves the node
     * @param peer who it is for; 0 if the port has a single peer
     * @param message what to send
     * @param clause the clause whose step sent it
     */
    void send(Port port, long peer, Message message, Clause clause);

    /**
     * Starts a timer, in place of an equal one that is running.
     *
     * @param timer what to pass to {@link Node#expire}
     * @param millis how long from now
     */
    void startTimer(Timer timer, long millis);

    /**
     * Stops a timer, so that its expiry is never delivered.
     *
     * @param timer a timer that is running
     */
    void stopTimer(Timer timer);

    /**
     * Takes a notification. A later version of the spec may add kinds, so pass over those that you do not know.
     *
     * @param output one of the node's output records
     */
    void output(O output);
}
