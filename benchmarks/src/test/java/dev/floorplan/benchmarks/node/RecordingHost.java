package dev.floorplan.benchmarks.node;

import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.node.Clause;
import dev.floorplan.mcptt.node.Host;
import dev.floorplan.mcptt.node.Port;
import dev.floorplan.mcptt.node.Timer;
import java.util.ArrayList;
import java.util.List;

final class RecordingHost<O> implements Host<O> {
    record Sent(Port port, long peer, Message message) {}

    record Started(Timer timer, long millis) {}

    record Stopped(Timer timer) {}

    final List<Object> calls = new ArrayList<>();
    Runnable afterEachCall = () -> {};

    List<Message> sent() {
        return calls.stream()
                .filter(Sent.class::isInstance)
                .map(call -> ((Sent) call).message())
                .toList();
    }

    @Override
    public void send(Port port, long peer, Message message, Clause clause) {
        record(new Sent(port, peer, message));
    }

    @Override
    public void startTimer(Timer timer, long millis) {
        record(new Started(timer, millis));
    }

    @Override
    public void stopTimer(Timer timer) {
        record(new Stopped(timer));
    }

    @Override
    public void output(O output) {
        record(output);
    }

    private void record(Object call) {
        calls.add(call);
        afterEachCall.run();
    }
}
