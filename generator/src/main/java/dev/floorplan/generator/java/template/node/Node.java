package dev.floorplan.generator.java.template.node;

import dev.floorplan.generator.java.template.Message;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/**
 * What runs in one place. Each event runs to completion on the caller's thread, and tells the {@link Host} its effects
 * before it returns. A node is not thread-safe, and throws {@link IllegalStateException} if it is given an event or
 * asked for its state from one of its own callbacks.
 */
@NullMarked
public interface Node {
    /**
     * Takes a message from one of a port's peers.
     *
     * @param port one of {@link #ports()}
     * @param peer who sent it; 0 if the port has a single peer
     * @param message what arrived
     * @return whether the message was taken
     */
    Outcome receive(Port port, long peer, Message message);

    /**
     * Takes a message from a port that has a single peer.
     *
     * @param port one of {@link #ports()}
     * @param message what arrived
     * @return whether the message was taken
     */
    default Outcome receive(Port port, Message message) {
        if (port.hasPeers()) {
            throw new IllegalArgumentException("port " + port + " has several peers: say which one sent the message");
        }
        return receive(port, 0, message);
    }

    /**
     * Takes the expiry of a timer, which has then stopped whatever the outcome.
     *
     * @param timer as given to {@link Host#startTimer}
     * @return whether the expiry was taken; it is ignored if the timer was not running
     */
    Outcome expire(Timer timer);

    /** {@return the node's ports, in the order of the spec} */
    List<Port> ports();

    /** {@return the timers that run, by machine, then by key, then in the order of the spec} */
    List<Timer> runningTimers();

    /**
     * {@return how long a timer runs under this node's options}
     *
     * @param timer one of this node's timers
     */
    long durationMillis(Timer timer);

    /**
     * Sets who hears the clauses that fire.
     *
     * @param listener null for nobody
     */
    void setListener(@Nullable ClauseListener listener);

    /** {@return the node's whole state, as an immutable value} */
    Record snapshot();
}
