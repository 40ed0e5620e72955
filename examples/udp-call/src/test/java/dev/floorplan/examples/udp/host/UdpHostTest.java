package dev.floorplan.examples.udp.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.floorplan.mcptt.FloorGranted;
import dev.floorplan.mcptt.FloorIdle;
import dev.floorplan.mcptt.FloorRelease;
import dev.floorplan.mcptt.FloorRequest;
import dev.floorplan.mcptt.FloorTaken;
import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.MessageCodec;
import dev.floorplan.mcptt.Urgency;
import dev.floorplan.mcptt.node.Client;
import dev.floorplan.mcptt.node.Host;
import dev.floorplan.mcptt.node.Node;
import dev.floorplan.mcptt.node.OffNetworkClient;
import dev.floorplan.mcptt.node.Outcome;
import dev.floorplan.mcptt.node.Server;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Runs a client against sockets that play its server and a stranger. */
@Timeout(60)
class UdpHostTest {
    private static final int NEVER = 600_000;
    private static final Message IDLE = FloorIdle.builder().ssrc(1).build();
    private static final Message GRANTED = FloorGranted.builder().ssrc(1).build();

    /** Outputs, reasons for drops, and failures, in order. */
    private final BlockingQueue<Object> heard = new LinkedBlockingQueue<>();

    private UdpHost host;
    private DatagramChannel server;
    private DatagramChannel stranger;

    @BeforeEach
    void start() throws IOException {
        server = socket(0);
        stranger = socket(0);
        host = UdpHost.start(new Observer() {
            @Override
            public void dropped(Endpoint<?> at, String reason) {
                heard.add(reason);
            }

            @Override
            public void failed(Exception failure) {
                heard.add(failure);
            }
        });
    }

    @AfterEach
    void stop() throws IOException {
        host.close();
        server.close();
        stranger.close();
    }

    private static DatagramChannel socket(int port) throws IOException {
        return DatagramChannel.open().bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
    }

    private static InetSocketAddress address(DatagramChannel socket) throws IOException {
        return (InetSocketAddress) socket.getLocalAddress();
    }

    private static void send(DatagramChannel from, Endpoint<?> to, Message... messages) throws IOException {
        from.send(ByteBuffer.wrap(MessageCodec.encodeAll(List.of(messages))), to.address());
    }

    private static Message next(DatagramChannel socket) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(1500);
        socket.receive(buffer);
        return MessageCodec.decodeAll(buffer.flip()).messages().get(0);
    }

    private Endpoint<Client> client(int t101Millis, Consumer<Client.Output> outputs) throws IOException {
        Client.Config config = Client.Config.builder()
                .ssrc(2)
                .t101Millis(t101Millis)
                .t100Millis(NEVER)
                .build();
        Endpoint<Client> client = host.open((Host<Client.Output> effects) -> new Client(config, effects), outputs);
        client.connect(Client.Ports.SERVER, address(server)).join();
        client.submit(Client::joinCall).join();
        return client;
    }

    @Test
    void onlyKnownPeersAreHeardOnLoopback() throws IOException, InterruptedException {
        Endpoint<Client> client = client(NEVER, heard::add);
        assertThat(client.address().getAddress().isLoopbackAddress()).isTrue();

        send(stranger, client, IDLE);
        assertThat(heard.take()).isEqualTo("a datagram from " + address(stranger) + ", which is no peer of this call");
        send(server, client, IDLE);
        assertThat(heard.take()).isEqualTo(new Client.NobodyTalks());

        assertThat(client.disconnect(address(server)).join()).isTrue();
        send(server, client, IDLE);
        assertThat(heard.take()).asString().endsWith("no peer of this call");
        client.submit(node -> node.press(1)).join();
        assertThat(heard.take()).isEqualTo("FLOOR_REQUEST for server[0]: not connected");
    }

    @Test
    void aFaultyDatagramIsReportedAndTheCallGoesOn() throws IOException, InterruptedException {
        Endpoint<Client> client = client(NEVER, heard::add);
        for (int length : new int[] {0, 3, 9000}) {
            server.send(ByteBuffer.allocate(length), client.address());
            assertThat(heard.take()).asString().startsWith("a message from " + address(server));
        }
        send(server, client, FloorTaken.builder().ssrc(1).build(), IDLE);
        assertThat(heard.take()).isInstanceOf(Client.SomeoneTalks.class);
        assertThat(heard.take()).isInstanceOf(Client.NobodyTalks.class);
    }

    @Test
    void timersRepeatARequestUntilTheClientGivesUp() throws IOException, InterruptedException {
        client(10, heard::add).submit(node -> node.press(1)).join();
        assertThat(List.of(next(server), next(server), next(server))).hasOnlyElementsOfType(FloorRequest.class);
        assertThat(heard.take()).isInstanceOf(Client.RequestTimedOut.class);
    }

    @Test
    void aStoppedTimerNeverFires() {
        List<String> fired = new ArrayList<>();
        Deadlines deadlines = new Deadlines();
        Deadlines.Deadline[] second = new Deadlines.Deadline[1];
        deadlines.start(-3, () -> deadlines.cancel(second[0]));
        second[0] = deadlines.start(-2, () -> fired.add("cancelled when it was already due"));
        deadlines.start(-1, () -> fired.add("due"));
        deadlines.start(NEVER, () -> fired.add("not due"));
        deadlines.runDue(Runnable::run);
        assertThat(fired).containsExactly("due");
        assertThat(deadlines.millisUntilNext()).isPositive();
    }

    @Test
    void anOutputHandlerThatThrowsStopsNeitherTheEventNorTheHost() throws IOException, InterruptedException {
        Endpoint<Client> client = client(NEVER, output -> {
            throw new UnsupportedOperationException();
        });
        client.submit(node -> node.press(1)).join();
        send(server, client, GRANTED);
        assertThat(heard.take()).isInstanceOf(UnsupportedOperationException.class);
        assertThat(client.submit(Client::letGo).join().isTaken()).isTrue();
        assertThat(List.of(next(server), next(server))).last().isInstanceOf(FloorRelease.class);
    }

    @Test
    void aFullInboxRefusesAndShutdownFinishesWhatItAccepted() throws IOException {
        Endpoint<Client> client = client(NEVER, heard::add);
        CompletableFuture<Boolean> entered = new CompletableFuture<>();
        CompletableFuture<Boolean> gate = new CompletableFuture<>();
        CompletableFuture<Boolean> blocker = client.submit(node -> {
            entered.complete(true);
            gate.join();
            host.close();
            return true;
        });
        entered.join();
        List<CompletableFuture<Outcome>> accepted = new ArrayList<>();
        try {
            for (int i = 0; i < UdpHost.INBOX_CAPACITY; i++) {
                accepted.add(client.submit(Client::mediaArrived));
            }
            assertThatExceptionOfType(RejectedExecutionException.class)
                    .isThrownBy(() -> client.submit(Client::letGo).join())
                    .withMessageStartingWith("the inbox is full");
        } finally {
            gate.complete(true);
        }
        host.close();
        assertThat(blocker).isCompletedWithValue(true);
        assertThat(accepted).allMatch(result -> result.getNow(null).isTaken());
    }

    @Test
    void shutdownLeavesNoSocketOrThreadAndTakesNothingMore() throws IOException {
        Endpoint<Client> client = client(NEVER, heard::add);
        Thread thread = client.submit(node -> Thread.currentThread()).join();
        client.submit(node -> node.press(1)).join();
        host.close();

        assertThat(thread.isAlive()).isFalse();
        socket(client.address().getPort()).close();
        assertThatThrownBy(() -> client.submit(Node::runningTimers).join()).hasMessage("the host is closed");
        assertThatIllegalStateException().isThrownBy(() -> client(NEVER, heard::add));
    }

    @Test
    void closingOneEndpointLeavesTheOthers() throws IOException, InterruptedException {
        Endpoint<Client> closed = client(NEVER, heard::add);
        Endpoint<Client> open = client(NEVER, heard::add);
        closed.close();
        assertThatThrownBy(() -> closed.submit(Client::letGo).join()).hasRootCauseMessage("the endpoint is closed");
        send(server, open, IDLE);
        assertThat(heard.take()).isEqualTo(new Client.NobodyTalks());
    }

    @Test
    void aParticipantCannotBeGivenASecondAddressNorAnAddressTwoParticipants() throws IOException {
        Server.Config config = Server.Config.builder().ssrc(1).build();
        Endpoint<Server> group = host.open((Host<Server.Output> effects) -> new Server(config, effects), heard::add);
        group.connect(Server.Ports.PARTICIPANTS, 7, address(server)).join();
        assertThatThrownBy(() -> group.connect(Server.Ports.PARTICIPANTS, 7, address(stranger))
                        .join())
                .hasRootCauseMessage("participants[7] already has an address");
        assertThatThrownBy(() -> group.connect(Server.Ports.PARTICIPANTS, 8, address(server))
                        .join())
                .hasRootCauseMessage(address(server) + " is already a peer");
    }

    @Test
    void anOffNetworkClientReachesEveryMember() throws IOException {
        OffNetworkClient.Config config = OffNetworkClient.Config.builder()
                .ssrc(3)
                .userId("sip:a1@example.org")
                .build();
        Endpoint<OffNetworkClient> client =
                host.open((Host<OffNetworkClient.Output> effects) -> new OffNetworkClient(config, effects), heard::add);
        client.connect(OffNetworkClient.Ports.MEMBERS, address(server)).join();
        client.connect(OffNetworkClient.Ports.MEMBERS, address(stranger)).join();
        client.submit(node -> node.originateCall(1, Urgency.NORMAL)).join();
        assertThat(next(server)).isInstanceOf(FloorGranted.class).isEqualTo(next(stranger));
    }
}
