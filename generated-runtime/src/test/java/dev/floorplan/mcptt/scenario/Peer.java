package dev.floorplan.mcptt.scenario;

import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.OffNetworkRequest;
import dev.floorplan.mcptt.OffNetworkState;
import dev.floorplan.mcptt.node.Clause;
import dev.floorplan.mcptt.node.Node;
import dev.floorplan.mcptt.node.OffNetworkClient;
import dev.floorplan.mcptt.node.Outcome;
import dev.floorplan.mcptt.node.Port;
import java.util.List;

/** An off-network client. Every other station of its network is a member of the call. */
final class Peer extends Station<OffNetworkClient.Output> {
    final OffNetworkClient client;

    Peer(Network network, String name, OffNetworkClient.Config.Builder config) {
        super(network, name);
        this.client = new OffNetworkClient(config.ssrc(ssrc).userId(userId()).build(), this);
    }

    OffNetworkState state() {
        return client.snapshot().offNetwork().state();
    }

    List<String> queue() {
        return client.snapshot().offNetwork().queue().stream()
                .map(OffNetworkRequest::userId)
                .toList();
    }

    @Override
    Node node() {
        return client;
    }

    @Override
    Outcome receive(Station<?> from, Message message) {
        return client.receive(OffNetworkClient.Ports.MEMBERS, message);
    }

    @Override
    void receiveMedia(Station<?> from) {
        client.mediaArrived(from.ssrc);
    }

    @Override
    public void send(Port port, long peer, Message message, Clause clause) {
        network.multicast(this, message);
    }

    @Override
    public void output(OffNetworkClient.Output output) {
        super.output(output);
        if (output instanceof OffNetworkClient.SendMedia) {
            network.stations().stream().filter(to -> to != this).forEach(to -> network.sendMedia(this, to));
        }
    }
}
