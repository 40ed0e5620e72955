package dev.floorplan.mcptt.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.floorplan.mcptt.AckPolicy;
import dev.floorplan.mcptt.Acknowledged;
import dev.floorplan.mcptt.DenyCause;
import dev.floorplan.mcptt.DenyReason;
import dev.floorplan.mcptt.FloorAck;
import dev.floorplan.mcptt.FloorDeny;
import dev.floorplan.mcptt.FloorGranted;
import dev.floorplan.mcptt.FloorIdle;
import dev.floorplan.mcptt.FloorQueuePositionInfo;
import dev.floorplan.mcptt.FloorQueuePositionRequest;
import dev.floorplan.mcptt.FloorRelease;
import dev.floorplan.mcptt.FloorRequest;
import dev.floorplan.mcptt.FloorRevoke;
import dev.floorplan.mcptt.FloorTaken;
import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.MessageType;
import dev.floorplan.mcptt.ParticipantState;
import dev.floorplan.mcptt.QueueInfo;
import dev.floorplan.mcptt.QueueingCapability;
import dev.floorplan.mcptt.RevokeCause;
import dev.floorplan.mcptt.RevokeReason;
import dev.floorplan.mcptt.TrackInfo;
import dev.floorplan.mcptt.node.Client;
import dev.floorplan.mcptt.node.OffNetworkClient;
import dev.floorplan.mcptt.node.Outcome;
import dev.floorplan.mcptt.node.Server;
import dev.floorplan.mcptt.node.Timer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** At each limit of docs/limits.md the last thing fits, and the next is refused with a reason and no other effect. */
class LimitsTest extends Scenario {
    private final Group s = group("S");
    private final Member a = join(s, "A");
    private final Group g = group("G");
    private final Member c = join(g, "C");
    private final Member below = joinAsFunction(g, "F", profile -> profile);

    private static TrackInfo deepTrack(String participantType, int references) {
        return new TrackInfo(QueueingCapability.SUPPORTED, participantType, Collections.nCopies(references, 7L));
    }

    private FloorRequest request(TrackInfo track) {
        return FloorRequest.builder().ssrc(below.ssrc).trackInfo(track).build();
    }

    private void assertRefused(Group group, Supplier<Outcome> event, String reason) {
        Server.Snapshot before = group.server.snapshot();
        Map<Timer, Object> timers = Map.copyOf(group.timers);
        group.outputs.clear();

        play(() -> assertThat(event.get().toString()).startsWith("refused: ").contains(reason))
                .expectNothing();
        assertThat(group.server.snapshot()).isEqualTo(before);
        assertThat(group.timers).isEqualTo(timers);
        assertThat(group.outputs).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"'', 63", "unknown, 61", "12345678, 61", "123456789, 60"})
    void trackInfoTakesReferencesUntilItsLengthOctetIsFull(String participantType, int depth) {
        merge(g, s);
        FloorRequest lastThatFits = request(deepTrack(participantType, depth - 1));
        play(() -> below.inject(lastThatFits));
        assertThat(s.server.snapshot().arbiter().holder().request().trackInfo().references())
                .hasSize(depth);

        TrackInfo full = deepTrack(participantType, depth);
        for (Message message : List.of(
                request(full),
                FloorRelease.builder().ssrc(below.ssrc).trackInfo(full).build(),
                FloorQueuePositionRequest.builder()
                        .ssrc(below.ssrc)
                        .trackInfo(full)
                        .build())) {
            assertRefused(g, () -> g.receive(below, message), "the Track Info field is too long");
        }
        press(c, 5);
        assertThat(s.queue()).containsExactly("C");
    }

    /** Such a field can arrive, since the literal length leaves the participant type out. It cannot be sent on. */
    @Test
    void trackInfoThatCannotBeEchoedIsRefusedOnTheWayUpAndDown() {
        TrackInfo overlong = deepTrack("x".repeat(200), 60);
        assertRefused(g, () -> g.receive(below, request(overlong)), "the Track Info field is too long");

        merge(g, s);
        List<Long> references = new ArrayList<>(overlong.references());
        references.add(below.id);
        for (Message message : goingDown(overlong.withReferences(references))) {
            assertRefused(g, () -> g.receive(s, message), "the Track Info field is too long");
        }
    }

    /** It cannot have gone up from here, and a Floor Release in its talker's name could not go up either. */
    @Test
    void trackInfoThatFitsOnlyOnceItIsShortenedIsRefusedOnTheWayDown() {
        merge(g, s);
        TrackInfo oneTooMany = new TrackInfo(QueueingCapability.SUPPORTED, "t".repeat(244), List.of(7L, 7L, below.id));
        for (Message message : goingDown(oneTooMany)) {
            assertRefused(g, () -> g.receive(s, message), "the Track Info field is too long");
        }

        TrackInfo full = oneTooMany.withReferences(List.of(7L, below.id));
        FloorGranted granted =
                FloorGranted.builder().ssrc(s.ssrc).trackInfo(full).build();
        play(() -> assertTaken(g.receive(s, granted)));
        assertThat(play(() -> assertTaken(g.server.beginLeave(below.id))).lines())
                .anyMatch(line -> line.startsWith("G -> S: Release"));
    }

    @Test
    void aQueuedRequestWithNoRoomForTheMergeIsDenied() {
        press(c, 5);
        play(() -> below.inject(request(deepTrack("", 63))));
        assertThat(play(g.server::prepareMerge).lines())
                .singleElement()
                .asString()
                .startsWith("G -> F: Deny cause=255");
        assertThat(g.queue()).isEmpty();
    }

    @Test
    void trackInfoThatNamesNobodyHereIsRefused() {
        merge(g, s);
        press(c, 5);
        play(() -> below.inject(request(track(7L))));
        for (Message message : goingDown(track(c.id, 12_345L))) {
            assertRefused(g, () -> g.receive(s, message), "the Track Info field names an unknown participant");
        }
        assertThat(c.state()).isEqualTo(ParticipantState.HAS_PERMISSION);
    }

    @Test
    void anAnswerWithoutTrackInfoIsRefused() {
        merge(g, s);
        assertRefused(g, () -> g.receive(s, FloorGranted.builder().ssrc(s.ssrc).build()), "no Track Info field");
    }

    private List<Message> goingDown(TrackInfo track) {
        return List.of(
                FloorGranted.builder().ssrc(s.ssrc).trackInfo(track).build(),
                FloorTaken.builder().ssrc(s.ssrc).trackInfo(track).build(),
                FloorIdle.builder().ssrc(s.ssrc).trackInfo(track).build(),
                FloorDeny.builder()
                        .ssrc(s.ssrc)
                        .reason(new DenyReason(DenyCause.QUEUE_FULL, ""))
                        .trackInfo(track)
                        .build(),
                FloorRevoke.builder()
                        .ssrc(s.ssrc)
                        .reason(new RevokeReason(RevokeCause.OTHER_REASON, ""))
                        .trackInfo(track)
                        .build(),
                FloorQueuePositionInfo.builder()
                        .ssrc(s.ssrc)
                        .queueInfo(new QueueInfo(1, 1))
                        .trackInfo(track)
                        .build(),
                FloorAck.builder()
                        .ssrc(s.ssrc)
                        .acknowledged(new Acknowledged(0, MessageType.FLOOR_RELEASE))
                        .trackInfo(track)
                        .build());
    }

    @Test
    void theQueueTakes250ByDefault() {
        press(c, 5);
        for (long reference = 1; reference <= 250; reference++) {
            g.receive(below, request(track(reference)));
        }
        play(() -> below.inject(request(track(251L)))).expect("G -> F: Deny cause=7 track=1//251");
        assertThat(g.queue()).hasSize(250);
    }

    @Test
    void aPlaceFrom254OnIsNotMistakenForNotQueued() {
        Group t = group("T", options -> options.queueCapacity(300));
        Member function = joinAsFunction(t, "U", profile -> profile);
        for (long reference = 0; reference <= 252; reference++) {
            t.receive(function, request(track(reference)));
        }
        play(() -> function.inject(request(track(253L))), () -> function.inject(request(track(254L))))
                .expect("""
                        T -> U: QueuePositionInfo queueInfo=253/0 track=1//253
                        T -> U: QueuePositionInfo queueInfo=255/0 track=1//254
                        """);
    }

    @Test
    void aQueueCapacityPastTheLimitIsRefusedByTheConfiguration() {
        assertThatThrownBy(() ->
                        Server.Config.builder().ssrc(1).queueCapacity(4001).build())
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("queueCapacity", "4000");
        assertThatThrownBy(() -> OffNetworkClient.Config.builder()
                        .ssrc(1)
                        .userId("a")
                        .queueLimit(254)
                        .build())
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("queueLimit", "253");
    }

    @Test
    void aClientThatNeverAcknowledgesIsOwed64AcksAtMost() {
        Group h = group("H", options -> options.ackPolicy(AckPolicy.ALL));
        Member silent = join(h, "D");
        silent.deaf = true;
        merge(h, s);
        FloorTaken taken = FloorTaken.builder().ssrc(s.ssrc).ackRequired(true).build();
        for (int round = 0; round < 100; round++) {
            play(() -> assertTaken(h.receive(s, taken)));
        }
        Server.Snapshot server = h.server.snapshot();
        assertThat(server.serverInterface().rounds()).hasSize(64);
        assertThat(server.participantInterface().get(silent.id).expectedAcks()).hasSize(64);
    }

    @Test
    void identitiesAreMeasuredInOctets() {
        assertRefused(s, () -> s.server.join(1, a.profile().withUserId("é".repeat(128))), "longer than 255 octets");
        assertRefused(g, () -> g.server.join(1, a.profile().withParticipantType("é".repeat(123))), "244 octets");

        merge(g, s);
        Member d = join(g, "D", profile -> profile.withUserId("u".repeat(255)).withParticipantType("t".repeat(244)));
        press(d, 5);
        assertThat(a.outputs).endsWith(new Client.SomeoneTalks("u".repeat(255), true));
    }

    @Test
    void theLargestCallRunsInASmallHeap(@TempDir Path folder) throws IOException, InterruptedException {
        Path output = folder.resolve("output.txt");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx64m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        FullCall.class.getName())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(Files.readString(output)).isEqualToNormalizingNewlines("""
                joined: 10000
                one more: refused: ClientInterface is limited to 10000 instances
                queued: 4000
                one more: denied with cause 7
                requests passed up at the merge: 4000
                one more: refused: ParticipantInterface is limited to 10000 instances
                acknowledgements awaited: 2
                queued after the split: 3999
                released: 10000
                """);
    }
}
