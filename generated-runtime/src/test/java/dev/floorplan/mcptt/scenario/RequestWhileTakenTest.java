package dev.floorplan.mcptt.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.mcptt.ArbiterState;
import dev.floorplan.mcptt.ClientInterfaceState;
import dev.floorplan.mcptt.DenyCause;
import dev.floorplan.mcptt.FloorRequest;
import dev.floorplan.mcptt.Indicators;
import dev.floorplan.mcptt.MessageType;
import dev.floorplan.mcptt.Profile;
import dev.floorplan.mcptt.node.Server;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** 6.3.5.4.4, by the rows of its decision table: from a client, and again through a non-controlling function. */
@ParameterizedClass(name = "with Track Info: {0}")
@ValueSource(booleans = {false, true})
class RequestWhileTakenTest extends Scenario {
    @Parameter
    boolean tracked;

    private Group s;
    private Member a;
    private Member b;

    /** A talks and ignores whatever it is sent. B is about to ask, having negotiated what the test says. */
    private void floorTaken(int priority, UnaryOperator<Server.Config.Builder> options, UnaryOperator<Profile> ofB) {
        s = group("S", options);
        a = join(s, "A", profile -> profile.withInitiator(true));
        b = tracked ? joinAsFunction(s, "B", ofB) : join(s, "B", ofB);
        press(a, priority);
        a.deaf = true;
        b.deaf = true;
    }

    private void floorTaken(int priority, UnaryOperator<Profile> ofB) {
        floorTaken(priority, options -> options, ofB);
    }

    private Ladder request(Integer priority) {
        FloorRequest.Builder request = FloorRequest.builder().ssrc(b.ssrc).priority(priority);
        return play(() -> b.inject((tracked ? request.userId("b").trackInfo(track(7L)) : request).build()));
    }

    /** Every answer to B must echo its Track Info, where {@code {track}} stands. */
    private void expect(Ladder sent, String ladder) {
        sent.expect(ladder.replace("{track}", tracked ? " track=1//7" : ""));
    }

    private void queueUp(String name, int priority) {
        press(join(s, name), priority);
    }

    @AfterEach
    void theStateOfTheInterfaceNeverChangesUnlessItIsGranted() {
        Server.Snapshot server = s.server.snapshot();
        assertThat(server.clientInterface().get(b.id).state())
                .isEqualTo(
                        server.arbiter().holder().participant() == b.id
                                ? ClientInterfaceState.PERMITTED
                                : ClientInterfaceState.NOT_PERMITTED_TAKEN);
    }

    @Test
    void row1AudioCutInTakesTheFloorWithoutGrace() {
        floorTaken(
                5,
                options -> options.audioCutIn(true),
                profile -> profile.withQueueing(false).withMaxPriority(null));
        expect(request(null), """
                S -> A: Revoke cause=4
                S -> B: Granted duration=30 priority=0{track}
                S -> A: Taken grantedParty=b seq=S+1
                """);
    }

    @Test
    void row2ABroadcastCallDeniesEvenAPreemptiveRequest() {
        floorTaken(5, options -> options.indicators(Indicators.BROADCAST_GROUP_CALL), profile -> profile);
        // The Track Info is a repair: the change request leaves it out of this one answer.
        expect(request(PREEMPTIVE), "S -> B: Deny cause=5{track} indicators=4000");
    }

    @Test
    void row3NeitherQueueingNorPriorityIsDenied() {
        floorTaken(5, profile -> profile.withQueueing(false).withMaxPriority(null));
        expect(request(PREEMPTIVE), "S -> B: Deny cause=1{track}");
        assertThat(s.queue()).isEmpty();
    }

    @Test
    void row3QueueingWithoutPriorityIsQueuedAtTheDefault() {
        floorTaken(5, options -> options.defaultPriority(3), profile -> profile.withMaxPriority(null));
        expect(request(PREEMPTIVE), "S -> B: QueuePositionInfo queueInfo=1/3{track}");
    }

    @Test
    void row4ReceiveOnlyIsDenied() {
        floorTaken(5, profile -> profile.withReceiveOnly(true));
        expect(request(PREEMPTIVE), "S -> B: Deny cause=5{track}");
        assertThat(s.queue()).isEmpty();
    }

    @Test
    void row5ARepeatedRequestKeepsItsPlace() {
        floorTaken(5, profile -> profile);
        request(4);
        queueUp("C", 4);
        expect(request(4), "S -> B: QueuePositionInfo queueInfo=1/4{track}");
        assertThat(s.queue()).containsExactly("B", "C");
    }

    @Test
    void row5ARepeatedPreemptionWithoutQueueingGetsNoAnswer() {
        floorTaken(5, profile -> profile.withQueueing(false));
        request(PREEMPTIVE);
        request(PREEMPTIVE).expectNothing();
        assertThat(s.queue()).containsExactly("B");
    }

    @Test
    void row6PreemptionRevokesTheTalkerAndHeadsTheQueue() {
        floorTaken(5, profile -> profile);
        queueUp("C", PREEMPTIVE - 1);
        expect(request(PREEMPTIVE), """
                S -> A: Revoke cause=4
                S -> B: QueuePositionInfo queueInfo=1/200{track}
                """);
        assertThat(s.queue()).containsExactly("B", "C");
    }

    @Test
    void row6PreemptionWithoutQueueingIsNotToldAPosition() {
        floorTaken(5, profile -> profile.withQueueing(false));
        request(PREEMPTIVE).expect("S -> A: Revoke cause=4");
    }

    @Test
    void row6PreemptionComesBeforeAFullQueue() {
        floorTaken(5, options -> options.queueCapacity(1), profile -> profile);
        queueUp("C", 4);
        expect(request(PREEMPTIVE), """
                S -> A: Revoke cause=4
                S -> B: QueuePositionInfo queueInfo=1/200{track}
                """);
    }

    @Test
    void row7WithoutQueueingAnOrdinaryRequestIsDenied() {
        floorTaken(5, profile -> profile.withQueueing(false));
        expect(request(PREEMPTIVE - 1), "S -> B: Deny cause=1{track}");
    }

    @Test
    void row7WithoutQueueingPreemptionOfAPreemptiveTalkerIsDenied() {
        floorTaken(PREEMPTIVE, profile -> profile.withQueueing(false));
        expect(request(255), "S -> B: Deny cause=1{track}");
    }

    @Test
    void row7WithoutQueueingASecondPreemptionIsDenied() {
        floorTaken(5, profile -> profile.withQueueing(false));
        queueUp("C", PREEMPTIVE);
        expect(request(255), "S -> B: Deny cause=1{track}");
        assertThat(s.queue()).containsExactly("C");
    }

    @Test
    void row8AFullQueueDeniesANewcomer() {
        floorTaken(5, options -> options.queueCapacity(1), profile -> profile);
        queueUp("C", 4);
        expect(request(9), "S -> B: Deny cause=7{track}");
        assertThat(s.queue()).containsExactly("C");
    }

    @Test
    void row8AFullQueueStillMovesOneWhoIsInIt() {
        floorTaken(5, options -> options.queueCapacity(2), profile -> profile);
        queueUp("C", 4);
        request(3);
        expect(request(9), "S -> B: QueuePositionInfo queueInfo=1/9{track}");
    }

    @Test
    void row9ARequestGoesBehindItsEquals() {
        floorTaken(5, profile -> profile);
        queueUp("C", 2);
        queueUp("D", 4);
        queueUp("E", 6);
        expect(request(4), "S -> B: QueuePositionInfo queueInfo=3/4{track}");
        assertThat(s.queue()).containsExactly("E", "D", "B", "C");
        expect(request(2), "S -> B: QueuePositionInfo queueInfo=4/2{track}");
        assertThat(s.queue()).containsExactly("E", "D", "C", "B");
    }

    @Test
    void row10ABlockedPreemptionWaitsInTheQueue() {
        floorTaken(PREEMPTIVE, profile -> profile);
        queueUp("C", 4);
        expect(request(255), "S -> B: QueuePositionInfo queueInfo=1/255{track}");
        assertThat(s.server.snapshot().arbiter().state()).isEqualTo(ArbiterState.TAKEN);
    }

    @Test
    void step1TakesTheLowerOfRequestAndMaximumOrElseTheDefault() {
        floorTaken(5, options -> options.defaultPriority(3), profile -> profile.withMaxPriority(6));
        expect(request(PREEMPTIVE), "S -> B: QueuePositionInfo queueInfo=1/6{track}");
        expect(request(2), "S -> B: QueuePositionInfo queueInfo=1/2{track}");
        expect(request(null), "S -> B: QueuePositionInfo queueInfo=1/3{track}");
    }

    @Test
    void answersMayAskForAnAckAndGiveAPhrase() {
        floorTaken(
                5,
                options -> options.asksForAck(Set.of(MessageType.FLOOR_DENY, MessageType.FLOOR_QUEUE_POSITION_INFO))
                        .denyPhrases(Map.of(DenyCause.QUEUE_FULL, "try later"))
                        .queueCapacity(1),
                profile -> profile);
        Member c = join(s, "C");
        press(c, 4);
        expect(request(4), "S -> B: Deny ack cause=7 try later{track}");
        letGo(c);
        expect(request(4), "S -> B: QueuePositionInfo ack queueInfo=1/4{track}");
    }
}
