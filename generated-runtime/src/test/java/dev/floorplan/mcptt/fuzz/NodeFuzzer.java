package dev.floorplan.mcptt.fuzz;

import dev.floorplan.mcptt.AckPolicy;
import dev.floorplan.mcptt.FloorRequest;
import dev.floorplan.mcptt.Indicators;
import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.MessageCodec;
import dev.floorplan.mcptt.MessageType;
import dev.floorplan.mcptt.Profile;
import dev.floorplan.mcptt.Urgency;
import dev.floorplan.mcptt.node.Client;
import dev.floorplan.mcptt.node.Node;
import dev.floorplan.mcptt.node.OffNetworkClient;
import dev.floorplan.mcptt.node.Outcome;
import dev.floorplan.mcptt.node.Port;
import dev.floorplan.mcptt.node.Server;
import dev.floorplan.mcptt.scenario.ServerRules;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * A Jazzer target: packets, inputs and expiries in any order into a live node. It must throw nothing, keep to the
 * {@link StrictHost}'s contract and the {@link ServerRules}, and send only what can be encoded.
 */
public final class NodeFuzzer {
    private static final int PARTICIPANTS = 4;

    private final Script script;

    private NodeFuzzer(Script script) {
        this.script = script;
    }

    public static void fuzzerTestOneInput(byte[] input) {
        NodeFuzzer fuzzer = new NodeFuzzer(new Script(input));
        switch (fuzzer.script.below(4)) {
            case 0 -> fuzzer.client();
            case 1 -> fuzzer.offNetworkClient();
            default -> fuzzer.server();
        }
    }

    private void server() {
        StrictHost<Server.Output> host = new StrictHost<>();
        Server server = new Server(
                Server.Config.builder()
                        .ssrc(9)
                        .indicators(script.flag() ? new Indicators(script.octet() << 8) : null)
                        .queueCapacity(script.below(4))
                        .audioCutIn(script.flag())
                        .ackPolicy(script.oneOf(AckPolicy.values()))
                        .asksForAck(script.flag() ? Set.of(MessageType.FLOOR_TAKEN, MessageType.FLOOR_IDLE) : Set.of())
                        .build(),
                host);
        List<Supplier<Outcome>> inputs = List.of(
                () -> server.join(participant(), profile()),
                () -> server.joinWithRequest(participant(), profile(), script.octet()),
                () -> server.joinGroup(participant(), profile(), talker()),
                () -> server.upgradeToEmergency(participant()),
                () -> server.mediaArrived(participant()),
                () -> server.beginLeave(participant()),
                () -> server.finishLeave(participant()),
                server::startNonControlling,
                server::allGroupsAnswered,
                server::mediaArrivedFromControlling,
                server::prepareMerge,
                server::finishMerge,
                server::split,
                server::beginRelease,
                server::finishRelease);
        drive(server, host, inputs, () -> ServerRules.check(server.snapshot()));
    }

    private void client() {
        StrictHost<Client.Output> host = new StrictHost<>();
        Client client = new Client(Client.Config.builder().ssrc(0).build(), host);
        List<Supplier<Outcome>> inputs = List.of(
                () -> client.press(script.octet()),
                () -> client.implicitRequest(script.octet()),
                client::joinCall,
                client::grantedInAnswer,
                client::letGo,
                client::acceptOffer,
                client::askPosition,
                client::voiceReady,
                client::mediaArrived,
                client::beginRelease,
                client::finishRelease);
        drive(client, host, inputs, () -> {});
    }

    private void offNetworkClient() {
        StrictHost<OffNetworkClient.Output> host = new StrictHost<>();
        OffNetworkClient client = new OffNetworkClient(
                OffNetworkClient.Config.builder()
                        .ssrc(0)
                        .userId("u0")
                        .queueing(script.flag())
                        .queueLimit(2)
                        .privateCall(script.flag())
                        .build(),
                host);
        List<Supplier<Outcome>> inputs = List.of(
                () -> client.originateCall(script.octet(), urgency()),
                () -> client.press(script.octet(), urgency()),
                () -> client.mediaArrived(participant()),
                client::joinGroupCall,
                client::answerCall,
                client::releaseCall,
                client::letGo,
                client::acceptOffer,
                client::askPosition,
                client::voiceReady);
        drive(client, host, inputs, () -> {});
    }

    private <O> void drive(Node node, StrictHost<O> host, List<Supplier<Outcome>> inputs, Runnable rules) {
        while (script.hasMore()) {
            int choice = script.octet();
            switch (choice % 5) {
                case 0, 1 -> host.run(node, inputs.get(choice / 5 % inputs.size()));
                case 2 -> host.expire(node, choice / 5);
                default ->
                    receive(
                            node,
                            host,
                            node.ports().get(choice / 5 % node.ports().size()));
            }
            rules.run();
        }
    }

    private <O> void receive(Node node, StrictHost<O> host, Port port) {
        long peer = port.hasPeers() ? participant() : 0;
        for (Message message : MessageCodec.decodeAll(script.datagram()).messages()) {
            host.run(node, () -> node.receive(port, peer, message));
        }
    }

    private int participant() {
        return script.below(PARTICIPANTS);
    }

    private Urgency urgency() {
        return script.oneOf(Urgency.values());
    }

    private Profile profile() {
        int bits = script.octet();
        return Profile.builder()
                .ssrc(bits)
                .userId("u")
                .queueing((bits & 1) == 0)
                .maxPriority((bits & 2) == 0 ? Integer.valueOf(255) : null)
                .privacy((bits & 4) != 0)
                .initiator((bits & 8) != 0)
                .receiveOnly((bits & 0x30) == 0x30)
                .participantType((bits & 0xC0) == 0xC0 ? "t".repeat(244) : "unknown")
                .build();
    }

    private FloorRequest talker() {
        return MessageCodec.decodeAll(script.datagram()).messages().stream()
                .filter(FloorRequest.class::isInstance)
                .map(FloorRequest.class::cast)
                .findFirst()
                .orElse(null);
    }
}
