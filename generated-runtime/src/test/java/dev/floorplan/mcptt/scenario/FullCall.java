package dev.floorplan.mcptt.scenario;

import dev.floorplan.mcptt.AckPolicy;
import dev.floorplan.mcptt.FloorDeny;
import dev.floorplan.mcptt.FloorRequest;
import dev.floorplan.mcptt.FloorTaken;
import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.MessageCodec;
import dev.floorplan.mcptt.Profile;
import dev.floorplan.mcptt.QueueingCapability;
import dev.floorplan.mcptt.TrackInfo;
import dev.floorplan.mcptt.node.Clause;
import dev.floorplan.mcptt.node.Host;
import dev.floorplan.mcptt.node.Port;
import dev.floorplan.mcptt.node.Server;
import dev.floorplan.mcptt.node.Timer;
import java.util.List;
import java.util.stream.LongStream;

/** Fills one server with participants, requests and references, and prints what happened. {@link LimitsTest} runs it in a small heap. */
final class FullCall implements Host<Server.Output> {
    private static final long FUNCTION = 0;
    private static final long TALKER = 1;
    private static final Profile PROFILE =
            Profile.builder().ssrc(1).userId("u".repeat(255)).queueing(true).build();

    private final Server server = new Server(
            Server.Config.builder()
                    .ssrc(1)
                    .queueCapacity(4000)
                    .ackPolicy(AckPolicy.ALL)
                    .build(),
            this);
    private Message lastSent;
    private int sentUp;
    private int released;

    public static void main(String[] args) {
        FullCall call = new FullCall();
        call.fill();
        call.merge();
        call.splitAndRelease();
    }

    private void fill() {
        server.joinGroup(FUNCTION, PROFILE, null);
        long joined = 1;
        while (server.join(joined, PROFILE.withUserId("u".repeat(255))).isTaken()) {
            joined++;
        }
        System.out.println("joined: " + joined);
        System.out.println("one more: " + server.join(joined, PROFILE));

        server.receive(
                Server.Ports.PARTICIPANTS,
                TALKER,
                FloorRequest.builder().ssrc(1).build());
        for (long client = 0; !(lastSent instanceof FloorDeny); client++) {
            server.receive(Server.Ports.PARTICIPANTS, FUNCTION, deepRequest(client));
        }
        System.out.println("queued: " + server.snapshot().queue().size());
        System.out.println("one more: denied with cause "
                + ((FloorDeny) lastSent).reason().cause().code());
    }

    /** With room for just the reference that the merge adds, and no part shared with another request. */
    private static Message deepRequest(long client) {
        List<Long> references =
                LongStream.range(0, 62).map(hop -> 1000 + client + hop).boxed().toList();
        return Network.decode(MessageCodec.encode(FloorRequest.builder()
                .ssrc(client)
                .userId("u".repeat(255))
                .trackInfo(new TrackInfo(QueueingCapability.SUPPORTED, "", references))
                .build()));
    }

    private void merge() {
        server.prepareMerge();
        server.finishMerge();
        System.out.println("requests passed up at the merge: " + sentUp);
        System.out.println("one more: " + server.join(1_000_000, PROFILE));

        for (int round = 0; round < 2; round++) {
            server.receive(
                    Server.Ports.CONTROLLING,
                    FloorTaken.builder().ssrc(2).ackRequired(true).build());
        }
        System.out.println("acknowledgements awaited: "
                + server.snapshot().serverInterface().rounds().size());
    }

    private void splitAndRelease() {
        server.split();
        System.out.println(
                "queued after the split: " + server.snapshot().queue().size());
        server.beginRelease();
        server.finishRelease();
        System.out.println("released: " + released);
    }

    @Override
    public void send(Port port, long peer, Message message, Clause clause) {
        MessageCodec.encode(message);
        lastSent = message;
        sentUp += port.hasPeers() ? 0 : 1;
    }

    @Override
    public void startTimer(Timer timer, long millis) {}

    @Override
    public void stopTimer(Timer timer) {}

    @Override
    public void output(Server.Output output) {
        released += output instanceof Server.ParticipantReleased ? 1 : 0;
    }
}
