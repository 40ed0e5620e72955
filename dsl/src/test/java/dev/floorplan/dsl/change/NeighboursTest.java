package dev.floorplan.dsl.change;

import static dev.floorplan.dsl.change.Desk.applied;
import static dev.floorplan.dsl.change.Desk.change;
import static dev.floorplan.dsl.change.Desk.compile;
import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.support.source.SpecSources;
import org.junit.jupiter.api.Test;

/** Edits that stand right beside each other, or beside the spec's own words. */
class NeighboursTest {
    private static String ask(String name, String edits) {
        return change(name, "in clause 1 on Ask { " + edits + " }");
    }

    @Test
    void wordsDoNotRunTogether() {
        SpecSources tight = SpecSources.of(
                "protocol P package p node N { var a: u8 var b: u8 input Go clause 1 \"\" on Go{1. {}2. {}a = 1} }",
                "change C { in clause 1 { add guard a == b  after step 1 add a = b  replace step 2 with b = a } }");
        assertThat(Weaver.of(tight).edited().get(0).text()).contains("on Go when a == b {1. {} a = b 2. b = a a = 1}");
    }

    @Test
    void theEndComesAfterWhatFollowsTheLastStep() {
        assertThat(applied(ask("C", "before end add total = 9  after step 3 add total = 8")))
                .containsSubsequence("serve(level)", "total = 8", "total = 9");
    }

    @Test
    void aReplacedCaseIsStillACase() {
        assertThat(applied(change("C", "in clause 1 procedure serve { replace step 2 { stay }  remove step 3 }")))
                .contains("2. when level < 3 { stay }")
                .doesNotContain("level >= 3");
    }

    @Test
    void aStepDoesNotLandInsideAnothersReplacement() {
        assertThat(compile(ask("A", "replace step 1 with total = 2  total = 3"), ask("B", "after step 1 add stay"))
                        .report())
                .contains("the changes \"A\" and \"B\" both edit the steps after step 1");
    }

    @Test
    void aLabelThatAnotherChangeHasMovedIsNotFollowed() {
        String moves = ask("A", "remove step 3  after step 1 add 3. total = 4");
        assertThat(compile(moves, ask("B", "after step 3 add stay")).report())
                .contains("the changes \"A\" and \"B\" both edit the steps after step 3");
    }
}
