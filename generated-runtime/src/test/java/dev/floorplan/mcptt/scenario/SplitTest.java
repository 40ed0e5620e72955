package dev.floorplan.mcptt.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.mcptt.ClientInterfaceState;
import dev.floorplan.mcptt.ParticipantState;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** 6.5.5.3.11 and 6.5.5.4.8: group G leaves the call of S, and arbitrates for its own clients again. */
class SplitTest extends Scenario {
    private final Group s = group("S");
    private final Member a = join(s, "A");
    private final Member b = join(s, "B");
    private final Group g = group("G");
    private final Member c = join(g, "C");
    private final Member d = join(g, "D");
    private final Member e = join(g, "E");

    @BeforeEach
    void merged() {
        merge(g, s);
    }

    @AfterEach
    void noParticipantInterfaceIsLeft() {
        assertThat(g.server.snapshot().participantInterface()).isEmpty();
    }

    private ClientInterfaceState interfaceOf(Member member) {
        return g.server.snapshot().clientInterface().get(member.id).state();
    }

    @Test
    void withTheFloorIdle() {
        play(g::split).expect("G -> C, D, E: Idle seq=G+1");
        assertThat(Stream.of(c, d, e).map(this::interfaceOf)).containsOnly(ClientInterfaceState.NOT_PERMITTED_IDLE);

        press(c, 5).expect("""
                C -> G: Request priority=5
                G -> C: Granted duration=30 priority=5
                G -> D, E: Taken grantedParty=c seq=G+1
                """);
    }

    @Test
    void aTalkerHereKeepsTheFloorAndEachSideKeepsItsPartOfTheQueue() {
        press(c, 5);
        press(d, 2);
        press(a, 3);
        press(e, 4);

        play(g::split).expect("""
                S -> A: Granted duration=30 priority=3
                S -> B: Taken grantedParty=a seq=S+1
                """);
        assertThat(interfaceOf(c)).isEqualTo(ClientInterfaceState.PERMITTED);
        assertThat(Stream.of(d, e).map(this::interfaceOf)).containsOnly(ClientInterfaceState.NOT_PERMITTED_TAKEN);
        assertThat(g.runningTimers()).containsExactly("T1");
        assertThat(g.queue()).containsExactly("E", "D");
        assertThat(s.queue()).isEmpty();

        letGo(c).expect("""
                C -> G: Release
                G -> E: Granted duration=30 priority=4
                G -> C, D: Taken grantedParty=e seq=G+1
                """);
    }

    @Test
    void withTheTalkerElsewhereTheHeadOfThePassiveQueueIsGranted() {
        press(a, 5);
        press(d, 2);
        press(b, 3);
        press(e, 2);

        play(g::split).expect("""
                G -> D: Granted duration=30 priority=2
                G -> C, E: Taken grantedParty=d seq=G+1
                """);
        assertThat(g.queue()).containsExactly("E");
        assertThat(s.queue()).containsExactly("B");
        assertThat(a.state()).isEqualTo(ParticipantState.HAS_PERMISSION);
    }

    @Test
    void withTheTalkerElsewhereAndNobodyWaitingTheFloorIsIdle() {
        press(a, 5);
        play(g::split).expect("G -> C, D, E: Idle seq=G+1");
    }

    /** Step 4 of 6.5.5.4.8 makes the talker permitted; that the revoke starts again is inferred (6.3.4.2.x1). */
    @Test
    void aTalkerThatIsBeingRevokedForAClientHereYieldsToIt() {
        press(c, 5);
        c.deaf = true;
        press(d, PREEMPTIVE);

        play(g::split).expect("""
                G -> C: Revoke cause=4
                S -> A, B: Idle seq=S+1
                """);
        letGo(c).expect("""
                C -> G: Release
                G -> D: Granted duration=30 priority=200
                G -> C, E: Taken grantedParty=d seq=G+1
                """);
    }

    @Test
    void aTalkerThatIsBeingRevokedForAClientElsewhereIsPermittedHere() {
        press(c, 5);
        c.deaf = true;
        press(a, PREEMPTIVE);

        play(g::split).expect("""
                S -> A: Granted duration=30 priority=200
                S -> B: Taken grantedParty=a seq=S+1
                """);
        assertThat(interfaceOf(c)).isEqualTo(ClientInterfaceState.PERMITTED);
        letGo(c).expect("""
                C -> G: Release
                G -> C, D, E: Idle seq=G+1
                """);
    }

    @Test
    void aPreemptorHereNeedNotWaitForATalkerElsewhere() {
        press(a, 5);
        a.deaf = true;
        press(d, PREEMPTIVE);

        play(g::split).expect("""
                G -> D: Granted duration=30 priority=200
                G -> C, E: Taken grantedParty=d seq=G+1
                """);
        letGo(a).expect("""
                A -> S: Release
                S -> A, B: Idle seq=S+1
                """);
    }

    /** Step 2 of both clauses moves what is known about the client to the new machine. */
    @Test
    void whatAClientNegotiatedSurvives() {
        Member f = join(g, "F", profile -> profile.withPrivacy(true).withMaxPriority(2));
        play(g::split);
        press(f, PREEMPTIVE).expect("""
                F -> G: Request priority=200
                G -> F: Granted duration=30 priority=2
                G -> C, D, E: Taken seq=G+1
                """);
    }
}
