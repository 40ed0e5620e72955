package dev.floorplan.mcptt.scenario;

import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.Profile;
import dev.floorplan.mcptt.node.Host;
import dev.floorplan.mcptt.node.Node;
import dev.floorplan.mcptt.node.Outcome;
import dev.floorplan.mcptt.node.Timer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The host of one node on a {@link Network}. */
abstract class Station<O> implements Host<O> {
    final Network network;
    final String name;
    final long ssrc;
    /** What servers know it by. It differs from the SSRC, so that a test notices one in place of the other. */
    final long id;

    final List<O> outputs = new ArrayList<>();
    /** The timers that the node has started and not stopped, each with a token for its latest start. */
    final Map<Timer, Object> timers = new HashMap<>();
    /** Whether messages are withheld from the node, so that the test can answer in its place, or not at all. */
    boolean deaf;

    Station(Network network, String name) {
        this.network = network;
        this.name = name;
        this.ssrc = network.add(this);
        this.id = 0xFFFF_0000L + ssrc;
    }

    abstract Node node();

    abstract Outcome receive(Station<?> from, Message message);

    abstract void receiveMedia(Station<?> from);

    final void deliver(Station<?> from, Message message) {
        if (!deaf) {
            receive(from, message);
        }
    }

    final String userId() {
        return name.toLowerCase(Locale.ROOT);
    }

    /** A participant that negotiated queueing and every priority. */
    final Profile profile() {
        return Profile.builder()
                .ssrc(ssrc)
                .userId(userId())
                .queueing(true)
                .maxPriority(255)
                .build();
    }

    final List<String> runningTimers() {
        return timers.keySet().stream().map(Timer::name).sorted().toList();
    }

    @Override
    public final void startTimer(Timer timer, long millis) {
        Object token = new Object();
        timers.put(timer, token);
        network.schedule(millis, this, () -> {
            if (timers.remove(timer, token)) {
                node().expire(timer);
            }
        });
    }

    @Override
    public final void stopTimer(Timer timer) {
        if (timers.remove(timer) == null) {
            throw new AssertionError(name + " stopped " + timer + ", which was not running");
        }
    }

    @Override
    public void output(O output) {
        outputs.add(output);
    }

    @Override
    public final String toString() {
        return name;
    }
}
