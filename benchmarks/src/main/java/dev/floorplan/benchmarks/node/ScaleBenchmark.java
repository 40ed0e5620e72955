package dev.floorplan.benchmarks.node;

import dev.floorplan.mcptt.node.Host;
import dev.floorplan.mcptt.node.Server;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** A server's work in a small call and in a large one. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class ScaleBenchmark {
    static final int QUEUED = 20;

    @Param({"200", "2000"})
    public int clients;

    private long[] identifiers;
    private Server idle;
    private Server busy;
    private int turn;

    @Setup
    public void join(Blackhole sink) {
        setUp(new SinkHost<>(sink));
    }

    void setUp(Host<Server.Output> host) {
        identifiers = Calls.identifiers(new Random(1), clients);
        idle = Calls.idle(identifiers, host);
        busy = Calls.idle(identifiers, host);
        for (int i = 0; i <= QUEUED; i++) {
            Calls.deliver(busy, identifiers[i], Calls.REQUEST);
        }
    }

    /** The clients take turns. The release is part of it: everyone is told Floor Taken, and then Floor Idle. */
    @Benchmark
    public void grant() {
        turn = turn + 1 < clients ? turn + 1 : 0;
        Calls.deliver(idle, identifiers[turn], Calls.REQUEST);
        Calls.deliver(idle, identifiers[turn], Calls.RELEASE);
    }

    /** The queued clients take turns. */
    @Benchmark
    public void position() {
        turn = turn < QUEUED ? turn + 1 : 1;
        Calls.deliver(busy, identifiers[turn], Calls.POSITION_REQUEST);
    }
}
