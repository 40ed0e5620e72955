package dev.floorplan.mcptt.fuzz;

import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.MessageCodec;
import dev.floorplan.mcptt.node.Clause;
import dev.floorplan.mcptt.node.Host;
import dev.floorplan.mcptt.node.Node;
import dev.floorplan.mcptt.node.Outcome;
import dev.floorplan.mcptt.node.Port;
import dev.floorplan.mcptt.node.Timer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** A host that holds its node to the contract of docs/generated-java.md. */
final class StrictHost<O> implements Host<O> {
    private final Set<Timer> timers = new HashSet<>();
    private int calls;

    /** An event that is not taken must leave no trace. */
    void run(Node node, Supplier<Outcome> event) {
        Record before = node.snapshot();
        int callsBefore = calls;
        Outcome outcome = event.get();
        if (!outcome.isTaken()
                && (outcome.reason().isBlank()
                        || calls != callsBefore
                        || !node.snapshot().equals(before))) {
            throw new AssertionError("an event that was " + outcome + " had an effect on " + before);
        }
        checkTimers(node);
    }

    void expire(Node node, int choice) {
        List<Timer> running = node.runningTimers();
        if (!running.isEmpty()) {
            Timer timer = running.get(choice % running.size());
            timers.remove(timer);
            node.expire(timer);
            checkTimers(node);
        }
    }

    private void checkTimers(Node node) {
        if (!timers.equals(new HashSet<>(node.runningTimers()))) {
            throw new AssertionError("the host runs " + timers + ", and the node " + node.runningTimers());
        }
    }

    @Override
    public void send(Port port, long peer, Message message, Clause clause) {
        calls++;
        if (!MessageCodec.decodeAll(MessageCodec.encode(message)).messages().equals(List.of(message))) {
            throw new AssertionError(clause + " sends what a peer reads differently: " + message);
        }
    }

    @Override
    public void startTimer(Timer timer, long millis) {
        calls++;
        timers.add(timer);
    }

    @Override
    public void stopTimer(Timer timer) {
        calls++;
        if (!timers.remove(timer)) {
            throw new AssertionError(timer + " is stopped, but was not running");
        }
    }

    @Override
    public void output(O output) {
        calls++;
    }
}
