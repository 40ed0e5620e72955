package dev.floorplan.mcptt.scenario;

import dev.floorplan.mcptt.OffNetworkState;
import dev.floorplan.mcptt.Urgency;
import dev.floorplan.mcptt.node.OffNetworkClient;
import java.util.ArrayList;
import java.util.List;

/** Three to five peers without a server. Several may talk at once for a while, so nothing is checked between events. */
final class OffNetworkCall extends SimulatedCall {
    private final List<Peer> peers = new ArrayList<>();

    OffNetworkCall(long seed, Tally tally) {
        super(seed, tally);
    }

    @Override
    void setUp() {
        boolean queueing = !oneIn(5);
        for (String name : List.of("A", "B", "C", "D", "E").subList(0, random.nextInt(3, 6))) {
            Peer peer = new Peer(
                    network,
                    name,
                    OffNetworkClient.Config.builder().queueing(queueing).queueLimit(2));
            peers.add(peer);
            peer.client.joinGroupCall();
        }
    }

    @Override
    void act() {
        Peer peer = anyOf(peers);
        if (oneIn(3)) {
            did(peer, "releases", peer.client.letGo());
        } else if (peer.state() == OffNetworkState.QUEUED) {
            did(peer, "position requests", peer.client.askPosition());
        } else {
            did(peer, "presses", peer.client.press(random.nextInt(3), oneIn(15) ? Urgency.EMERGENCY : Urgency.NORMAL));
        }
        for (Peer other : peers) {
            if (!oneIn(4)) {
                did(other, "acceptances", other.client.acceptOffer());
                did(other, "media packets", other.client.voiceReady());
            }
        }
    }

    @Override
    void windDown() {
        for (Peer peer : peers) {
            peer.client.acceptOffer();
            if (peer.client.voiceReady().isTaken()) {
                did(peer, "releases", peer.client.letGo());
            }
        }
    }

    @Override
    String unsettled() {
        return peers.stream()
                .filter(peer -> peer.state() != OffNetworkState.SILENCE)
                .map(peer -> peer + " stays in " + peer.state())
                .findFirst()
                .orElse(null);
    }

    /** Packets that are still on their way would start a call again, so the host passes none in. */
    @Override
    void hangUp() {
        for (Peer peer : peers) {
            peer.client.releaseCall();
            require(peer.state() == OffNetworkState.START_STOP && peer.queue().isEmpty(), () -> peer + " goes on");
        }
    }
}
