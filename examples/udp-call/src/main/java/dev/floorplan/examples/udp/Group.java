package dev.floorplan.examples.udp;

import dev.floorplan.examples.udp.host.UdpHost;
import dev.floorplan.mcptt.FloorRequest;
import dev.floorplan.mcptt.Profile;
import dev.floorplan.mcptt.node.Client;
import dev.floorplan.mcptt.node.Server;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A group's server. Its methods stand in for what lies outside floor control: SIP signalling and the media relay. */
final class Group extends Party<Server, Server.Output> {
    private final List<User> users = new ArrayList<>();
    private @Nullable Group above;
    private @Nullable Group below;

    Group(String name, long identifier, UdpHost host, Stage stage) throws IOException {
        super(name, identifier, host, stage, effects -> new Server(config(identifier), effects));
    }

    private static Server.Config config(long ssrc) {
        return Server.Config.builder()
                .ssrc(ssrc)
                .t1Millis(NEVER_MILLIS)
                .t2Seconds(NEVER_MILLIS / 1000)
                .t3Millis(NEVER_MILLIS)
                .t4Millis(NEVER_MILLIS)
                .t7Millis(NEVER_MILLIS)
                .t8Millis(NEVER_MILLIS)
                .t20Millis(NEVER_MILLIS)
                .build();
    }

    void admit(User user) throws InterruptedException {
        users.add(user);
        user.endpoint.connect(Client.Ports.SERVER, endpoint.address()).join();
        endpoint.connect(Server.Ports.PARTICIPANTS, user.identifier, user.endpoint.address())
                .join();
        user.act("joins group " + name, Client::joinCall);
        give(server -> server.join(user.identifier, user.profile()));
    }

    void mergeInto(Group controlling) throws InterruptedException {
        List<Server.Output> prepared = act("stops arbitrating (merge, step 1)", Server::prepareMerge);
        FloorRequest talker =
                find(prepared, Server.MergePrepared.class).orElseThrow().talker();
        above = controlling;
        controlling.below = this;
        endpoint.connect(Server.Ports.CONTROLLING, controlling.endpoint.address())
                .join();
        controlling
                .endpoint
                .connect(Server.Ports.PARTICIPANTS, identifier, endpoint.address())
                .join();
        Profile profile = Profile.builder()
                .ssrc(identifier)
                .userId("sip:group-" + name + "@example.org")
                .queueing(true)
                .maxPriority(255)
                .build();
        controlling.act(
                "takes in group " + name + (talker == null ? "" : ", which has a talker"),
                server -> server.joinGroup(identifier, profile, talker));
        act("hands over its queue (merge, step 2)", Server::finishMerge);
    }

    void split() throws InterruptedException {
        Group controlling = Objects.requireNonNull(above);
        above = null;
        controlling.below = null;
        act("arbitrates for itself again (split)", Server::split);
        controlling.act("lets group " + name + " go", server -> server.beginLeave(identifier));
        controlling.give(server -> server.finishLeave(identifier));
        endpoint.disconnect(controlling.endpoint.address()).join();
        controlling.endpoint.disconnect(endpoint.address()).join();
    }

    void hangUp() throws InterruptedException, IOException {
        give(Server::beginRelease);
        for (User user : users) {
            user.give(Client::beginRelease);
            user.give(Client::finishRelease);
            user.retire();
        }
        give(Server::finishRelease);
        retire();
        stage.note(name, "has released its call; no timer is left");
    }

    /** Carries one packet of a user's voice as far as the nodes allow. */
    void relayVoice(User speaker) throws InterruptedException {
        Set<String> listeners = new TreeSet<>();
        if (speaker.speak()) {
            relay(speaker, listeners);
        }
        stage.note(speaker.name, "talks, heard by " + (listeners.isEmpty() ? "nobody" : String.join(" ", listeners)));
    }

    private void relay(Party<?, ?> source, Set<String> listeners) throws InterruptedException {
        List<Server.Output> outputs = give(server -> server.mediaArrived(source.identifier));
        if (find(outputs, Server.ForwardMedia.class).isPresent()) {
            distribute(source.identifier, listeners);
            if (above != null) {
                above.relay(this, listeners);
            }
        }
    }

    private void distribute(@Nullable Long except, Set<String> listeners) throws InterruptedException {
        for (User user : users) {
            if (!Objects.equals(except, user.identifier) && user.hear()) {
                listeners.add(user.name);
            }
        }
        if (below != null && !Objects.equals(except, below.identifier)) {
            below.relayDown(listeners);
        }
    }

    private void relayDown(Set<String> listeners) throws InterruptedException {
        for (Server.Output output : give(Server::mediaArrivedFromControlling)) {
            if (output instanceof Server.ForwardMediaDown forward) {
                distribute(forward.talker(), listeners);
            }
        }
    }
}
