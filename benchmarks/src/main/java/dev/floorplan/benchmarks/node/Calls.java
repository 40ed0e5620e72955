package dev.floorplan.benchmarks.node;

import dev.floorplan.mcptt.FloorQueuePositionRequest;
import dev.floorplan.mcptt.FloorRelease;
import dev.floorplan.mcptt.FloorRequest;
import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.Profile;
import dev.floorplan.mcptt.node.Host;
import dev.floorplan.mcptt.node.Server;
import java.util.random.RandomGenerator;

/** Sets up the servers that are measured. */
final class Calls {
    static final Server.Config CONFIG = Server.Config.builder().ssrc(1).build();
    static final Message REQUEST = FloorRequest.builder().ssrc(2).priority(5).build();
    static final Message RELEASE = FloorRelease.builder().ssrc(2).build();
    static final Message POSITION_REQUEST =
            FloorQueuePositionRequest.builder().ssrc(2).build();

    private Calls() {}

    /** Random, as a host draws them. */
    static long[] identifiers(RandomGenerator random, int clients) {
        return random.longs(0, 1L << 32).distinct().limit(clients).toArray();
    }

    /** A call with an idle floor. Every client has its own profile and MCPTT ID. */
    static Server idle(long[] clients, Host<Server.Output> host) {
        Server server = new Server(CONFIG, host);
        for (long client : clients) {
            Profile profile = Profile.builder()
                    .ssrc(client)
                    .userId("sip:" + client + "@mcptt.example.org")
                    .queueing(true)
                    .maxPriority(100)
                    .build();
            CycleBenchmark.require(server.join(client, profile).isTaken());
        }
        return server;
    }

    static void deliver(Server server, long client, Message message) {
        CycleBenchmark.require(
                server.receive(Server.Ports.PARTICIPANTS, client, message).isTaken());
    }
}
