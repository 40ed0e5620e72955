package dev.floorplan.specs;

import dev.floorplan.agent.value.TlaValue;
import dev.floorplan.mcptt.Constants;
import dev.floorplan.mcptt.FloorIdle;
import dev.floorplan.mcptt.FloorRelease;
import dev.floorplan.mcptt.FloorRequest;
import dev.floorplan.mcptt.Indicators;
import dev.floorplan.mcptt.Profile;
import dev.floorplan.mcptt.QueueingCapability;
import dev.floorplan.mcptt.TrackInfo;
import dev.floorplan.mcptt.Urgency;
import dev.floorplan.testkit.code.Event;
import dev.floorplan.testkit.code.GeneratedCode;
import dev.floorplan.testkit.code.NodeClass;
import dev.floorplan.testkit.trace.Recording;
import java.util.Arrays;
import java.util.List;

/** Events that lead where neither the models nor random ones go. What should come of them is for TLC to say. */
final class RareCases {
    private static final Profile PROFILE =
            Profile.builder().ssrc(2).userId("a").queueing(true).build();

    private RareCases() {}

    static List<Recording> record(GeneratedCode code) {
        return List.of(
                longQueue(code), manyUnacknowledged(code), offNetworkPriorities(code), groupPreemptsAFreshGrant(code));
    }

    /** Places from 254 on have no code of their own. */
    private static Recording longQueue(GeneratedCode code) {
        Recording recording = new Recording("a queue of 255");
        Recording.Instance server = start(recording, code.node("Server"), "[ssrc |-> 1, queueCapacity |-> 300]");
        server.take(new Event.Input("JoinGroup", Arrays.asList(2L, PROFILE, null)));
        for (long client = 0; client <= Constants.POSITION_WITHHELD; client++) {
            TrackInfo track = new TrackInfo(QueueingCapability.SUPPORTED, "", List.of(client));
            server.take(new Event.Receive(
                    "participants",
                    2,
                    FloorRequest.builder().ssrc(client).trackInfo(track).build()));
        }
        return recording;
    }

    private static Recording manyUnacknowledged(GeneratedCode code) {
        Recording recording = new Recording("a client that never acknowledges");
        Recording.Instance server = start(recording, code.node("Server"), "[ssrc |-> 1, ackPolicy |-> \"All\"]");
        server.take(new Event.Input("StartNonControlling", List.of()));
        server.take(new Event.Input("Join", List.of(2L, PROFILE)));
        for (int round = 0; round <= Constants.MAX_UNACKNOWLEDGED + 1; round++) {
            server.take(new Event.Receive(
                    "controlling",
                    0,
                    FloorIdle.builder().ssrc(3).ackRequired(true).build()));
        }
        return recording;
    }

    private static Recording offNetworkPriorities(GeneratedCode code) {
        Recording recording = new Recording("requests that overtake off-network");
        Recording.Instance client = start(recording, code.node("OffNetworkClient"), "[ssrc |-> 1, userId |-> \"a\"]");
        client.take(new Event.Input("OriginateCall", List.of(200, Urgency.NORMAL)));
        long member = 2;
        for (int priority : List.of(10, 30, 20, 20)) {
            FloorRequest request = FloorRequest.builder()
                    .ssrc(member)
                    .userId("member " + member)
                    .priority(priority)
                    .indicators(Indicators.QUEUEING_SUPPORTED)
                    .build();
            client.take(new Event.Receive("members", 0, request));
            member++;
        }
        return recording;
    }

    /** T20 runs when the group arrives. The server's one phrase is as long as a phrase may be. */
    private static Recording groupPreemptsAFreshGrant(GeneratedCode code) {
        Recording recording = new Recording("a group that pre-empts a fresh grant");
        String options = "[ssrc |-> 1, denyPhrases |-> [QueueFull |-> \"" + "x".repeat(253) + "\"]]";
        Recording.Instance server = start(recording, code.node("Server"), options);
        for (long client : List.of(2L, 3L)) {
            server.take(new Event.Input("JoinWithRequest", Arrays.asList(client, PROFILE.withSsrc(client), null)));
        }
        server.take(new Event.Receive(
                "participants", 2, FloorRelease.builder().ssrc(2).build()));
        FloorRequest talker = FloorRequest.builder().ssrc(5).priority(255).build();
        server.take(new Event.Input("JoinGroup", List.of(4L, PROFILE.withMaxPriority(255), talker)));
        return recording;
    }

    private static Recording.Instance start(Recording recording, NodeClass type, String options) {
        return recording.add(type, type.name(), TlaValue.parse(options), null);
    }
}
