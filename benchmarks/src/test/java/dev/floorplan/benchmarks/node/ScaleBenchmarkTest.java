package dev.floorplan.benchmarks.node;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.mcptt.FloorGranted;
import dev.floorplan.mcptt.FloorIdle;
import dev.floorplan.mcptt.FloorQueuePositionInfo;
import dev.floorplan.mcptt.FloorTaken;
import dev.floorplan.mcptt.node.Server;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The benchmark does the work that its rows name. */
class ScaleBenchmarkTest {
    private final RecordingHost<Server.Output> host = new RecordingHost<>();
    private final ScaleBenchmark benchmark = new ScaleBenchmark();

    @BeforeEach
    void join() {
        benchmark.clients = 200;
        benchmark.setUp(host);
        host.calls.clear();
    }

    @Test
    void aGrantAndItsReleaseReachEveryClient() {
        benchmark.grant();
        assertThat(host.sent()).filteredOn(FloorGranted.class::isInstance).hasSize(1);
        assertThat(host.sent()).filteredOn(FloorTaken.class::isInstance).hasSize(199);
        assertThat(host.sent()).filteredOn(FloorIdle.class::isInstance).hasSize(200);
    }

    @Test
    void everyQueuedClientAsksItsPositionInTurn() {
        IntStream.range(0, ScaleBenchmark.QUEUED).forEach(turn -> benchmark.position());
        assertThat(host.sent())
                .map(message -> ((FloorQueuePositionInfo) message).queueInfo().position())
                .isEqualTo(
                        IntStream.rangeClosed(1, ScaleBenchmark.QUEUED).boxed().toList());
    }
}
