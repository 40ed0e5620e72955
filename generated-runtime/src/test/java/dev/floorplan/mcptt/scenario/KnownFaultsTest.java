package dev.floorplan.mcptt.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.mcptt.Acknowledged;
import dev.floorplan.mcptt.ArbiterState;
import dev.floorplan.mcptt.ClientInterfaceState;
import dev.floorplan.mcptt.FloorAck;
import dev.floorplan.mcptt.FloorIdle;
import dev.floorplan.mcptt.FloorQueuePositionInfo;
import dev.floorplan.mcptt.FloorRelease;
import dev.floorplan.mcptt.FloorRequest;
import dev.floorplan.mcptt.FloorTaken;
import dev.floorplan.mcptt.Indicators;
import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.MessageType;
import dev.floorplan.mcptt.ParticipantState;
import dev.floorplan.mcptt.QueueInfo;
import dev.floorplan.mcptt.node.Client;
import dev.floorplan.mcptt.node.Outcome;
import dev.floorplan.mcptt.node.Server;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The right behaviour where other implementations of floor control have shipped a fault. */
class KnownFaultsTest extends Scenario {
    private final Group s = group("S");
    private final Member a = join(s, "A");
    private final Member b = join(s, "B");

    @Test
    void queuePositionInfoEndsTheRepeatsAndASecondLeavesTheClientQueued() {
        press(a, 5);
        press(b, 4).expect("""
                B -> S: Request priority=4
                S -> B: QueuePositionInfo queueInfo=1/4
                """);
        assertThat(b.runningTimers()).doesNotContain("T101");
        pass(3500).expectNothing();

        FloorQueuePositionInfo again = FloorQueuePositionInfo.builder()
                .ssrc(s.ssrc)
                .queueInfo(new QueueInfo(2, 4))
                .build();
        play(() -> assertTaken(b.receive(s, again))).expectNothing();
        assertThat(b.state()).isEqualTo(ParticipantState.QUEUED);
        assertThat(b.outputs).endsWith(new Client.RequestQueued(new QueueInfo(2, 4)));
    }

    @Test
    void lettingGoWhileQueuedSendsFloorReleaseAndRunsT100() {
        press(a, 5);
        press(b, 4);
        lose(FloorRelease.class);
        letGo(b).expect("B -> S: Release");
        assertThat(b.state()).isEqualTo(ParticipantState.PENDING_RELEASE);
        assertThat(b.runningTimers()).contains("T100");

        loseNothing();
        pass(1000).expect("""
                B -> S: Release
                S -> B: Taken grantedParty=a seq=S+1
                """);
        assertThat(s.queue()).isEmpty();
        assertThat(b.runningTimers()).doesNotContain("T100");
    }

    @Test
    void thePressAfterATimeOutGetsAllItsRetriesAgain() {
        press(a, 5);
        lose(FloorRequest.class);
        for (int attempt = 0; attempt < 2; attempt++) {
            b.outputs.clear();
            // The Floor Release is a repair in 6.2.4.4.6: it may be the answers that were lost.
            play(a.client::voiceReady, () -> b.client.press(4), () -> network.pass(3500))
                    .expect("""
                            B -> S: Request priority=4
                            B -> S: Request priority=4
                            B -> S: Request priority=4
                            B -> S: Release
                            S -> B: Taken grantedParty=a seq=S+1
                            """);
            assertThat(b.outputs).containsOnlyOnce(new Client.RequestTimedOut());
            assertThat(b.state()).isEqualTo(ParticipantState.NO_PERMISSION);
        }
    }

    @Test
    void t3FreesTheFloorOfATalkerThatIgnoresFloorRevoke() {
        press(a, 5);
        a.deaf = true;
        for (int second = 0; second < 29; second++) {
            play(a.client::voiceReady, () -> network.pass(1000)).expectNothing();
        }
        play(a.client::voiceReady, () -> network.pass(1000)).expect("S -> A: Revoke cause=2");
        play(a.client::voiceReady, () -> network.pass(2999)).expect("S -> A: Revoke cause=2\n".repeat(2));
        pass(1).expect("S -> A, B: Idle seq=S+1");
        assertThat(s.runningTimers()).containsExactly("T4", "T7");
    }

    @Test
    void preemptionWithQueueingOffRevokesWithCause4AndThenGrants() {
        Member c = join(s, "C", profile -> profile.withQueueing(false));
        press(a, 5);
        Ladder sent = press(c, PREEMPTIVE);
        sent.expect("""
                C -> S: Request priority=200
                S -> A: Revoke cause=4
                A -> S: Release
                S -> C: Granted duration=30 priority=200
                S -> A, B: Taken grantedParty=c seq=S+1
                """);
        assertThat(sent.messages())
                .extracting(Message::type)
                .containsSubsequence(MessageType.FLOOR_REVOKE, MessageType.FLOOR_RELEASE, MessageType.FLOOR_GRANTED);
        assertThat(c.state()).isEqualTo(ParticipantState.HAS_PERMISSION);
    }

    @Test
    void onlyTakenAndIdleAdvanceTheSequenceNumberWhichWraps() {
        Group t = group("T", options -> options.initialSequenceNumber(65_531));
        // Each join is answered by a Floor Idle: 65532, 65533 and 65534.
        Member c = join(t, "C");
        Member d = join(t, "D");
        Member e = join(t, "E", profile -> profile.withQueueing(false));
        c.deaf = true;
        Ladder sent = play(
                () -> c.client.press(5),
                () -> e.client.press(4),
                () -> d.client.press(PREEMPTIVE),
                d.client::askPosition,
                c.client::letGo,
                d.client::letGo);

        assertThat(sent.messages())
                .extracting(Message::type)
                .contains(
                        MessageType.FLOOR_GRANTED,
                        MessageType.FLOOR_DENY,
                        MessageType.FLOOR_REVOKE,
                        MessageType.FLOOR_QUEUE_POSITION_INFO);
        assertThat(sent.lines()).allMatch(line -> line.contains("seq=") == line.matches(".*: (Taken|Idle).*"));
        assertThat(sent.messages().stream().flatMap(KnownFaultsTest::sequenceNumber))
                .containsExactly(65_535, 65_535, 0, 0, 1, 1, 1);
    }

    private static Stream<Integer> sequenceNumber(Message message) {
        if (message instanceof FloorTaken taken) {
            return Stream.of(taken.sequenceNumber());
        }
        return message instanceof FloorIdle idle ? Stream.of(idle.sequenceNumber()) : Stream.empty();
    }

    @Test
    void aServerTakesAFloorAckInEveryState() {
        Set<Enum<?>> visited = new HashSet<>();
        Group t = group("T", options -> options.indicators(Indicators.TEMPORARY_GROUP_CALL));
        Member c = join(t, "C");
        Member d = join(t, "D");
        c.deaf = true;
        List<Runnable> steps = List.of(
                () -> {},
                t.server::allGroupsAnswered,
                () -> t.server.mediaArrived(c.id),
                () -> c.inject(FloorRelease.builder().ssrc(c.ssrc).build()),
                () -> c.client.press(5),
                () -> d.client.press(PREEMPTIVE),
                t.server::beginRelease,
                t.server::finishRelease);
        for (Runnable step : steps) {
            play(step);
            Server.Snapshot before = t.server.snapshot();
            visited.add(before.arbiter().state());
            before.clientInterface().values().forEach(machine -> visited.add(machine.state()));
            for (Member member : List.of(c, d)) {
                play(() -> acknowledgeEverything(t, member)).expectNothing();
            }
            assertThat(t.server.snapshot()).isEqualTo(before);
        }
        assertThat(visited).contains(ArbiterState.values());
        // No interface is in 'Start-stop' between two events.
        assertThat(ClientInterfaceState.values())
                .filteredOn(state -> !visited.contains(state))
                .containsExactly(ClientInterfaceState.START_STOP);
    }

    private static void acknowledgeEverything(Group group, Member member) {
        for (int code = 0; code < 16; code++) {
            Outcome outcome = group.receive(
                    member,
                    FloorAck.builder()
                            .ssrc(member.ssrc)
                            .acknowledged(new Acknowledged(0, MessageType.of(code)))
                            .build());
            if (group.participants.containsKey(member.id)) {
                assertTaken(outcome);
            }
        }
    }

    @Test
    void field0RightAfterPaddingIsNotMorePadding() {
        assertThat(Network.decode(HexFormat.of().parseHex("80cc0004000000014d4350540601610000020500")))
                .isEqualTo(
                        FloorRequest.builder().ssrc(1).userId("a").priority(5).build());
    }

    @Test
    void theHighestTrackInfoReferenceIsAcceptedAndEchoed() {
        Member g = joinAsFunction(s, "G", profile -> profile);
        Message request = Network.decode(HexFormat.of().parseHex("80cc0004000000094d4350540b060100ffffffff"));
        play(() -> g.inject(request)).expect("""
                S -> G: Granted duration=30 priority=0 track=1//4294967295
                S -> A, B: Taken seq=S+1
                """);
    }
}
