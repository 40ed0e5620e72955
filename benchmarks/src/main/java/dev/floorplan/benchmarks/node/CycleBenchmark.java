package dev.floorplan.benchmarks.node;

import dev.floorplan.mcptt.FloorGranted;
import dev.floorplan.mcptt.FloorIdle;
import dev.floorplan.mcptt.Indicators;
import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.node.Client;
import dev.floorplan.mcptt.node.Outcome;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/**
 * A client presses the button, is granted the floor, lets go and hears that the floor is idle.
 *
 * <p>A host gets each event on its own, so each is delivered by a call that is not inlined. The "fused" methods show why
 * that matters: with all four in one method, the compiler works out the hand-written client's states and drops its switch.
 */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class CycleBenchmark {
    private static final int EVENTS = 4;

    private Integer priority;
    private Message granted;
    private Message idle;

    private Client generated;
    private SwitchTalker handWritten;
    private LibraryTalker library;

    @Setup
    public void join(Blackhole sink) {
        Indicators normal = Indicators.NORMAL_CALL;
        priority = 5;
        granted = FloorGranted.builder()
                .ssrc(1)
                .duration(30)
                .priority(5)
                .indicators(normal)
                .build();
        idle = FloorIdle.builder().ssrc(1).sequenceNumber(7).indicators(normal).build();
        Client.Config config =
                Client.Config.builder().ssrc(0xcafe_f00dL).indicators(normal).build();
        SinkHost<Client.Output> host = new SinkHost<>(sink);
        generated = new GeneratedTalker(config, host).client;
        handWritten = new SwitchTalker(config, host);
        library = new LibraryTalker(config, host);
    }

    @Benchmark
    public void generated() {
        for (int event = 0; event < EVENTS; event++) {
            deliverAlone(generated, event);
        }
    }

    @Benchmark
    public void handWritten() {
        for (int event = 0; event < EVENTS; event++) {
            deliverAlone(handWritten, event);
        }
    }

    @Benchmark
    public void library() {
        for (int event = 0; event < EVENTS; event++) {
            deliverAlone(library, event);
        }
    }

    @Benchmark
    public void generatedFused() {
        require(generated.press(priority).isTaken());
        require(generated.receive(Client.Ports.SERVER, granted).isTaken());
        require(generated.letGo().isTaken());
        require(generated.receive(Client.Ports.SERVER, idle).isTaken());
    }

    @Benchmark
    public void handWrittenFused() {
        require(handWritten.press(priority));
        require(handWritten.receive(granted));
        require(handWritten.letGo());
        require(handWritten.receive(idle));
    }

    @CompilerControl(CompilerControl.Mode.DONT_INLINE)
    private void deliverAlone(Client client, int event) {
        Outcome outcome =
                switch (event) {
                    case 0 -> client.press(priority);
                    case 2 -> client.letGo();
                    default -> client.receive(Client.Ports.SERVER, event == 1 ? granted : idle);
                };
        require(outcome.isTaken());
    }

    @CompilerControl(CompilerControl.Mode.DONT_INLINE)
    private void deliverAlone(Talker talker, int event) {
        boolean taken =
                switch (event) {
                    case 0 -> talker.press(priority);
                    case 2 -> talker.letGo();
                    default -> talker.receive(event == 1 ? granted : idle);
                };
        require(taken);
    }

    static void require(boolean taken) {
        if (!taken) {
            throw new IllegalStateException("an event was not taken, so the benchmark does not measure what it says");
        }
    }
}
