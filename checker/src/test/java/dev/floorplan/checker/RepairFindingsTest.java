package dev.floorplan.checker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.floorplan.support.FaultException;
import dev.floorplan.support.source.SpecSources;
import java.util.List;
import org.junit.jupiter.api.Test;

class RepairFindingsTest extends ProjectTest {
    private static final String SPEC = "spec/door.floor";

    private void repair(String saves) {
        project.model("INVARIANT OneInside\nPROPERTY SomeoneEnters")
                .edit(
                        SPEC,
                        "if guests_in == 0",
                        "if repair OneAtATime \"No limit.\" saves " + saves
                                + " (guests_in == 0) as worded (guests_in < 2)");
        project.options.only(List.of("findings"));
    }

    private void change(String edits) {
        project.write("change.floor", "change Theirs { " + edits + " }");
        project.changes.add(project.root.resolve("change.floor"));
    }

    @Test
    void thePropertyMustBreakWithoutTheRepair() {
        repair("OneInside in Visit, SomeoneEnters in Visit");
        List<RunResult> runs = project.check().runs();

        assertEquals(
                "finding OneAtATime breaks Visit OneInside", runs.get(0).run().title());
        assertEquals("No limit.", runs.get(0).run().description());
        assertTrue(runs.get(0).passed());
        assertContains(project.problems(runs.get(1)), "of Visit without the repair OneAtATime, which says");

        assertTrue(project.check().runs().stream().allMatch(RunResult::stored));
        assertTrue(!project.input.compiled());
    }

    @Test
    void anyModelThatListsThePropertyMayShowIt() {
        repair("OneInside");
        project.module("Still", "VARIABLE x\nInit == x = 0\nNext == x' = x\nOneInside == x = 0", "INVARIANT OneInside");
        RunResult result = project.checkOne();

        assertTrue(result.passed(), project.console::toString);
        assertEquals("Visit", result.run().model());
    }

    @Test
    void anUnknownModelOrPropertyIsAnErrorAtItsPlace() {
        repair("OneInsid, OneInside in Vizit, Nothing in Visit");
        String message = assertThrows(FaultException.class, project::check).getMessage();

        assertContains(message, "door.floor:46:47:");
        assertContains(message, "no model shows that \"OneInsid\" holds");
        assertContains(message, "there is no model \"Vizit\"");
        assertContains(message, "Visit does not show that \"Nothing\" holds");
    }

    @Test
    void aVendorWithoutTheModelIsOnlyTold() {
        repair("OneInside in Visit, Fair in Crowd");
        project.options.library(new Library(
                SpecSources.read(project.root.resolve("spec"), List.of()),
                project.root.resolve("none"),
                project.root.resolve("none")));
        CheckReport report = project.check();

        assertPassed(report);
        assertContains(report.warnings().toString(), "so that is not checked: OneAtATime");
    }

    @Test
    void aChangeBesideTheRepairLeavesItsFindingInForce() {
        repair("OneInside in Visit");
        change("in clause 3.1 { replace step 1.a with guests_in = clamp(guests_in + 1) }");
        RunResult result = project.checkOne();

        assertEquals("OneInside", result.violation().property().name());
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void aChangeThatTakesTheRepairAwayIsTold() {
        repair("OneInside in Visit");
        change(
                "in clause 3.1 { replace step 1 with if guests_in == 0 { guests_in = 1 send Open() to guests[guest] } }");
        project.options.only(List.of());
        CheckReport report = project.check();

        assertPassed(report);
        assertContains(report.notes().toString(), "their findings are not run: OneAtATime");
    }
}
