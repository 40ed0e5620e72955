package dev.floorplan.mcptt.scenario;

import dev.floorplan.mcptt.AckPolicy;
import dev.floorplan.mcptt.ArbiterState;
import dev.floorplan.mcptt.Indicators;
import dev.floorplan.mcptt.MessageType;
import dev.floorplan.mcptt.ParticipantState;
import dev.floorplan.mcptt.Profile;
import dev.floorplan.mcptt.node.Client;
import dev.floorplan.mcptt.node.Server;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Two or three groups whose clients join, talk and leave, while the groups merge, also in chains, and split. */
final class OnNetworkCall extends SimulatedCall {
    private static final int MAX_SIGNALLING_MILLIS = 400;
    private static final List<Integer> PRIORITIES = Arrays.asList(null, 1, 2, 2, 3, 200, 250);
    private static final Server.Snapshot NO_CALL =
            new Group(new Network(null, null), "S", Server.Config.builder()).server.snapshot();
    private static final Client.Snapshot NO_CLIENT = new Member(
                    new Group(new Network(null, null), "S", Server.Config.builder()), "A", Client.Config.builder())
            .client.snapshot();

    private final List<Group> groups = new ArrayList<>();
    private final List<Member> members = new ArrayList<>();
    /** The groups that are in the middle of a merge or a split, with the group above each. */
    private final Map<Group, Group> changing = new HashMap<>();

    OnNetworkCall(long seed, Tally tally) {
        super(seed, tally);
    }

    @Override
    void setUp() {
        for (String name : List.of("S", "G", "H").subList(0, random.nextInt(2, 4))) {
            boolean temporary = oneIn(8);
            Group group = new Group(
                    network, name, anyOptions().indicators(temporary ? Indicators.TEMPORARY_GROUP_CALL : null));
            groups.add(group);
            join(group);
            join(group);
            if (temporary) {
                network.schedule(random.nextInt(4000), group, group.server::allGroupsAnswered);
            }
        }
    }

    private Server.Config.Builder anyOptions() {
        Set<MessageType> asksForAck = Set.of(
                MessageType.FLOOR_GRANTED,
                MessageType.FLOOR_TAKEN,
                MessageType.FLOOR_IDLE,
                MessageType.FLOOR_DENY,
                MessageType.FLOOR_QUEUE_POSITION_INFO);
        return Server.Config.builder()
                .queueCapacity(oneIn(4) ? 2 : 250)
                .audioCutIn(oneIn(20))
                .asksForAck(oneIn(3) ? asksForAck : Set.of())
                .ackPolicy(anyOf(List.of(AckPolicy.values())))
                .initialSequenceNumber(oneIn(4) ? 65_530 : 0)
                .t2Seconds(oneIn(3) ? 2 : 30)
                .c7Limit(3);
    }

    @Override
    void act() {
        Member member = anyOf(members);
        int choice = random.nextInt(100);
        if (choice < 70) {
            use(member);
        } else if (choice < 75) {
            join(anyOf(groups));
        } else if (choice < 79) {
            leave(member);
        } else if (choice < 81) {
            emergency(member);
        } else if (choice < 93) {
            merge(anyOf(groups), anyOf(groups));
        } else {
            split(anyOf(groups));
        }
        for (Member other : members) {
            if (!oneIn(4)) {
                did(other, "acceptances", other.client.acceptOffer());
                did(other, "media packets", other.client.voiceReady());
            }
        }
    }

    private void use(Member member) {
        if (member.state() == ParticipantState.NO_PERMISSION) {
            did(member, "presses", member.client.press(anyOf(PRIORITIES)));
        } else if (member.state() == ParticipantState.QUEUED && oneIn(2)) {
            did(member, "position requests", member.client.askPosition());
        } else {
            did(member, "releases", member.client.letGo());
        }
    }

    private void join(Group group) {
        String name = String.valueOf((char) ('a' + network.stations().size()));
        Member member = new Member(group, name, Client.Config.builder().releaseAsksForAck(oneIn(3)));
        Profile profile = member.profile()
                .withQueueing(!oneIn(4))
                .withMaxPriority(anyOf(Arrays.asList(null, 2, 255, 255)))
                .withReceiveOnly(oneIn(12))
                .withPrivacy(oneIn(6));
        members.add(member);
        if (oneIn(6)) {
            Integer priority = anyOf(PRIORITIES);
            group.participants.put(member.id, member);
            member.client.implicitRequest(priority);
            did(member, "joins with a request", group.server.joinWithRequest(member.id, profile, priority));
        } else {
            did(member, "joins", group.admit(member, profile));
        }
        stepped(group);
    }

    private void leave(Member member) {
        if (members.size() > 2) {
            members.remove(member);
            did(member, "leaves", member.client.beginRelease());
            member.hangUp();
            signal(member.group, () -> dismiss(member.group, member, () -> {}));
        }
    }

    private void dismiss(Group group, Station<?> participant, Runnable afterwards) {
        did(group, "dismissals", group.server.beginLeave(participant.id));
        signal(group, () -> {
            group.server.finishLeave(participant.id);
            afterwards.run();
        });
    }

    private void emergency(Member member) {
        member.client.implicitRequest(255);
        did(member, "emergencies", member.group.server.upgradeToEmergency(member.id));
        stepped(member.group);
    }

    private void merge(Group group, Group host) {
        if (above(group) != null || isAtOrBelow(host, group)) {
            return;
        }
        changing.put(group, host);
        did(group, "merges", group.server.prepareMerge());
        tallyIf(group.talker != null, "merges with a talker");
        tallyIf(!group.queue().isEmpty(), "merges with a queue");
        tallyIf(above(host) != null || groups.stream().anyMatch(other -> above(other) == group), "chains");
        signal(host, () -> {
            did(host, "groups admitted", group.joinAsParticipant(host));
            signal(group, () -> {
                did(group, "merges finished", group.server.finishMerge());
                changing.remove(group);
            });
        });
    }

    private void split(Group group) {
        Group host = group.controlling;
        if (host == null || changing.containsKey(group)) {
            return;
        }
        changing.put(group, host);
        tallyIf(!group.queue().isEmpty(), "splits with a queue");
        group.controlling = null;
        did(group, "splits", group.server.split());
        signal(host, () -> dismiss(host, group, () -> changing.remove(group)));
    }

    private Group above(Group group) {
        return changing.getOrDefault(group, group.controlling);
    }

    private boolean isAtOrBelow(Group group, Group top) {
        return group != null && (group == top || isAtOrBelow(above(group), top));
    }

    /** Signalling is reliable, and takes its time. */
    private void signal(Group at, Runnable action) {
        network.schedule(random.nextInt(MAX_SIGNALLING_MILLIS), at, action);
    }

    private void tallyIf(boolean condition, String what) {
        if (condition) {
            tally.add(what);
        }
    }

    @Override
    public void stepped(Station<?> station) {
        if (station instanceof Group group) {
            ServerRules.check(group.server.snapshot());
        }
    }

    /** Whoever is queued keeps waiting, so a request that was lost on the way is noticed. */
    @Override
    void windDown() {
        for (Member member : members) {
            member.client.acceptOffer();
            if (member.state() == ParticipantState.HAS_PERMISSION) {
                did(member, "releases", member.client.letGo());
            }
        }
    }

    @Override
    String unsettled() {
        for (Member member : members) {
            if (member.state() != ParticipantState.NO_PERMISSION) {
                return member + " stays in " + member.state();
            }
        }
        for (Group group : groups) {
            Server.Snapshot server = group.server.snapshot();
            if (!server.queue().isEmpty()) {
                return group + " keeps " + group.queue() + " queued";
            } else if (group.controlling == null && server.arbiter().state() != ArbiterState.IDLE) {
                return group + " stays in " + server.arbiter().state();
            }
        }
        return null;
    }

    @Override
    void hangUp() {
        network.pass(2 * MAX_SIGNALLING_MILLIS);
        for (Member member : members) {
            member.client.beginRelease();
            signal(member.group, member::hangUp);
        }
        for (Group group : groups) {
            group.server.beginRelease();
            signal(group, group.server::finishRelease);
        }
        // Packets are still on their way.
        network.pass(5000);
        for (Station<?> station : network.stations()) {
            Record left = station.node().snapshot();
            require(left.equals(NO_CALL) || left.equals(NO_CLIENT), () -> station + " is left with " + left);
        }
        for (Group group : groups) {
            require(group.participants.isEmpty(), () -> group + " has not released " + group.participants.values());
        }
    }
}
