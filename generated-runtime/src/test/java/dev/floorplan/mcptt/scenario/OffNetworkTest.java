package dev.floorplan.mcptt.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.mcptt.FloorGranted;
import dev.floorplan.mcptt.FloorTaken;
import dev.floorplan.mcptt.OffNetworkState;
import dev.floorplan.mcptt.QueueInfo;
import dev.floorplan.mcptt.QueuedParticipant;
import dev.floorplan.mcptt.Urgency;
import dev.floorplan.mcptt.node.OffNetworkClient;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** 7.2.3: A has the floor and arbitrates. Indicators 8400 are a normal call with queueing. */
class OffNetworkTest extends Scenario {
    private final Peer a = peer("A");
    private final Peer b = peer("B");
    private final Peer c = peer("C");
    private final Peer d = peer("D");

    private Peer peer(String name) {
        return new Peer(network, name, OffNetworkClient.Config.builder().queueLimit(3));
    }

    private Ladder press(Peer peer, int priority) {
        return play(() -> peer.client.press(priority, Urgency.NORMAL));
    }

    @BeforeEach
    void aTalks() {
        play(b.client::joinGroupCall, c.client::joinGroupCall, d.client::joinGroupCall);
        play(() -> a.client.originateCall(5, Urgency.NORMAL), a.client::voiceReady)
                .expect("A -> all: Granted priority=5 grantedSsrc=A userId=a indicators=8400");
    }

    @Test
    void theQueueGoesWithTheFloorFromOneTalkerToTheNext() {
        press(b, 2).expect("""
                B -> all: Request priority=2 userId=b indicators=8400
                A -> all: QueuePositionInfo userId=a queuedSsrc=B queuedUserId=b queueInfo=1/2 indicators=8400
                """);
        press(c, 4);
        press(d, 2);

        play(a.client::letGo).expect("""
                A -> all: Granted priority=4 grantedSsrc=C userId=c queue=[B b 1/2, D d 2/2] indicators=8400
                """);
        assertThat(a.state()).isEqualTo(OffNetworkState.PENDING_GRANTED);
        play(c.client::acceptOffer, c.client::voiceReady).expectNothing();
        assertThat(a.state()).isEqualTo(OffNetworkState.NO_PERMISSION);
        assertThat(a.queue()).isEmpty();

        play(d.client::askPosition).expect("""
                D -> all: QueuePositionRequest userId=d
                C -> all: QueuePositionInfo userId=c queuedSsrc=D queuedUserId=d queueInfo=2/2 indicators=8400
                """);
        play(c.client::letGo, b.client::acceptOffer, b.client::voiceReady)
                .expect("C -> all: Granted priority=2 grantedSsrc=B userId=b queue=[D d 1/2] indicators=8400");
        play(b.client::letGo, d.client::acceptOffer, d.client::voiceReady)
                .expect("B -> all: Granted priority=2 grantedSsrc=D userId=d indicators=8400");
        play(d.client::letGo).expect("D -> all: Release userId=d indicators=8400");
        assertThat(Stream.of(a, b, c, d).map(Peer::state)).containsOnly(OffNetworkState.SILENCE);
    }

    /** 7.2.3.5.7, step by step. */
    @Test
    void aPreemptorIsGrantedAtOnceAndTakesTheQueueOver() {
        press(b, 2);
        press(c, 4);
        press(d, 6).expect("""
                D -> all: Request priority=6 userId=d indicators=8400
                A -> all: Granted priority=6 grantedSsrc=D userId=d queue=[C c 1/4, B b 2/2] indicators=8400
                """);
        assertThat(a.outputs).endsWith(new OffNetworkClient.PermissionEnded());
        assertThat(a.runningTimers()).containsExactly("T205", "T230");
        assertThat(a.client.snapshot().offNetwork().c205()).isEqualTo(1);
        assertThat(a.state()).isEqualTo(OffNetworkState.PENDING_GRANTED);
        assertThat(d.state()).isEqualTo(OffNetworkState.HAS_PERMISSION);
        assertThat(d.queue()).containsExactly("c", "b");
    }

    @Test
    void anEqualPriorityDoesNotPreemptButAMoreUrgentCallDoes() {
        press(b, 5);
        assertThat(a.state()).isEqualTo(OffNetworkState.HAS_PERMISSION);
        play(() -> c.client.press(0, Urgency.EMERGENCY)).expect("""
                C -> all: Request priority=0 userId=c indicators=1400
                A -> all: Granted priority=0 grantedSsrc=C userId=c queue=[B b 1/5] indicators=8400
                """);
    }

    @Test
    void aGrantThatNobodyTakesUpIsSentFourTimesAndThenMovesOn() {
        press(b, 4);
        press(c, 3);
        press(d, 2);
        String toB = "A -> all: Granted priority=4 grantedSsrc=B userId=b queue=[C c 1/3, D d 2/2] indicators=8400\n";
        play(a.client::letGo, () -> network.pass(4 * 80 + 2999)).expect(toB.repeat(4));
        pass(1).expect("A -> all: Granted priority=3 grantedSsrc=C userId=c queue=[D d 1/2] indicators=8400");
    }

    @Test
    void whoWithdrawsIsNotHandedOver() {
        press(b, 4);
        press(c, 3);
        press(d, 2);
        play(c.client::letGo, a.client::letGo).expect("""
                C -> all: Release userId=c indicators=8400
                A -> all: Granted priority=4 grantedSsrc=B userId=b queue=[D d 1/2] indicators=8400
                """);
    }

    @Test
    void aFullQueueDenies() {
        press(b, 4);
        press(c, 3);
        press(d, 2);
        Peer e = peer("E");
        // The Floor Release is a repair in 7.2.3.6.4.
        press(e, 4).expect("""
                E -> all: Request priority=4 userId=e indicators=8400
                A -> all: Deny cause=7 userId=e indicators=8400
                E -> all: Release userId=e indicators=8400
                """);
        assertThat(a.queue()).containsExactly("b", "c", "d");
    }

    @Test
    void afterThreeUnansweredRequestsTheFloorIsTaken() {
        play(a.client::letGo);
        play(() -> b.client.press(2, Urgency.NORMAL), () -> network.pass(3 * 40 - 1))
                .expect("B -> all: Request priority=2 userId=b indicators=8400\n".repeat(3));
        assertThat(pass(1).messages())
                .singleElement()
                .isInstanceOfSatisfying(
                        FloorTaken.class, taken -> assertThat(taken.userId()).isEqualTo("b"));
        assertThat(b.state()).isEqualTo(OffNetworkState.HAS_PERMISSION);
    }

    /** Step 4 of 7.2.3.5.7 lists the whole queue, so a peer that follows it lists a pre-emptor that was queued. */
    @Test
    void aGranteeThatFindsItselfInTheQueueLeavesItselfOut() {
        a.deaf = true;
        press(b, 6);
        FloorGranted granted = FloorGranted.builder()
                .ssrc(a.ssrc)
                .grantedSsrc(b.ssrc)
                .userId("b")
                .queue(List.of(
                        new QueuedParticipant(b.ssrc, "b", new QueueInfo(1, 4)),
                        new QueuedParticipant(c.ssrc, "c", new QueueInfo(2, 3))))
                .build();
        play(() -> network.carry(a, b, granted));
        assertThat(b.queue()).containsExactly("c");
    }
}
