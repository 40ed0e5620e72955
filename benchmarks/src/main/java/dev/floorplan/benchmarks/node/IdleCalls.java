package dev.floorplan.benchmarks.node;

import dev.floorplan.benchmarks.table.Effort;
import dev.floorplan.benchmarks.table.Row;
import dev.floorplan.benchmarks.table.Units;
import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.node.Clause;
import dev.floorplan.mcptt.node.Host;
import dev.floorplan.mcptt.node.Port;
import dev.floorplan.mcptt.node.Server;
import dev.floorplan.mcptt.node.Timer;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.List;
import java.util.Random;

/** Weighs idle calls: the heap that stays in use after a full collection, with and without them. */
public final class IdleCalls {
    private static final int CLIENTS = 10;
    private static final int LIMIT = 4000;

    private IdleCalls() {}

    public static List<Row> measure(Effort effort) {
        Server[] calls = new Server[effort == Effort.FULL ? 100_000 : 10_000];
        Random random = new Random(1);
        long before = liveHeapWith(calls);
        for (int i = 0; i < calls.length; i++) {
            long[] clients = Calls.identifiers(random, CLIENTS);
            calls[i] = Calls.idle(clients, new DeafHost());
            // What a node keeps after use counts too.
            Calls.deliver(calls[i], clients[0], Calls.REQUEST);
            Calls.deliver(calls[i], clients[0], Calls.RELEASE);
        }
        double total = (double) (liveHeapWith(calls) - before);
        double each = total / calls.length;
        return List.of(new Row(
                "Memory of an idle call of " + CLIENTS + " clients",
                Units.size(total) + " for " + Units.count(calls.length) + " calls",
                "",
                Units.size(each),
                "at most 4 KB",
                Row.verdict(each <= LIMIT)));
    }

    private static long liveHeapWith(Server[] calls) {
        try {
            System.gc();
            return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
        } finally {
            Reference.reachabilityFence(calls);
        }
    }

    private static final class DeafHost implements Host<Server.Output> {
        @Override
        public void send(Port port, long peer, Message message, Clause clause) {}

        @Override
        public void startTimer(Timer timer, long millis) {}

        @Override
        public void stopTimer(Timer timer) {}

        @Override
        public void output(Server.Output output) {}
    }
}
