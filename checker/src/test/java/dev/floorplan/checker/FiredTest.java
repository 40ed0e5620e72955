package dev.floorplan.checker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.floorplan.support.FaultException;
import dev.floorplan.support.source.SpecSources;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a project wrote must be exercised by some model. The model Visit fires neither 2.3 nor 3.2. */
class FiredTest extends ProjectTest {
    private static final String UNFIRED = """
            change Mine {
              add clause 4 "Nobody" standard const Nobody: u8 = 0
              add clause 5 "Emptying" standard function emptied(): u8 = Nobody
              replace clause 3.2 "Closing" standard on Close { guests_in = emptied() }
              replace clause 2.2 "Entering" standard
              on Open from door in Waiting { enter Inside }
            }
            """;

    @Test
    void anUnfiredChangeWarnsOrFails() {
        change(UNFIRED);
        String gaps = """
                fired these parts of the changes:
                  mine.floor:4:18: clause 3.2 Closing
                  mine.floor:3:45: function emptied, which only unfired branches use
                  mine.floor:2:40: constant Nobody, which only unfired branches use""";
        CheckReport report = project.check();
        assertPassed(report);
        assertEquals("no model " + gaps, project.relative(String.join("\n", report.warnings())));

        project.options.requireFired(true);
        assertContains(problems(), "clause 2.3 Visiting again");
        buildOnLibrary();
        assertEquals("--require-fired: no model " + gaps, problems());

        project.write("tla/Visit-more.cfg", "SPECIFICATION Spec").options.only(List.of("Visit"));
        assertContains(problems(), "because only some of the models ran");
    }

    @Test
    void whatFiringCannotVouchForIsSaid() {
        project.edit("spec/door.floor", "  invariant OneGuest", "  clause 3.0 \"One\" standard\n  invariant OneGuest");
        change("""
                change Mine {
                  add clause 4 "Colours" standard enum Colour: u8 { Red = 1 }
                  remove clause 3.0
                  remove clause 3.2
                  replace clause 2.2 "Entering" standard on Open from door in Waiting { enter Inside }
                }
                """);
        buildOnLibrary();
        project.write("tla/Visit-more.cfg", "SPECIFICATION Spec")
                .options
                .requireFired(true)
                .only(List.of("Visit"));
        CheckReport report = project.check();
        assertPassed(report);
        assertEquals(
                List.of("the changes remove these invariants, so they are no longer checked: OneGuest"),
                report.warnings());
        assertContains(String.join("\n", report.notes()), "coverage says nothing of them: 4\n");
        assertContains(String.join("\n", report.notes()), "the cases that they handled: 3.0, 3.2");
    }

    @Test
    void anUnfiredBranchOfAFiredClauseCountsToo() {
        project.model("INVARIANT OneInside")
                .edit(
                        "spec/door.floor",
                        "a. guests_in = 1",
                        "a. if guest == 7 { guests_in = 0 } else { guests_in = 1 }");
        project.options.requireFired(true);
        assertContains(problems(), " in 3.1 step ");
    }

    /** No model enters the step 0, or gets past the step 2. */
    @Test
    void anEditInsideABranchCountsUnlessAModelRanIt() {
        project.edit(
                        "spec/door.floor",
                        "1. if guests_in == 0 {",
                        "0. if guest == 7 { a. guests_in = 0  b. skip \"b\" }\n    1. if guests_in == 0 {")
                .edit(
                        "spec/door.floor",
                        "guests[guest]\n    }\n",
                        "guests[guest]\n    }\n    2. if guest != 7 { done }\n    3. skip \"3\"\n");
        change("");
        buildOnLibrary();
        project.options.requireFired(true);
        for (String edit : List.of(
                "3.1 { after step 0.a add skip \"new\" }",
                "3.1 { replace step 0.a with guests_in = 1 }",
                "3.1 { remove step 0.a }",
                "3.1 { remove step 0.b }",
                "3.1 { replace guard of step 0 with guest == 8 }",
                "3.1 { after step 2 add skip \"beyond the exit\" }",
                "3.1 { remove step 3 }",
                "3.2 { add guard guests_in > 0 }",
                "3.2 { before end add skip \"new\" }")) {
            project.write("mine.floor", "change Mine { in clause " + edit + " }");
            assertContains(problems(), ": an edited step or guard in " + edit.substring(0, 3));
        }
        project.write("mine.floor", """
                change Mine { in clause 3.1 {
                  add guard guest != 8
                  before step 0 add skip "first"
                  after step 1.a add skip "inside"
                  before step 2 add skip "before the exit"
                } }""");
        assertPassed(project.check());
    }

    @Test
    void aNewBranchOfAnUnfiredClauseCountsAndARemovedHandlerIsSaid() {
        change("change Mine { in clause 3.2 { add on Knock from guests[guest] when guest == 7 { guests_in = 0 } } }");
        assertContains(String.join("\n", project.check().warnings()), ": handler in 3.2");
        project.write("mine.floor", "change Mine { in clause 3.2 { remove on Close } }");
        assertContains(String.join("\n", project.check().notes()), "that they handled: on Close in 3.2");
    }

    @Test
    void withoutHooksCoverageIsNotClaimed() {
        project.model("INVARIANT OneInside").options.plain(true);
        CheckReport report = project.check();
        assertPassed(report);
        assertFalse(report.complete());
        assertContains(String.join("\n", report.notes()), "coverage was not measured");
        project.options.requireFired(true);
        assertContains(assertThrows(FaultException.class, project::check).getMessage(), "not measured in plain mode");
    }

    private void change(String text) {
        project.model("INVARIANT OneInside").write("mine.floor", text).changes.add(project.root.resolve("mine.floor"));
    }

    private void buildOnLibrary() {
        project.options.library(new Library(
                SpecSources.read(project.root.resolve("spec"), List.of()),
                project.root.resolve("none"),
                project.root.resolve("none")));
    }

    private String problems() {
        CheckReport report = project.check();
        assertFalse(report.passed());
        return project.relative(String.join("\n", report.problems()));
    }
}
