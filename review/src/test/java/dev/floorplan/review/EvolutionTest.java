package dev.floorplan.review;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.ir.Spec;
import dev.floorplan.review.diff.Concern;
import dev.floorplan.review.diff.SpecDiff;
import dev.floorplan.support.source.SpecSources;
import org.junit.jupiter.api.Test;

/** What the diff says of later versions, new clause numbers, repairs and traffic. */
class EvolutionTest {
    private static final String SPEC = """
            protocol P package p
            packet { tag u8 }
            message Ask = 1 { }
            message Cancel = 2 { }
            message Grant = 3 { }
            record Profile { name: text }
            node Client {
              port server
              input Press(level: u8)
              input Withdraw
              output Granted
              clause 1 "Asking" on Press { send Ask() to server }
              clause 2 "Granted" on Grant from server { notify Granted }
            }
            node Server {
              port clients
              machine Floor {
                state Free
                state Taken
                clause 3 "Granting" on Ask from clients in Free {
                  repair Answer "The client would wait." { send Grant() to clients } as worded { stay }
                  enter Taken
                }
                clause 4 "Busy" on Ask from clients { skip "taken" }
                clause 5 "Others" on Cancel from clients otherwise { skip "not supported" }
              }
            }
            """;
    private static final String CANCELLING = SPEC.replace(
                    "input Withdraw", "input Withdraw clause 6 \"Out\" on Withdraw { send Cancel() to server }")
            .replace(
                    "state Taken", "state Taken clause 7 \"Cancelled\" on Cancel from clients in Taken { enter Free }");

    @Test
    void whatIsAddedWithSinceBreaksNothing() {
        SpecDiff diff = diff(SPEC, grown(" since 0.2"));
        assertThat(diff.concerns()).containsExactly(Concern.MEANING);
        assertThat(diff.text()).contains("Java API: compatible: ").doesNotContain("hint:");
    }

    @Test
    void whatIsAddedWithoutSinceGetsAHint() {
        SpecDiff diff = diff(SPEC, grown(""));
        assertThat(diff.concerns()).contains(Concern.API, Concern.CONSTRUCTORS);
        assertThat(diff.hints())
                .extracting(hint -> hint.replaceAll("to keep earlier code working, give | \"since\" with the.*", ""))
                .containsExactly(
                        "admin of Profile",
                        "urgent of input Press of Client",
                        "level of output Granted of Client",
                        "var grants of machine Floor");
    }

    @Test
    void aVersionThatIsOutCannotGainMore() {
        String old = grown(" since 0.2");
        SpecDiff diff = diff(old, old.replace("name: text,", "name: text, rank: u8? since 0.2.0,"));
        assertThat(diff.concerns()).contains(Concern.CONSTRUCTORS);
        assertThat(diff.text()).contains("give rank of Profile \"since\" with a version after 0.2");
    }

    @Test
    void aNewDefaultForAnEarlierMethodIsABreak() {
        String old = grown(" since 0.2");
        assertThat(diff(old, old.replace("urgent: bool = false", "urgent: bool = true"))
                        .contracts())
                .containsExactly("Client.press().urgent now defaults to true, not false");
    }

    @Test
    void aRenumberedClauseIsTheSameClause() {
        String renumbered = SPEC.replace("clause 3 \"Granting\"", "clause 3.1 \"Granting\" formerly 3");
        SpecDiff diff = diff(SPEC, renumbered);
        assertThat(diff.concerns()).isEmpty();
        assertThat(diff.text())
                .contains("Clauses: 1 reworded", "Packets: unchanged", "3.1 Granting (reworded)\n  its number was 3\n")
                .doesNotContain("Repairs");
        assertThat(diff(renumbered, SPEC).text()).contains("3 Granting (reworded)\n  its number was 3.1\n");
    }

    @Test
    void aNewNumberThatChangesWhoTakesAnEventIsAChange() {
        SpecDiff diff = diff(SPEC, SPEC.replace("clause 3 \"Granting\"", "clause 9 \"Granting\" formerly 3"));
        assertThat(diff.concerns()).containsExactly(Concern.MEANING);
        assertThat(diff.text()).contains("4 Busy (changed)", "it is now tried before clause 9");
    }

    @Test
    void repairsComeGoAndChange() {
        assertThat(diff(SPEC, SPEC.replace("repair Answer", "repair Reply")).text())
                .contains("Repairs: 1 added, 1 removed", "removed: Answer")
                .contains("added: Reply\n    in clause 3: \"The client would wait.\"");
        assertThat(diff(SPEC, SPEC.replace("wait.\"", "wait.\" saves Served").replace("{ stay }", "{ done }"))
                        .text())
                .contains("changed: Answer\n    the worded side differs in clause 3\n    it now saves Served");
    }

    @Test
    void aNewProcedureOnOldPacketsIsNotCalledUnchanged() {
        SpecDiff diff = diff(SPEC, CANCELLING);
        assertThat(diff.text()).doesNotContain("Packets: unchanged").contains("""
                  Packets: the same layouts, but what is sent or understood differs
                  Traffic: 1 newly sent, 1 newly handled; an old peer may IGNORE Cancel
                """, """
                Traffic
                =======
                  ignored: an old Server ignores Cancel from clients; a new Client can send it
                  newly sent: Cancel by Client to server (6)
                  newly handled: Cancel by Server from clients (Floor in Taken)
                """);
        assertThat(diff.markdown()).contains("## Traffic", "an old Server ignores Cancel");
    }

    @Test
    void aProcedureThatIsTakenOutIsToldTheOtherWayRound() {
        assertThat(diff(CANCELLING, SPEC).text()).contains("""
                  ignored: a new Server ignores Cancel from clients; an old Client can send it
                  no longer sent: Cancel by Client to server (6)
                  no longer handled: Cancel by Server from clients (Floor in Taken)
                """);
    }

    @Test
    void aMessageThatIsHandledInMoreStatesIsIgnoredThereByAnOldPeer() {
        assertThat(diff(CANCELLING, CANCELLING.replace("in Taken {", "in Free, Taken {"))
                        .text())
                .contains("an old Server ignores Cancel from clients except as Floor in Taken;")
                .contains("newly handled: Cancel by Server from clients (Floor in Free)");
    }

    @Test
    void aMessageThatNobodyHandlesIsNamed() {
        assertThat(diff(SPEC, SPEC.replace("send Ask() to server", "send Cancel() to server"))
                        .text())
                .contains("ignored: no node of either version handles the Cancel that a new Client sends to server");
    }

    @Test
    void aMessageIsFollowedToTheMachineThatItIsPassedTo() {
        String relaying = SPEC.replace("otherwise { skip \"not supported\" }", "{ send Cancel() to Log }")
                .replace("port clients", "port clients machine Log { state On  var seen: bool }");
        String logging =
                relaying.replace("seen: bool", "seen: bool clause 8 \"Log\" on Cancel from Floor { seen = true }");
        assertThat(diff(relaying, logging).text()).contains("handled differently: Cancel by Server from clients (8)");
    }

    private static String grown(String since) {
        return SPEC.replace("name: text", "name: text, admin: bool = false" + since)
                .replace("Press(level: u8", "Press(level: u8, urgent: bool = false" + since)
                .replace("output Granted", "output Granted(level: u8 = 0" + since + ")")
                .replace("state Taken", "state Taken var grants: u8" + since);
    }

    private static SpecDiff diff(String before, String after) {
        return Comparison.between(compile(before), compile(after));
    }

    private static Spec compile(String text) {
        return SpecCompiler.compile(SpecSources.of(text)).orThrow();
    }
}
