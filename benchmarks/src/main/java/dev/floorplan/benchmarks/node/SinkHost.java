package dev.floorplan.benchmarks.node;

import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.node.Clause;
import dev.floorplan.mcptt.node.Host;
import dev.floorplan.mcptt.node.Port;
import dev.floorplan.mcptt.node.Timer;
import org.openjdk.jmh.infra.Blackhole;

/** The cheapest host that keeps the compiler from removing a node's work. */
final class SinkHost<O> implements Host<O> {
    private final Blackhole sink;

    SinkHost(Blackhole sink) {
        this.sink = sink;
    }

    @Override
    public void send(Port port, long peer, Message message, Clause clause) {
        sink.consume(peer);
        sink.consume(message);
    }

    @Override
    public void startTimer(Timer timer, long millis) {
        sink.consume(timer);
        sink.consume(millis);
    }

    @Override
    public void stopTimer(Timer timer) {
        sink.consume(timer);
    }

    @Override
    public void output(O output) {
        sink.consume(output);
    }
}
