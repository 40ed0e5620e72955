package dev.floorplan.mcptt.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.mcptt.Indicators;
import dev.floorplan.mcptt.ParticipantState;
import dev.floorplan.mcptt.node.Server;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * 6.5.2.3: group G merges into the call of S. The User ID in a request on its way up is a repair to step 2.a.i of
 * 6.5.2.3.3, and the Floor Granted on its way down one to 6.5.4.6.
 */
class MergeTest extends Scenario {
    private final Group s = group("S");
    private final Member a = join(s, "A");
    private final Member b = join(s, "B");
    private final Group g = group("G");
    private final Member c = join(g, "C");
    private final Member d = join(g, "D", profile -> profile.withParticipantType("dispatcher"));
    private final Member e = join(g, "E");

    @Test
    void withBothFloorsIdle() {
        play(g.server::prepareMerge).expectNothing();
        assertThat(g.outputs).endsWith(new Server.MergePrepared(null));
        assertThat(g.runningTimers()).isEmpty();

        play(() -> g.joinAsParticipant(s)).expect("""
                S -> G: Idle seq=S+1
                G -> C, D, E: Idle ssrc=S seq=G+1
                """);
        play(g.server::finishMerge).expectNothing();

        press(c, 5).expect("""
                C -> G: Request priority=5
                G -> S: Request ssrc=C priority=5 userId=c track=1/unknown/C
                S -> G: Granted duration=30 priority=5 track=1/unknown/C
                S -> A, B: Taken grantedParty=c seq=S+1
                G -> C: Granted ssrc=S duration=30 priority=5
                G -> D, E: Taken grantedParty=c seq=G+1
                """);
    }

    @Test
    void theTalkerKeepsTheFloorAndTheQueueFollowsInOrder() {
        press(c, 5);
        press(e, 2);
        press(d, 4);

        play(g.server::prepareMerge).expectNothing();
        assertThat(g.talker.ssrc()).isEqualTo(c.ssrc);
        assertThat(g.runningTimers()).isEmpty();

        play(() -> g.joinAsParticipant(s)).expect("""
                S -> G: Granted duration=30 priority=5 track=1/unknown/C
                S -> A, B: Taken grantedParty=c seq=S+1
                G -> C: Granted ssrc=S duration=30 priority=5
                G -> D, E: Taken grantedParty=c seq=G+1
                """);
        play(g.server::finishMerge).expect("""
                G -> S: Request ssrc=D priority=4 userId=d track=1/dispatcher/D
                G -> S: Request ssrc=E priority=2 userId=e track=1/unknown/E
                S -> G: QueuePositionInfo queueInfo=1/4 track=1/dispatcher/D
                S -> G: QueuePositionInfo queueInfo=2/2 track=1/unknown/E
                G -> D: QueuePositionInfo ssrc=S queueInfo=1/4
                G -> E: QueuePositionInfo ssrc=S queueInfo=2/2
                """);
        assertThat(s.queue()).isEqualTo(g.queue()).containsExactly("D", "E");
        assertThat(c.state()).isEqualTo(ParticipantState.HAS_PERMISSION);

        letGo(c).expect("""
                C -> G: Release
                G -> S: Release ssrc=C track=1//C
                S -> G: Granted duration=30 priority=4 track=1/dispatcher/D
                S -> A, B: Taken grantedParty=d seq=S+1
                G -> D: Granted ssrc=S duration=30 priority=4
                G -> C, E: Taken grantedParty=d seq=G+1
                """);
        assertThat(s.queue()).isEqualTo(g.queue()).containsExactly("E");
    }

    /** That the newcomer's talker yields is inferred (6.3.4.x1), and its held Floor Release is a repair (6.5.2.3.x2). */
    @Test
    void withATalkerAndAQueueInBothGroups() {
        press(a, 5);
        press(b, 3);
        press(c, 5);
        press(d, 4);
        press(e, 3);

        play(g.server::prepareMerge, () -> g.joinAsParticipant(s)).expect("""
                S -> G: Revoke cause=4 track=1/unknown/C
                S -> G: Taken grantedParty=a seq=S+1
                G -> C: Revoke ssrc=S cause=4
                G -> C, D, E: Taken ssrc=S grantedParty=a seq=G+1
                C -> G: Release
                """);
        play(g.server::finishMerge).expect("""
                G -> S: Request ssrc=D priority=4 userId=d track=1/dispatcher/D
                G -> S: Request ssrc=E priority=3 userId=e track=1/unknown/E
                S -> G: QueuePositionInfo queueInfo=1/4 track=1/dispatcher/D
                S -> G: QueuePositionInfo queueInfo=3/3 track=1/unknown/E
                G -> D: QueuePositionInfo ssrc=S queueInfo=1/4
                G -> E: QueuePositionInfo ssrc=S queueInfo=3/3
                """);
        assertThat(s.queue()).containsExactly("D", "B", "E");
        assertThat(g.queue()).containsExactly("D", "E");
        assertThat(Stream.of(a, b, c, d, e).filter(member -> member.state() == ParticipantState.HAS_PERMISSION))
                .containsExactly(a);
    }

    /** Step 1 of 6.5.2.3.2 reports a talker only in 'G: Floor Taken'. */
    @Test
    void aTalkerThatIsBeingRevokedIsNotReportedAndItsPreemptorIsGranted() {
        press(c, 5);
        c.deaf = true;
        press(d, PREEMPTIVE);

        play(g.server::prepareMerge).expectNothing();
        assertThat(g.talker).isNull();
        assertThat(g.runningTimers()).isEmpty();

        // D is spared the Floor Idle, which would end its wait (SpareQueuedClient).
        play(() -> g.joinAsParticipant(s)).expect("""
                S -> G: Idle seq=S+1
                G -> C, E: Idle ssrc=S seq=G+1
                """);
        play(g.server::finishMerge).expect("""
                G -> S: Request ssrc=D priority=200 userId=d track=1/dispatcher/D
                S -> G: Granted duration=30 priority=200 track=1/dispatcher/D
                S -> A, B: Taken grantedParty=d seq=S+1
                G -> D: Granted ssrc=S duration=30 priority=200
                G -> C, E: Taken grantedParty=d seq=G+1
                """);
        play(c.client::voiceReady).expect("G -> C: Revoke cause=3");
    }

    @Test
    void intoACallWhoseTalkerIsBeingRevoked() {
        press(a, 5);
        a.deaf = true;
        press(b, PREEMPTIVE);

        merge(g, s).expect("""
                S -> G: Taken grantedParty=a seq=S+1
                G -> C, D, E: Taken ssrc=S grantedParty=a seq=G+1
                """);
        letGo(a).expect("""
                A -> S: Release
                S -> B: Granted duration=30 priority=200
                S -> A, G: Taken grantedParty=b seq=S+1
                G -> C, D, E: Taken ssrc=S grantedParty=b seq=G+1
                """);
    }

    /** The change requests are silent here; 6.5.2.3.x2 repairs that. */
    @Test
    void whoWithdrawsBetweenTheStepsIsNotQueuedAtTheNewServer() {
        press(c, 5);
        press(d, 4);
        press(e, 2);
        play(g.server::prepareMerge, () -> g.joinAsParticipant(s));
        letGo(d).expect("D -> G: Release");
        play(g.server::finishMerge);
        assertThat(s.queue()).isEqualTo(g.queue()).containsExactly("E");
    }

    @Test
    void aTalkerThatLetsGoBetweenTheStepsFreesTheNewFloor() {
        press(c, 5);
        play(g.server::prepareMerge, () -> g.joinAsParticipant(s), c.client::letGo);
        play(g.server::finishMerge).expect("""
                G -> S: Release ssrc=C track=1//C
                S -> A, B, G: Idle seq=S+1
                G -> C, D, E: Idle ssrc=S seq=G+1
                """);
    }

    @Test
    void aTemporaryGroupGrantsTheBetterTalkerOnceAllHaveAnswered() {
        Group t = group("T", options -> options.indicators(Indicators.TEMPORARY_GROUP_CALL));
        press(a, 3);
        press(c, 5);
        a.deaf = true;
        merge(s, t).expectNothing();
        merge(g, t).expectNothing();

        play(t.server::allGroupsAnswered).expect("""
                T -> S: Revoke cause=4 track=1/unknown/A indicators=0100
                T -> S: Taken grantedParty=c seq=T+1 indicators=0100
                T -> G: Granted duration=30 priority=5 track=1/unknown/C indicators=0100
                S -> A: Revoke ssrc=T cause=4 indicators=0100
                S -> A, B: Taken ssrc=T grantedParty=c seq=S+1 indicators=0100
                G -> C: Granted ssrc=T duration=30 priority=5 indicators=0100
                G -> D, E: Taken grantedParty=c seq=G+1
                """);
    }
}
