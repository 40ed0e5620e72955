package dev.floorplan.mcptt.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.mcptt.Bytes;
import dev.floorplan.mcptt.FloorRelease;
import dev.floorplan.mcptt.MessageType;
import dev.floorplan.mcptt.UnknownField;
import dev.floorplan.mcptt.node.Client;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** 6.5.4 and 6.5.5 twice over: C and D are behind H, which with B is behind G, which with A is in the call of S. */
class ChainTest extends Scenario {
    private Group s;
    private Group g;
    private Group h;
    private Member a;
    private Member b;
    private Member c;
    private Member d;

    private void chain(MessageType... askingForAck) {
        s = group("S", options -> options.asksForAck(Set.of(askingForAck)));
        a = join(s, "A");
        g = group("G");
        b = join(g, "B");
        h = group("H");
        c = join(h, "C");
        d = join(h, "D");
        merge(h, g);
        merge(g, s);
    }

    @Test
    void referencesAreAddedOnTheWayUpAndRemovedOnTheWayDown() {
        chain();
        // The User ID in the Floor Granted is the repair NameTalkerToChain, which lets G name the talker.
        press(c, 5).expect("""
                C -> H: Request priority=5
                H -> G: Request ssrc=C priority=5 userId=c track=1/unknown/C
                G -> S: Request ssrc=C priority=5 userId=c track=1/unknown/C,H
                S -> G: Granted duration=30 priority=5 userId=c track=1/unknown/C,H
                G -> H: Granted ssrc=S duration=30 priority=5 userId=c track=1/unknown/C
                H -> C: Granted ssrc=S duration=30 priority=5 userId=c
                S -> A: Taken grantedParty=c seq=S+1
                G -> B: Taken grantedParty=c seq=G+1
                H -> D: Taken grantedParty=c seq=H+1
                """);
        letGo(c).expect("""
                C -> H: Release
                H -> G: Release ssrc=C track=1//C
                G -> S: Release ssrc=C track=1//C,H
                S -> A, G: Idle seq=S+1
                G -> B, H: Idle ssrc=S seq=G+1
                H -> C, D: Idle ssrc=S seq=H+1
                """);
    }

    @Test
    void theTalkersNeighbourQueuesAndWithdrawsWithoutEndingTheTalk() {
        chain();
        press(c, 5);
        press(d, 4);
        assertThat(List.of(s, g, h))
                .allSatisfy(group -> assertThat(group.queue()).containsExactly("D"));

        play(d.client::askPosition).expect("""
                D -> H: QueuePositionRequest
                H -> G: QueuePositionRequest ssrc=D track=1//D
                G -> S: QueuePositionRequest ssrc=D track=1//D,H
                S -> G: QueuePositionInfo queueInfo=1/4 track=1//D,H
                G -> H: QueuePositionInfo ssrc=S queueInfo=1/4 track=1//D
                H -> D: QueuePositionInfo ssrc=S queueInfo=1/4
                """);
        // Only the function that removes the Track Info puts in its own sequence number (6.5.4.9).
        letGo(d).expect("""
                D -> H: Release
                H -> G: Release ssrc=D track=1//D
                G -> S: Release ssrc=D track=1//D,H
                S -> G: Taken grantedParty=c seq=S+1 track=1//D,H
                G -> H: Taken ssrc=S grantedParty=c seq=S+1 track=1//D
                H -> D: Taken ssrc=S grantedParty=c seq=H+1
                """);
        assertThat(List.of(s, g, h))
                .allSatisfy(group -> assertThat(group.queue()).isEmpty());

        play(c.client::voiceReady).expectNothing();
        assertThat(List.of(a, b, d))
                .allSatisfy(member -> assertThat(member.outputs).endsWith(new Client.PlayMedia()));
        assertThat(c.outputs).doesNotContain(new Client.PlayMedia());
    }

    @Test
    void aPreemptionReachesTheTalkerAtTheEndOfTheChain() {
        chain();
        press(c, 5);
        press(b, PREEMPTIVE).expect("""
                B -> G: Request priority=200
                G -> S: Request ssrc=B priority=200 userId=b track=1/unknown/B
                S -> G: Revoke cause=4 track=1/unknown/C,H
                S -> G: QueuePositionInfo queueInfo=1/200 track=1/unknown/B
                G -> B: QueuePositionInfo ssrc=S queueInfo=1/200
                G -> H: Revoke ssrc=S cause=4 track=1/unknown/C
                H -> C: Revoke ssrc=S cause=4
                C -> H: Release
                H -> G: Release ssrc=C track=1//C
                G -> S: Release ssrc=C track=1//C,H
                S -> G: Granted duration=30 priority=200 track=1/unknown/B
                S -> A: Taken grantedParty=b seq=S+1
                G -> B: Granted ssrc=S duration=30 priority=200
                G -> H: Taken grantedParty=b seq=G+1
                H -> C, D: Taken ssrc=G grantedParty=b seq=H+1
                """);
    }

    @Test
    void aClientThatCannotQueueIsDeniedAndItsAckGoesAllTheWayUp() {
        chain(MessageType.FLOOR_DENY);
        Member e = join(h, "E", profile -> profile.withQueueing(false));
        press(a, 5);
        press(e, 4).expect("""
                E -> H: Request priority=4
                H -> G: Request ssrc=E priority=4 userId=e track=0/unknown/E
                G -> S: Request ssrc=E priority=4 userId=e track=0/unknown/E,H
                S -> G: Deny ack cause=1 track=0/unknown/E,H
                G -> H: Deny ack ssrc=S cause=1 track=0/unknown/E
                H -> E: Deny ack ssrc=S cause=1
                E -> H: Ack source=0 type=3
                H -> G: Ack ssrc=E source=0 type=3 track=0//E
                G -> S: Ack ssrc=E source=0 type=3 track=0//E,H
                """);
    }

    @Test
    void theAckOfAReleaseComesAllTheWayDownAndUnknownFieldsGoUp() {
        chain();
        d.deaf = true;
        FloorRelease release = FloorRelease.builder()
                .ssrc(d.ssrc)
                .ackRequired(true)
                .unknownFields(List.of(new UnknownField(99, Bytes.of(new byte[2]))))
                .build();
        play(() -> d.inject(release)).expect("""
                H -> G: Release ack ssrc=D track=1//D unknownFields=[field 99]
                G -> S: Release ack ssrc=D track=1//D,H unknownFields=[field 99]
                S -> G: Ack source=2 type=4 track=1//D,H
                G -> H: Ack ssrc=S source=2 type=4 track=1//D
                H -> D: Ack ssrc=S source=2 type=4
                S -> G: Idle seq=S+1 track=1//D,H
                G -> H: Idle ssrc=S seq=S+1 track=1//D
                H -> D: Idle ssrc=S seq=H+1
                """);
    }

    @Test
    void aPrivateTalkerIsNamedToNobody() {
        chain();
        Member e = join(h, "E", profile -> profile.withPrivacy(true));
        press(e, 5).expect("""
                E -> H: Request priority=5
                H -> G: Request ssrc=E priority=5 track=1/unknown/E
                G -> S: Request ssrc=E priority=5 track=1/unknown/E,H
                S -> G: Granted duration=30 priority=5 track=1/unknown/E,H
                G -> H: Granted ssrc=S duration=30 priority=5 track=1/unknown/E
                H -> E: Granted ssrc=S duration=30 priority=5
                S -> A: Taken seq=S+1
                G -> B: Taken seq=G+1
                H -> C, D: Taken seq=H+1
                """);
    }

    @Test
    void theMiddleOfTheChainTakesOverAtASplit() {
        chain();
        press(c, 5);
        press(d, 4);
        play(g::split);
        letGo(c).expect("""
                C -> H: Release
                H -> G: Release ssrc=C track=1//C
                G -> H: Granted duration=30 priority=4 track=1/unknown/D
                G -> B: Taken grantedParty=d seq=G+1
                H -> D: Granted ssrc=G duration=30 priority=4
                H -> C: Taken grantedParty=d seq=H+1
                """);
    }
}
