package dev.floorplan.benchmarks.udp;

import dev.floorplan.benchmarks.table.Effort;
import dev.floorplan.benchmarks.table.Row;
import dev.floorplan.benchmarks.table.Samples;
import dev.floorplan.benchmarks.table.Units;
import dev.floorplan.examples.udp.host.UdpHost;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Times one request at a time, each by a random client of a random call, in blocks that alternate with an echo's. */
public final class LatencyRows {
    private static final int CALLS = 1000;
    private static final int BLOCK = 1000;
    private static final int WARM_UP_BLOCKS = 20;

    private LatencyRows() {}

    public static List<Row> measure(Effort effort) throws IOException {
        int blocks = 10 * effort.rounds();
        double[] grants = new double[blocks * BLOCK];
        double[] echoes = new double[blocks * BLOCK];
        Random random = new Random(1);
        try (UdpHost servers = UdpHost.start();
                UdpHost clients = UdpHost.start();
                Echo echo = new Echo()) {
            LiveCalls calls = new LiveCalls(servers, clients, CALLS);
            // The warm-up's samples are overwritten.
            for (int block = -WARM_UP_BLOCKS; block < blocks; block++) {
                int first = Math.max(0, block) * BLOCK;
                for (int i = first; i < first + BLOCK; i++) {
                    grants[i] = (double) calls.requestToGrantNanos(random.nextInt(calls.talkers()));
                }
                for (int i = first; i < first + BLOCK; i++) {
                    echoes[i] = (double) echo.roundTripNanos();
                }
            }
        }
        String work =
                "Request to grant over UDP, " + Units.count(CALLS) + " calls of " + LiveCalls.CLIENTS + ", median";
        return List.of(row(work, grants, echoes, 50), row("The same, 99th percentile", grants, echoes, 99));
    }

    private static Row row(String work, double[] grants, double[] echoes, int percent) {
        double grant = Samples.percentile(Arrays.stream(grants), percent);
        double echo = Samples.percentile(Arrays.stream(echoes), percent);
        return Row.beside(work, Units.time(grant), "a bare echo: " + Units.time(echo), grant / echo);
    }
}
