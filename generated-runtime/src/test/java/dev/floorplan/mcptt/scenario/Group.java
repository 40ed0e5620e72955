package dev.floorplan.mcptt.scenario;

import dev.floorplan.mcptt.FloorRequest;
import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.Profile;
import dev.floorplan.mcptt.node.Clause;
import dev.floorplan.mcptt.node.Node;
import dev.floorplan.mcptt.node.Outcome;
import dev.floorplan.mcptt.node.Port;
import dev.floorplan.mcptt.node.Server;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A group's server in either role, with the signalling that merges and splits it. */
final class Group extends Station<Server.Output> {
    final Server server;
    final Map<Long, Station<?>> participants = new LinkedHashMap<>();
    /** Null unless the group is merged into another. */
    Group controlling;
    /** What step 1 of the last merge reported. */
    FloorRequest talker;

    Group(Network network, String name, Server.Config.Builder config) {
        super(network, name);
        this.server = new Server(config.ssrc(ssrc).build(), this);
    }

    Outcome admit(Member member, Profile profile) {
        participants.put(member.id, member);
        member.client.joinCall();
        return server.join(member.id, profile);
    }

    Outcome admitGroup(Station<?> group, Profile profile, FloorRequest itsTalker) {
        participants.put(group.id, group);
        return server.joinGroup(group.id, profile, itsTalker);
    }

    /** What signalling does between the two steps of a merge. */
    Outcome joinAsParticipant(Group host) {
        controlling = host;
        return host.admitGroup(this, profile(), talker);
    }

    /** Ends the merge at both servers at once. */
    void split() {
        server.split();
        controlling.server.beginLeave(id);
        controlling.server.finishLeave(id);
        controlling = null;
    }

    /** The names of the clients in the queue, whether it is active or passive. */
    List<String> queue() {
        return server.snapshot().queue().stream()
                .map(claim -> network.stations().get((int) claim.request().ssrc() - 1).name)
                .toList();
    }

    @Override
    Node node() {
        return server;
    }

    @Override
    Outcome receive(Station<?> from, Message message) {
        return from == controlling
                ? server.receive(Server.Ports.CONTROLLING, message)
                : server.receive(Server.Ports.PARTICIPANTS, from.id, message);
    }

    @Override
    void receiveMedia(Station<?> from) {
        if (from == controlling) {
            server.mediaArrivedFromControlling();
        } else {
            server.mediaArrived(from.id);
        }
    }

    @Override
    public void send(Port port, long peer, Message message, Clause clause) {
        Station<?> to = port.hasPeers() ? participants.get(peer) : controlling;
        if (to == null) {
            throw new AssertionError(name + " sent " + message + " to nobody in " + clause);
        }
        network.send(this, to, message);
    }

    @Override
    public void output(Server.Output output) {
        super.output(output);
        if (output instanceof Server.MergePrepared prepared) {
            talker = prepared.talker();
        } else if (output instanceof Server.ParticipantReleased released) {
            participants.remove(released.participant());
        } else if (output instanceof Server.ForwardMediaDown down) {
            sendMediaToAllBut(down.talker());
        } else if (output instanceof Server.ForwardMedia forward) {
            sendMediaToAllBut(forward.participant());
            if (controlling != null) {
                network.sendMedia(this, controlling);
            }
        }
    }

    private void sendMediaToAllBut(Long source) {
        participants.forEach((participant, station) -> {
            if (!participant.equals(source)) {
                network.sendMedia(this, station);
            }
        });
    }
}
