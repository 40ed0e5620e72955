package dev.floorplan.dsl.change;

import static dev.floorplan.dsl.change.Desk.applied;
import static dev.floorplan.dsl.change.Desk.change;
import static dev.floorplan.dsl.change.Desk.compile;
import static dev.floorplan.dsl.change.Desk.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.ir.Repair;
import dev.floorplan.ir.Spec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of edit leaves the text that a careful editor would. */
class EditsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            in clause 1 on Ask { after step 1 add 1a. stay }     | 1. total = 1          | 1. total = 1~        1a. stay
            in clause 1 on Ask { before step 1 add stay }        | // The first          | stay~        // The first
            in clause 1 { after step 2.a add aa. stay }          | a. notify Told(5)     | a. notify Told(5)~          aa. stay
            in clause 1 on Ask { before end add 4. stay }        | 3. serve(level)       | 3. serve(level)~        4. stay
            in clause 1 on Ask { replace step 1 with total = 2 } | total = 1             | total = 2
            in clause 1 on Ask { replace step 1 { stay } }       | total = 1             | { stay }
            in clause 1 { remove step 2.b }                      | `          b. done~`  | ``
            in clause 1 on Ask { remove step 1 }  | `        // The first thing.~        1. total = 1~` | ``
            in clause 1 { replace step "notify Told(0" with stay } | notify Told(0)      | stay
            in clause 1 { after step "notify Told(1" add stay }  | notify Told(1)        | notify Told(1) stay
            in clause 1 procedure serve { replace step 3 { stay } } | { notify Told(2) } | { stay }
            in clause 1 procedure serve { replace guard of step 2 with level <= 2 } | level < 3 | level <= 2
            in clause 1 { replace guard with level > 1 }         | level > 0             | level > 1
            in clause 1 { remove guard }                         | `when level > 0 `     | ``
            in clause 3 { add guard total > 0 }                  | `Close in Busy `      | `Close in Busy when total > 0 `
            in clause 2.x1 { replace step 2 with stay }          | enter Free            | stay
            add to record Guest { vip: bool = false }            | id: u8                | id: u8~  vip: bool = false
            add to enum Mood { Glad }                            | Cross                 | Cross, Glad
            add to Clerk { state Away }                          | state Busy            | state Busy~    state Away
            add to node Desk { input Open }                      | input Close           | input Close~  input Open
            add to input Close(why: u8)                          | input Close           | input Close(why: u8)
            replace option patience: u8 = 4                      | u8 = 3                | u8 = 4
            in node Desk { remove option patience }              | `  option patience: u8 = 3~` | ``
            replace record Guest { }      | /// A visitor.~record Guest {~  id: u8~}     | record Guest { }
            """)
    void anEditLeavesThisText(String edit, String old, String now) {
        assertThat(applied(change("C", edit))).isEqualTo(with(old.replace('~', '\n'), now.replace('~', '\n')));
    }

    @Test
    void stepsKeepTheirCommentsAndTakeTheIndentOfTheirPlace() {
        assertThat(applied(change("C", """
                in clause 1 on Ask {
                  after step 2 add
                    // Why.
                    2a. if total > 7 {
                      done // enough
                    }
                    2b. stay // for now
                }
                """)))
                .isEqualTo(with("        notify Told(0)", """
                // Why.
                2a. if total > 7 {
                  done // enough
                }
                2b. stay // for now
                notify Told(0)""".indent(8).stripTrailing()));
    }

    @Test
    void aClauseGoesAfterTheOneBeforeIt() {
        assertThat(applied(change("C", "add to Clerk clause 2 \"Waiting\"\non Ask in Busy { stay }")))
                .isEqualTo(
                        with("    clause 3", "    clause 2 \"Waiting\"\n    on Ask in Busy { stay }\n\n    clause 3"));
    }

    @Test
    void handlersAndProceduresAreAddedReplacedAndRemoved() {
        Spec spec = compile(change("C", """
                in clause 3 { add on Close in Free { rest() }  add procedure rest() { stay } }
                in clause 1 { replace on Ask in Free { enter Busy }  remove procedure serve }
                """)).orThrow();
        assertThat(spec.node("Desk").handlers())
                .extracting(handler ->
                        handler.origin().clause() + " " + handler.origin().location())
                .containsExactly("1 change1.floor:3:25", "3 spec.floor:43:5", "3 change1.floor:2:21");
        assertThat(spec.node("Desk").allProcedures()).extracting("name").containsExactly("rest");
        assertThat(spec.clause("3").change()).isEqualTo("C");
    }

    @Test
    void theOnlyDeclarationOfAClauseGoesWithoutTheNextTakingItsPlace() {
        Spec spec = compile(change("C", "in clause 3 { remove on Close }")).orThrow();
        assertThat(spec.node("Desk").handlers()).hasSize(1);
        assertThat(spec.clauses()).hasSize(2);
    }

    @Test
    void twoChangesToDifferentStepsOfAClauseBothTakeEffect() {
        String one = change("One", "in clause 1 on Ask { replace step 1 with total = 2 }");
        String two = change("Two", "in clause 1 { after step 2.a add aa. stay }");
        assertThat(applied(one, two))
                .isEqualTo(applied(two, one))
                .isEqualTo(with("total = 1", "total = 2", "Told(5)\n", "Told(5)\n          aa. stay\n"));
    }

    @Test
    void aClauseThatIsReplacedByAFormerNumberKeepsItsNumbers() {
        Spec spec = compile(change("C", "replace clause 2.x1 \"Shutting\" on Close in Busy { enter Free }"))
                .orThrow();
        assertThat(spec.clause("3").title()).isEqualTo("Shutting");
        assertThat(spec.clause("3").formerly()).containsExactly("2.x1");
    }

    @Test
    void aRepairShowsBothSides() {
        Repair repair = compile().orThrow().repairs().get(0);
        assertThat(repair.name() + ": " + repair.reason()).isEqualTo("Tidy: The wording leaves the total.");
        assertThat(repair.saved()).extracting("property", "model").hasToString("[(\"Clean\", \"Day-late\")]");
        assertThat(repair.sites())
                .extracting(site -> site.clause() + " " + site.label() + " " + site.repaired() + " / " + site.worded())
                .containsExactly("3 1 total = 0 / skip \"nothing\"");
    }

    @Test
    void withoutARepairTheWordingStandsAtEachOfItsPlaces() {
        String more = change("More", """
                in clause 1 on Ask {
                  after step 1 add 1a. repair Tidy { stay }
                  replace guard with repair Tidy (level > 1) as worded (level > 2)
                }
                add to Clerk clause 4 "Late" repair Tidy { on Close in Free { stay } }
                add to Clerk { repair Other "Another." { var kept: u8 } as worded { var lost: u8 } }
                """);
        String text = applied(more, change("Less", "remove repair Tidy"));
        assertThat(text)
                .contains("when (level > 2) {", "1. {\n        skip \"nothing\"\n      }", "repair Other")
                .doesNotContain("Tidy", "1a.", "Close in Free");
        Spec literal = compile(more, change("Literal", "remove any repair")).orThrow();
        assertThat(literal.repairs()).isEmpty();
        assertThat(literal.node("Desk").machine("Clerk").variables())
                .extracting("name")
                .containsExactly("lost");
    }

    @Test
    void theNewKeywordsAreStillNames() {
        compile(change("step", """
                add record since { as: u8, was: u8, since: u8 = 0 since 0.2 }
                add to Clerk {
                  var guard: u8
                  var before: u8
                  clause 9as "Odd" procedure worded(saves: u8, formerly: u8) { as. guard = saves  before = formerly }
                }
                """)).orThrow();
    }
}
