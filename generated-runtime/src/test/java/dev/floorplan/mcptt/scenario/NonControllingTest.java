package dev.floorplan.mcptt.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.mcptt.AckPolicy;
import dev.floorplan.mcptt.Acknowledged;
import dev.floorplan.mcptt.FloorAck;
import dev.floorplan.mcptt.FloorGranted;
import dev.floorplan.mcptt.FloorIdle;
import dev.floorplan.mcptt.FloorTaken;
import dev.floorplan.mcptt.Indicators;
import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.MessageType;
import dev.floorplan.mcptt.Source;
import dev.floorplan.mcptt.node.Server;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** 6.5.2.2 to 6.5.5: G is a non-controlling function from the start, and the test speaks for the controlling one. */
class NonControllingTest extends Scenario {
    private final Group s = group("S");
    private Group g;
    private Member c;
    private Member d;

    /** The clients answer only when the test makes them. */
    private void start(UnaryOperator<Server.Config.Builder> options) {
        s.deaf = true;
        g = group("G", options);
        g.controlling = s;
        assertTaken(g.server.startNonControlling());
        c = join(g, "C");
        d = join(g, "D");
        c.deaf = true;
        d.deaf = true;
    }

    private Ladder fromAbove(Message message) {
        return play(() -> network.carry(s, g, message));
    }

    private Ladder ack(Member member, MessageType type) {
        return play(() -> member.inject(FloorAck.builder()
                .ssrc(member.ssrc)
                .source(Source.FLOOR_PARTICIPANT)
                .acknowledged(new Acknowledged(0, type))
                .build()));
    }

    private FloorIdle idle() {
        return FloorIdle.builder()
                .ssrc(s.ssrc)
                .ackRequired(true)
                .sequenceNumber(40_000)
                .build();
    }

    private FloorTaken taken() {
        return FloorTaken.builder()
                .ssrc(s.ssrc)
                .ackRequired(true)
                .sequenceNumber(40_001)
                .build();
    }

    private FloorGranted granted(Member member) {
        return FloorGranted.builder().ssrc(s.ssrc).trackInfo(track(member.id)).build();
    }

    @Test
    void aMessageForEveryoneIsAcknowledgedAtOnceAndAsksNothingOfTheClients() {
        start(options -> options);
        fromAbove(idle()).expect("""
                G -> C, D: Idle ssrc=S seq=G+1
                G -> S: Ack source=3 type=5
                """);
        fromAbove(taken()).expect("""
                G -> C, D: Taken ssrc=S seq=G+1
                G -> S: Ack source=3 type=2
                """);
        ack(c, MessageType.FLOOR_TAKEN).expectNothing();
        fromAbove(idle().withAckRequired(false)).expect("G -> C, D: Idle ssrc=S seq=G+1");
    }

    @Test
    void aMessageForOneKeepsItsAckBitAndOneAckGoesUp() {
        start(options -> options);
        fromAbove(taken().withTrackInfo(track(d.id))).expect("G -> D: Taken ack ssrc=S seq=G+1");
        ack(c, MessageType.FLOOR_TAKEN).expectNothing();
        ack(d, MessageType.FLOOR_IDLE).expectNothing();
        ack(d, MessageType.FLOOR_TAKEN).expect("G -> S: Ack ssrc=D source=0 type=2 track=1//D");
        ack(d, MessageType.FLOOR_TAKEN).expectNothing();
    }

    @Test
    void underThePolicyFirstOnlyTheFirstAckGoesUp() {
        start(options -> options.ackPolicy(AckPolicy.FIRST));
        fromAbove(taken()).expect("G -> C, D: Taken ack ssrc=S seq=G+1");
        ack(d, MessageType.FLOOR_TAKEN).expect("G -> S: Ack ssrc=D source=0 type=2");
        ack(c, MessageType.FLOOR_TAKEN).expectNothing();
    }

    @Test
    void underThePolicyAllTheLastAckGoesUpAndRoundsAreKeptApart() {
        start(options -> options.ackPolicy(AckPolicy.ALL));
        fromAbove(idle());
        fromAbove(taken());
        ack(c, MessageType.FLOOR_IDLE).expectNothing();
        ack(d, MessageType.FLOOR_TAKEN).expectNothing();
        ack(c, MessageType.FLOOR_TAKEN).expect("G -> S: Ack ssrc=C source=0 type=2");
        ack(d, MessageType.FLOOR_IDLE).expect("G -> S: Ack source=3 type=5");
    }

    /** A repair: 6.5.4.5.x2. */
    @Test
    void underThePolicyAllNobodyWaitsForAClientThatLeaves() {
        start(options -> options.ackPolicy(AckPolicy.ALL));
        fromAbove(idle());
        ack(c, MessageType.FLOOR_IDLE);
        play(() -> g.server.beginLeave(d.id)).expect("G -> S: Ack source=3 type=5");
    }

    @Test
    void theFloorTakenAfterAGrantSaysWhetherOthersMayAskAndWantsNoAck() {
        start(options -> options.announcesPermission(true).asksForAck(Set.of(MessageType.FLOOR_TAKEN)));
        fromAbove(granted(c).withAckRequired(true)).expect("""
                G -> C: Granted ack ssrc=S
                G -> D: Taken grantedParty=c permission=1 seq=G+1
                """);
    }

    @Test
    void inABroadcastCallOthersMayNotAsk() {
        start(options -> options.indicators(Indicators.BROADCAST_GROUP_CALL));
        fromAbove(granted(c)).expect("""
                G -> C: Granted ssrc=S
                G -> D: Taken grantedParty=c permission=0 seq=G+1 indicators=4000
                """);
    }

    @Test
    void aClientLeavesInTwoSteps() {
        start(options -> options);
        play(() -> g.server.beginLeave(d.id)).expectNothing();
        fromAbove(idle().withAckRequired(false)).expect("G -> C: Idle ssrc=S seq=G+1");
        press(d, 5).expect("D -> G: Request priority=5");
        assertThat(g.outputs).isEmpty();

        play(() -> g.server.finishLeave(d.id)).expectNothing();
        assertThat(g.outputs).containsExactly(new Server.ParticipantReleased(d.id));
        assertThat(g.server.snapshot().participantInterface()).containsOnlyKeys(c.id);
    }

    @Test
    void theCallIsReleasedInTwoSteps() {
        start(options -> options);
        play(g.server::beginRelease).expectNothing();
        fromAbove(taken()).expectNothing();
        play(g.server::mediaArrivedFromControlling);
        assertThat(g.outputs).isEmpty();

        play(g.server::finishRelease).expectNothing();
        assertThat(g.outputs)
                .containsExactly(new Server.ParticipantReleased(c.id), new Server.ParticipantReleased(d.id));
        assertThat(g.server.snapshot().participantInterface()).isEmpty();
    }

    @Test
    void aFullPassiveQueueStillLetsAPreemptionThrough() {
        start(options -> options.queueCapacity(1));
        press(c, 4);
        press(d, PREEMPTIVE).expect("""
                D -> G: Request priority=200
                G -> S: Request ssrc=D priority=200 userId=d track=1/unknown/D
                """);
    }
}
