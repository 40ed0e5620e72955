package dev.floorplan.mcptt.scenario;

import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.ParticipantState;
import dev.floorplan.mcptt.node.Clause;
import dev.floorplan.mcptt.node.Client;
import dev.floorplan.mcptt.node.Node;
import dev.floorplan.mcptt.node.Outcome;
import dev.floorplan.mcptt.node.Port;

/** An on-network client. */
final class Member extends Station<Client.Output> {
    final Client client;
    final Group group;

    Member(Group group, String name, Client.Config.Builder config) {
        super(group.network, name);
        this.group = group;
        this.client = new Client(config.ssrc(ssrc).build(), this);
    }

    ParticipantState state() {
        return client.snapshot().participant().state();
    }

    /** Step 2 of the release. The host then closes the socket, or a late packet would pass for the next call's first. */
    void hangUp() {
        client.finishRelease();
        deaf = true;
    }

    /** Sends a message of the test's own making, which the ladder leaves out. */
    void inject(Message message) {
        network.carry(this, group, message);
    }

    @Override
    Node node() {
        return client;
    }

    @Override
    Outcome receive(Station<?> from, Message message) {
        return client.receive(Client.Ports.SERVER, message);
    }

    @Override
    void receiveMedia(Station<?> from) {
        client.mediaArrived();
    }

    @Override
    public void send(Port port, long peer, Message message, Clause clause) {
        network.send(this, group, message);
    }

    @Override
    public void output(Client.Output output) {
        super.output(output);
        if (output instanceof Client.SendMedia) {
            network.sendMedia(this, group);
        }
    }
}
