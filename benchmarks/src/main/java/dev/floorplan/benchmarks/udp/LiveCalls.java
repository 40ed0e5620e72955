package dev.floorplan.benchmarks.udp;

import dev.floorplan.examples.udp.host.Endpoint;
import dev.floorplan.examples.udp.host.UdpHost;
import dev.floorplan.mcptt.Profile;
import dev.floorplan.mcptt.node.Client;
import dev.floorplan.mcptt.node.Host;
import dev.floorplan.mcptt.node.Server;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Calls with the default timers, whose servers run in one {@link UdpHost} and whose clients run in another. */
final class LiveCalls {
    static final int CLIENTS = 3;

    private static final Server.Config SERVER = Server.Config.builder().ssrc(0).build();

    private final List<Talker> talkers = new ArrayList<>();

    LiveCalls(UdpHost servers, UdpHost clients, int calls) throws IOException {
        for (int call = 0; call < calls; call++) {
            Endpoint<Server> server =
                    servers.open((Host<Server.Output> host) -> new Server(SERVER, host), output -> {});
            for (long ssrc = 1; ssrc <= CLIENTS; ssrc++) {
                talkers.add(new Talker(clients, server, ssrc));
            }
        }
    }

    int talkers() {
        return talkers.size();
    }

    /** From a client's press to its hearing of the grant. It has let go, and the floor is idle, when this returns. */
    long requestToGrantNanos(int talker) {
        return talkers.get(talker).talk();
    }

    /** Its fields are used on the clients' thread only. */
    private static final class Talker {
        private final Endpoint<Client> endpoint;
        private CompletableFuture<Long> turn = CompletableFuture.completedFuture(0L);
        private long pressed;
        private long waited;

        Talker(UdpHost clients, Endpoint<Server> server, long ssrc) throws IOException {
            Client.Config config = Client.Config.builder().ssrc(ssrc).build();
            Profile profile = Profile.builder()
                    .ssrc(ssrc)
                    .userId("sip:" + ssrc + "@mcptt.example.org")
                    .build();
            endpoint = clients.open((Host<Client.Output> host) -> new Client(config, host), this::hear);
            endpoint.connect(Client.Ports.SERVER, server.address()).join();
            endpoint.submit(Client::joinCall).join();
            server.connect(Server.Ports.PARTICIPANTS, ssrc, endpoint.address()).join();
            server.submit(node -> node.join(ssrc, profile)).join();
        }

        long talk() {
            CompletableFuture<Long> result = new CompletableFuture<>();
            endpoint.submit(client -> {
                        turn = result;
                        waited = 0;
                        pressed = System.nanoTime();
                        return client.press(5);
                    })
                    .join();
            return result.orTimeout(30, TimeUnit.SECONDS).join();
        }

        @SuppressWarnings("FutureReturnValueIgnored") // If the release fails, the turn times out.
        private void hear(Client.Output output) {
            if (output instanceof Client.PermissionGranted) {
                waited = System.nanoTime() - pressed;
                endpoint.submit(Client::letGo);
            } else if (output instanceof Client.NobodyTalks && waited > 0) {
                turn.complete(waited);
            }
        }
    }
}
