package dev.floorplan.benchmarks.node;

import dev.floorplan.mcptt.FloorGranted;
import dev.floorplan.mcptt.FloorIdle;
import dev.floorplan.mcptt.Indicators;
import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.node.Client;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** A client presses the button, is granted the floor, lets go and hears that the floor is idle. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class CycleBenchmark {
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
        Client client = generated;
        require(client.press(priority).isTaken());
        require(client.receive(Client.Ports.SERVER, granted).isTaken());
        require(client.letGo().isTaken());
        require(client.receive(Client.Ports.SERVER, idle).isTaken());
    }

    @Benchmark
    public void handWritten() {
        cycle(handWritten);
    }

    @Benchmark
    public void library() {
        cycle(library);
    }

    private void cycle(Talker talker) {
        require(talker.press(priority));
        require(talker.receive(granted));
        require(talker.letGo());
        require(talker.receive(idle));
    }

    static void require(boolean taken) {
        if (!taken) {
            throw new IllegalStateException("an event was not taken, so the benchmark does not measure what it says");
        }
    }
}
