package dev.floorplan.review;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.ir.Spec;
import dev.floorplan.review.diff.Concern;
import dev.floorplan.review.diff.SpecDiff;
import dev.floorplan.support.source.SourceFile;
import dev.floorplan.support.source.SpecSources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The packets that are expected here were worked out from the layouts. */
class ComparisonTest {
    private static final String SPEC = """
            protocol P package p
            clause 1 "Packet" { packet { tag u8, length u8 = value } framing { tag u8, length u8 = value } }
            clause 2 "Fields" {
              enum Cause: u8 { Busy = 1, Full = 2 }
              field Level = 1 { level: u8 }
              field Why = 2 { cause: Cause, left: u8, right: u8 }
            }
            clause 3 "Messages" {
              message Ask = 1 { level: Level? }
              message No = 2 { why: Why? }
            }
            node N {
              option limit: u8 = 3
              port peer
              input Stop
              output Granted
              machine M {
                state Free
                state Taken
                clause 4 "Asking" on Ask ask from peer in Free when (ask.level ?? 0) > 5 {
                  1. notify Granted
                  2. enter Taken
                } otherwise {
                  1. send No() to peer
                }
                clause 5 "Stopping" on Stop in Taken { 1. enter Free }
              }
            }
            """;
    private static final Spec BEFORE =
            SpecCompiler.compile(SpecSources.of(SPEC)).orThrow();

    /** The diff after replacing each odd argument by the next. */
    private static SpecDiff edited(String... pairs) {
        String text = SPEC;
        for (int i = 0; i < pairs.length; i += 2) {
            assertThat(text).contains(pairs[i]);
            text = text.replace(pairs[i], pairs[i + 1]);
        }
        return Comparison.between(
                BEFORE, SpecCompiler.compile(SpecSources.of(text)).orThrow());
    }

    /** The diff of another spec than {@link #SPEC}, after one replacement. */
    private static SpecDiff of(String declarations, String old, String now) {
        String text = "protocol P package p\n" + declarations;
        assertThat(text).contains(old);
        return Comparison.between(
                SpecCompiler.compile(SpecSources.of(text)).orThrow(),
                SpecCompiler.compile(SpecSources.of(text.replace(old, now))).orThrow());
    }

    @Test
    void aSampleIsLengthenedUntilItFitsTheUnitOfTheLength() {
        SpecDiff diff = of("""
                packet { tag u16  length u16 = total / 4 - 1 }
                enum Verdict: u8 { Ask = 0, Allow = 1, Deny = 2 }
                message Answer = 1 { verdict: Verdict, data: bytes }
                """, "Allow = 1, Deny = 2", "Allow = 2, Deny = 1");
        assertThat(diff.concerns()).contains(Concern.WIRE);
        assertThat(diff.text())
                .contains("breaks: Verdict.Deny had the code 2, and now has 1")
                .contains(
                        "breaks: given an old Answer, a new peer reads verdict as Allow, not Deny\n    packet: 00010002 02")
                .doesNotContain("not tried");
    }

    @Test
    void samplesThatFitNoPacketAreCounted() {
        SpecDiff diff = of("packet { tag u8, length u8 = value } message M = 1 { data: bytes }", "data", "octets");
        assertThat(diff.concerns()).doesNotContain(Concern.WIRE);
        assertThat(diff.text())
                .contains("(4 more samples could not be encoded)")
                .contains("not tried: 2 of 15 old and 2 of 15 new samples of M could not be encoded (");
    }

    @Test
    void aBreakThatNoSampleReachesIsFoundInTheLayout() {
        SpecDiff diff = of("packet { tag u8 } message Record = 1 { all: list<u8> max 400 }", "400", "350");
        assertThat(diff.concerns()).contains(Concern.WIRE);
        assertThat(diff.text())
                .contains("Packets: BREAKING: the layouts disagree, though no sample shows it", "had 0 to 400");
    }

    @Test
    void parametersThatChangePlacesBreakTheApiButNewNamesDoNot() {
        String node = """
                node N { input Move(source: u8, target: u8)  output Moved(source: u8, target: u8)
                  clause 5 "Moving" on Move { skip "nothing" } }
                """;
        SpecDiff swapped = of(node, "source: u8, target: u8", "target: u8, source: u8");
        assertThat(swapped.concerns()).contains(Concern.API);
        assertThat(swapped.text())
                .contains("had Outcome move(int source, int target)\n    now Outcome move(int target, int source)")
                .contains("had new Moved(int source, int target)");
        assertThat(of(node, "Move(source", "Move(origin").concerns()).containsExactly(Concern.MEANING);
    }

    @Test
    void defaultsConstantsAndInnerRangesArePartOfTheApi() {
        SpecDiff diff = of("""
                const Tops: list<u8> = [15]
                record R { top: u8 = 15 }
                node N { option most: u8 = 15  port peers[peer: 0..15]  input Take(all: list<0..15>) }
                """, "15", "7");
        assertThat(diff.contracts())
                .containsExactly(
                        "R.top now defaults to 7, not 15",
                        "N.Config.most now defaults to 7, not 15",
                        "an element of N.take().all now takes only 0 to 7",
                        "N's port peers.peer now takes only 0 to 7",
                        "the constant Tops is now [7], not [15]");
        assertThat(of("record R { data: bytes = [] }", " = []", "").text()).contains("R.data must now be set");
    }

    @Test
    void theTypeOfALocalCanChangeWhatAStepDoes() {
        String node = """
                node N { input Go(n: u4)  output Out(n: u8)  var last: u2
                  clause 1 "Go" on Go(n) {
                    let all: list<u8> = [2, 1]
                    for one in all { notify Out(one) }
                    last = wrap(n + 1)
                  } }
                """;
        assertThat(of(node, "list<u8>", "set<u8>").concerns()).containsExactly(Concern.MEANING);
        assertThat(of(node, "u2", "u3").text()).contains("it reads the same, but");
    }

    @Test
    void theOrderOfTwoMachinesHandlersDecidesWhoTakesAnEvent() {
        String first = "machine A { state S  on Go { notify Out(1) } }";
        String second = "machine B { state S  on Go { notify Out(2) } }";
        String node = "node N { input Go  output Out(n: u8)  clause 1 \"Go\" { " + first + second + " } }";
        assertThat(of(node, first + second, second + first).text())
                .contains("tried in the order A, B, and now in the order B, A");
    }

    @Test
    void reformattingTheBundledSpecAndReorderingItsFilesChangesNothing() {
        SpecSources bundled = SpecSources.read(
                Path.of(System.getProperty("floorplan.root"), "generated-runtime/src/main/floorplan"), List.of());
        List<SourceFile> moved = new ArrayList<>();
        for (SourceFile file : bundled.files()) {
            String text = file.text().replaceAll("(?m)^ *//.*$", "").replaceAll("\\n\\s*", "\n\n\t");
            moved.add(0, SourceFile.of((999 - moved.size()) + ".floor", text));
        }
        SpecDiff diff = Comparison.between(
                SpecCompiler.compile(bundled).orThrow(),
                SpecCompiler.compile(new SpecSources(moved, List.of())).orThrow());
        assertThat(diff.text()).isEmpty();
        assertThat(diff.concerns()).isEmpty();
    }

    @Test
    void movingAClauseToAnotherFileAndRenamingALocalChangeNothing() {
        String clause = "clause 5 \"Stopping\" on Stop in Taken { 1. enter Free }";
        String rest = SPEC.replace(clause, "").replace("Ask ask", "Ask request").replace("ask.level", "request.level");
        SpecSources split = new SpecSources(
                List.of(SourceFile.of("a.floor", "extend M { " + clause + " }"), SourceFile.of("b.floor", rest)),
                List.of());
        assertThat(Comparison.between(BEFORE, SpecCompiler.compile(split).orThrow())
                        .text())
                .isEmpty();
    }

    @Test
    void wideningAFieldBreaksBothWays() {
        SpecDiff diff = edited("level: u8", "level: u32", "(ask.level ?? 0) > 5", "ask.level != none");
        assertThat(diff.concerns()).containsExactly(Concern.MEANING, Concern.WIRE, Concern.API);
        assertThat(diff.text())
                .containsPattern("breaks: given an old Ask, a new peer loses level \\(.+\\)\n    packet: 01030101 01\n")
                .containsPattern("breaks: given a new Ask, an old peer .+\n    packet: 01060104 00000001\n")
                .contains("breaks: Ask had Integer level()\n    now Long level()");
    }

    @Test
    void renumberingAMessageBreaksTheWireButNotTheApi() {
        SpecDiff diff = edited("message Ask = 1", "message Ask = 3", "message No = 2", "message No = 1");
        assertThat(diff.concerns()).containsExactly(Concern.MEANING, Concern.WIRE);
        assertThat(diff.text())
                .contains("breaks: given an old Ask, a new peer takes it for No\n    packet: 0100\n")
                .containsPattern("breaks: given a new Ask, an old peer rejects it: .+\n    packet: 0300\n");
    }

    @Test
    void changingOneGuardChangesOnlyTheMeaning() {
        SpecDiff diff = edited("> 5", "> 4");
        assertThat(diff.concerns()).containsExactly(Concern.MEANING);
        assertThat(diff.text()).isEqualTo("""
                Summary
                =======
                  Clauses: 1 changed
                  Transitions: none changed
                  Packets: the same layouts, but what is sent or understood differs
                  Traffic: 1 sent differently, 1 handled differently
                  Java API: unchanged
                  Properties: not checked

                Clauses
                =======

                4 Asking (changed)
                  changed: on Ask from peer (M)
                    the guard holds in more cases, for example when ask.level == 5
                    - on Ask ask from peer in Free when ask.level ?? 0 > 5 {
                    + on Ask ask from peer in Free when ask.level ?? 0 > 4 {
                        1. notify Granted
                        2. enter Taken
                        ...

                Traffic
                =======
                  sent differently: No by N to peer (4)
                  handled differently: Ask by N from peer (4)
                """);
    }

    @Test
    void aGuardThatSaysTheSameIsOnlyReworded() {
        SpecDiff diff = edited("> 5", ">= 6");
        assertThat(diff.concerns()).isEmpty();
        assertThat(diff.text()).contains("4 Asking (reworded)", "the guard means the same");
    }

    @Test
    void theRangeThatAValueWrapsInIsPartOfItsMeaning() {
        String text = """
                protocol P package p
                type Turn = u4
                function next(n: u8): Turn = wrap(n + 1)
                node N { input Go(n: u8) var v: u8 clause 1 "Go" on Go(n) { let w: Turn = clamp(n) v = w } }
                """;
        SpecDiff diff = Comparison.between(
                SpecCompiler.compile(SpecSources.of(text)).orThrow(),
                SpecCompiler.compile(SpecSources.of(text.replace("u4", "u5"))).orThrow());
        assertThat(diff.text()).contains("+ function next(n: u8): u5 = wrap(n + 1)", "+   let w: u5 = clamp(n)");
    }

    @Test
    void stepsAndTransitionsAreNamed() {
        assertThat(edited("1. enter Free", "1. notify Granted 2. end").text())
                .contains(
                        "step 1 changed",
                        "step 2 added",
                        "removed: M in Taken on Stop enters Free (5)",
                        "added: M in Taken on Stop ends (5)");
    }

    @Test
    void newNamesNewCodesAndOptionalFieldsLeaveTheWireWhole() {
        SpecDiff diff = edited(
                "left:", "first:",
                "Full = 2", "Full = 2, Late = 3",
                "field Level", "field Note = 3 { note: text } field Level",
                "why: Why?", "why: Why?, note: Note?");
        assertThat(diff.concerns()).doesNotContain(Concern.WIRE);
        assertThat(diff.text())
                .contains(
                        "Packets: compatible",
                        "a new peer calls why.left first",
                        "an old peer reads why.cause as the unknown code 3, not Late",
                        "an old peer keeps note as an unknown field",
                        "breaks: Why loses int left()",
                        "breaks constructor calls: No had new No(Why why)\n    now new No(Why why, String note)",
                        "harmless: Cause gains");
        assertThat(diff.concerns()).contains(Concern.CONSTRUCTORS);
    }

    @Test
    void whatStillDecodesButMeansSomethingElseIsABreak() {
        SpecDiff diff = edited(
                "left: u8, right: u8", "right: u8, left: u8",
                "Busy = 1, Full = 2", "Busy = 2, Full = 1",
                "Level = 1", "Level = 4");
        assertThat(diff.text())
                .contains(
                        "breaks: given an old No, a new peer reads why.left as ",
                        "breaks: given an old No, a new peer reads why.cause as Full, not Busy",
                        "breaks: given an old Ask, a new peer loses level\n",
                        "breaks: Why had new Why(Cause cause, int left, int right)");
    }

    @Test
    void aFieldThatBecomesRequiredBreaksOldSendersAndBuilders() {
        SpecDiff diff = edited("why: Why?", "why: Why", "No()", "No(why: Why(cause: Busy, left: 0, right: 0))");
        assertThat(diff.text())
                .containsPattern("breaks: given an old No, a new peer rejects it: .+\n    packet: 0200\n")
                .doesNotContain("given a new")
                .contains("breaks: No.why must now be set before build()");
    }

    @Test
    void theNodesApiIsComparedToo() {
        SpecDiff diff = edited("input Stop", "input Stop(now: bool) output Other", "limit: u8 = 3", "limit: 1..7");
        assertThat(diff.text())
                .contains(
                        "breaks: node.N had Outcome stop()\n    now Outcome stop(boolean now)",
                        "breaks: N.Config.limit must now be set before build()",
                        "breaks: N.Config.limit now takes only 1 to 7",
                        "harmless: the API gains record node.N.Other");
    }

    @Test
    void aTitleStaysText() {
        String title = "<script> */ *) $L \\u000a ``` [a](b) | # &amp;";
        SpecDiff diff =
                edited("\"Stopping\"", '"' + title + "\\n# x\"", "1. enter Free", "1. skip \"``` <b>\" 2. enter Free");
        assertThat(diff.text()).contains("\n5 " + title + "?# x (reworded)\n");
        assertThat(diff.markdown())
                .contains(
                        "\n### 5 &lt;script&gt; \\*/ \\*) \\$L \\\\u000a \\`\\`\\` \\[a\\](b) \\| \\# &amp;amp;?\\# x (reworded)\n")
                .contains("\n````diff\n", "skip \"``` <b>\"")
                .doesNotContain("<script>");
    }
}
