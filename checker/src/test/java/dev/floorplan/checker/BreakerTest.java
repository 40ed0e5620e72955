package dev.floorplan.checker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.floorplan.agent.value.Counterexample;
import java.util.List;
import org.junit.jupiter.api.Test;

class BreakerTest extends ProjectTest {
    @Test
    void aFindingPassesWhileItBreaksWhatItNames() {
        project.model("INVARIANT OneInside\nPROPERTY SomeoneEnters")
                .write(
                        "findings/open.floor",
                        "// No limit.\n// @breaks Visit OneInside\n// @breaks Visit OneGuest\n" + OPEN_TO_ALL);
        project.options.only(List.of("findings"));
        CheckReport report = project.check();
        assertPassed(report);
        assertEquals(
                List.of("At most one guest is inside.", "At most one guest is in"),
                report.runs().stream()
                        .map(result -> result.violation().property().sentence())
                        .toList());
        assertEquals("No limit.", report.runs().get(0).run().description());
        assertFalse(report.complete());

        assertTrue(project.check().runs().stream().allMatch(RunResult::stored));
    }

    @Test
    void aMutantThatBreaksSomethingElseFails() {
        project.model("INVARIANT OneInside\nPROPERTY SomeoneEnters")
                .write("mutants/open.floor", "// @breaks Visit SomeoneEnters\n" + OPEN_TO_ALL);
        project.options.only(List.of("op*"));
        assertEquals(
                "SomeoneEnters holds in all 16 states of Visit, though this change must break it",
                project.problems(project.checkOne()));
    }

    @Test
    void aMutantCanBuildOnAnotherChange() {
        project.model("INVARIANT OneInside")
                .write(
                        "mutants/room.floor",
                        "change Room \"A limit\" { add clause 4 \"Room\" standard const Room: u8 = 2 }")
                .write(
                        "mutants/roomy.floor",
                        "// @breaks Visit OneInside\n// @with room.floor\n"
                                + OPEN_TO_ALL.replace("clamp(guests_in + 1)", "Room"));
        CheckReport report = project.check();
        assertPassed(report);
        assertEquals(List.of("no finding or mutant breaks OneGuest"), report.notes());
        Counterexample saved =
                Counterexample.parse(project.read(report.runs().get(1).counterexample()));
        assertEquals(List.of("room.floor", "roomy.floor"), saved.changes());
    }

    @Test
    void aChangeThatNoLongerAppliesFailsWithItsError() {
        project.model("INVARIANT OneInside")
                .write(
                        "mutants/stale.floor",
                        "// @breaks Visit OneInside\nchange Stale \"Gone\" { remove clause 7.7 }");
        project.options.only(List.of("stale"));
        RunResult result = project.checkOne();
        assertFalse(result.passed());
        assertContains(project.problems(result), "stale.floor:2:");
    }
}
