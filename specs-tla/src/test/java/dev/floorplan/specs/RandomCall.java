package dev.floorplan.specs;

import dev.floorplan.agent.value.TlaValue;
import dev.floorplan.mcptt.FloorRequest;
import dev.floorplan.mcptt.Profile;
import dev.floorplan.mcptt.node.Client;
import dev.floorplan.mcptt.node.Server;
import dev.floorplan.testkit.code.Effect;
import dev.floorplan.testkit.code.Event;
import dev.floorplan.testkit.code.GeneratedCode;
import dev.floorplan.testkit.random.Dice;
import dev.floorplan.testkit.trace.Recording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Three groups of generated Java nodes that talk, merge into a chain and split again, over links that lose, duplicate
 * and reorder. It only causes events and writes them down: what should come of them is for TLC to say.
 */
final class RandomCall {
    static final int GROUPS = 3;
    static final int CLIENTS = 12;

    private static final int STEPS = 700;
    private static final int LOSS_PERCENT = 8;
    private static final int DUPLICATE_PERCENT = 5;

    /** Identifiers are in the upper half of a u32, which TLC holds as negative numbers. */
    private static final long FIRST_ID = 0xfffffff0L - CLIENTS;

    /** A server or a client, and the server above it, if any. */
    private static final class Site {
        final long id;
        final Recording.Instance node;
        final boolean isServer;
        Site above;
        Profile profile;
        boolean leaving;

        /** From step 1 of a merge to step 2. */
        Server.MergePrepared prepared;

        Site(long id, Recording.Instance node, boolean isServer) {
            this.id = id;
            this.node = node;
            this.isServer = isServer;
        }
    }

    private record Packet(Site to, Event event) {}

    private final Dice dice;
    private final Recording recording;
    private final List<Site> servers = new ArrayList<>();
    private final List<Site> clients = new ArrayList<>();
    private final List<Packet> inFlight = new ArrayList<>();

    private RandomCall(GeneratedCode code, long seed) {
        this.dice = new Dice(seed);
        this.recording = new Recording("call of seed " + seed);
        for (int i = 0; i < GROUPS; i++) {
            String options = "[ssrc |-> %s, initialSequenceNumber |-> %s, ackPolicy |-> \"%s\", asksForAck |-> %s]"
                    .formatted(
                            i + 1,
                            dice.between(65_530, 65_535),
                            dice.pick(List.of("Immediate", "First", "All")),
                            dice.pick(List.of("{}", "{\"FloorIdle\", \"FloorTaken\", \"FloorGranted\"}")));
            servers.add(new Site(
                    i + 1, recording.add(code.node("Server"), "server " + i, TlaValue.parse(options), null), true));
        }
        for (int i = 0; i < CLIENTS; i++) {
            long id = FIRST_ID + i;
            TlaValue options = TlaValue.parse("[ssrc |-> " + (int) id + "]");
            Site client = new Site(id, recording.add(code.node("Client"), "client " + i, options, null), false);
            client.profile = profile(id).receiveOnly(dice.percent(10)).build();
            clients.add(client);
            join(client, servers.get(i % GROUPS));
        }
    }

    static Recording record(GeneratedCode code, long seed) {
        RandomCall call = new RandomCall(code, seed);
        while (call.recording.steps().size() < STEPS) {
            call.advance();
        }
        return call.recording;
    }

    private Profile.Builder profile(long id) {
        return Profile.builder()
                .ssrc(id)
                .userId("sip:" + id + "@example.org")
                .privacy(dice.percent(20))
                .queueing(dice.percent(85))
                .maxPriority(dice.percent(80) ? 255 : dice.below(256));
    }

    private void advance() {
        if (!inFlight.isEmpty() && dice.percent(inFlight.size() > CLIENTS ? 95 : 60)) {
            deliver();
            return;
        }
        int what = dice.below(100);
        if (what < 55) {
            act(dice.pick(clients));
        } else if (what < 80) {
            Site site = dice.pick(dice.percent(50) ? servers : clients);
            List<Event.Expiry> running = site.node.running();
            if (!running.isEmpty()) {
                take(site, dice.pick(running));
            }
        } else if (what < 84) {
            leaveOrReturn(dice.pick(clients));
        } else {
            int lower = 1 + dice.below(GROUPS - 1);
            mergeOrSplit(servers.get(lower), servers.get(lower - 1));
        }
    }

    private void deliver() {
        int at = dice.percent(70) ? 0 : dice.below(inFlight.size());
        Packet packet = dice.percent(DUPLICATE_PERCENT) ? inFlight.get(at) : inFlight.remove(at);
        if (!dice.percent(LOSS_PERCENT)) {
            take(packet.to(), packet.event());
        }
    }

    private void act(Site client) {
        switch (dice.below(8)) {
            case 0, 1, 2, 3 -> input(client, "Press", dice.percent(10) ? null : (Object) dice.below(256));
            case 4 -> input(client, "LetGo");
            case 5 -> input(client, "AcceptOffer");
            case 6 -> input(client, "AskPosition");
            default -> input(client, "VoiceReady");
        }
    }

    private void join(Site client, Site server) {
        client.above = server;
        client.leaving = false;
        input(client, "JoinCall");
        input(server, "Join", client.id, client.profile);
    }

    private void leaveOrReturn(Site client) {
        if (client.leaving) {
            input(client, "FinishRelease");
            input(client.above, "FinishLeave", client.id);
            join(client, dice.pick(servers));
        } else {
            client.leaving = true;
            input(client, "BeginRelease");
            input(client.above, "BeginLeave", client.id);
        }
    }

    /** Takes a group one stage on, so that other events come between the stages. */
    private void mergeOrSplit(Site group, Site upper) {
        if (group.above == null && group.prepared == null) {
            input(group, "PrepareMerge");
        } else if (group.above == null) {
            FloorRequest talker = group.prepared.talker();
            group.above = upper;
            input(upper, "JoinGroup", group.id, profile(group.id).build(), talker);
        } else if (group.prepared != null) {
            group.prepared = null;
            input(group, "FinishMerge");
        } else if (dice.percent(40)) {
            input(upper, "BeginLeave", group.id);
            input(upper, "FinishLeave", group.id);
            group.above = null;
            input(group, "Split");
        }
    }

    private void input(Site site, String name, Object... arguments) {
        take(site, new Event.Input(name, Arrays.asList(arguments)));
    }

    private void take(Site site, Event event) {
        for (Effect effect : site.node.take(event).outputs()) {
            if (effect instanceof Effect.Send send) {
                route(site, send);
            } else if (effect instanceof Effect.Notify notify
                    && notify.output() instanceof Server.MergePrepared prepared) {
                site.prepared = prepared;
            } else if (effect instanceof Effect.Notify notify && notify.output() instanceof Client.SendMedia) {
                inFlight.add(new Packet(site.above, new Event.Input("MediaArrived", List.of(site.id))));
            }
        }
    }

    private void route(Site from, Effect.Send send) {
        if (send.port().equals("participants")) {
            Stream.concat(servers.stream(), clients.stream())
                    .filter(site -> site.id == send.peer() && site.above == from)
                    .forEach(site -> inFlight.add(new Packet(
                            site, new Event.Receive(site.isServer ? "controlling" : "server", 0, send.message()))));
        } else if (from.above != null) {
            inFlight.add(new Packet(from.above, new Event.Receive("participants", from.id, send.message())));
        }
    }
}
