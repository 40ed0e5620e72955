package dev.floorplan.checker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.floorplan.support.FaultException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Nothing that a user evidently meant to be checked is skipped in silence. */
class OversightTest extends ProjectTest {
    @Test
    void filesThatNoRunReadsAreNamed() {
        project.model("INVARIANT OneInside")
                .write("tla/more/Deep.cfg", "")
                .write("tla/Visit-b.cfg.txt", "")
                .write("tla/Visit-c.config", "SPECIFICATION Spec")
                .write("tla/open.floor", OPEN_TO_ALL)
                .write("mutants/old/a.floor", OPEN_TO_ALL)
                .write("mutants/b.flor", OPEN_TO_ALL)
                .write("Finding/c.floor", OPEN_TO_ALL)
                .write("src/test/mutants/d.floor", OPEN_TO_ALL)
                .write("tla/Visit.cfg~", "SPECIFICATION Spec")
                .write("tla/README.md", "SPECIFICATION Spec")
                .write("tla/Visit.toolbox/Model_1/MC.tla", "")
                .write("mutants/parts/open.floor", OPEN_TO_ALL)
                .write("mutants/e.floor", "// @breaks Visit OneInside\n// @with parts/open.floor\nchange E {}");
        assertEquals(
                List.of(
                        "Finding/c.floor",
                        "mutants/b.flor",
                        "mutants/old/a.floor",
                        "src/test/mutants/d.floor",
                        "tla/Visit-b.cfg.txt",
                        "tla/Visit-c.config",
                        "tla/more/Deep.cfg",
                        "tla/open.floor"),
                warningsWithoutTlc()
                        .lines()
                        .skip(1)
                        .map(line -> line.strip().split(" ", -1)[0])
                        .toList());
    }

    @Test
    void modulesTagsAndProfilesThatHaveNoEffectAreNamed() {
        project.model("\\* Two guests. @states 3\n\\* expect FirstStaysOut\nINVARIANT FirstStaysOut")
                .edit("tla/Visit.tla", "\\* Both get in.", "\\* @expects BothEnter\n\\* @ witness FALSE")
                .write("tla/Visit.CI.cfg", "SPECIFICATION Spec")
                .write("tla/Forgotten.tla", "---- MODULE Forgotten ----\n====")
                .write("tla/Kept.tla", "---- MODULE Kept ----\n\\* @accept UNUSED For a proof.\n====")
                .write("tla/Sequences.tla", "---- MODULE Sequences ----\n====")
                .write("mutants/a.floor", "// @breaks Visit OneGuest\nchange A { // @breaks Visit FirstStaysOut\n}");
        assertEquals("""
                tla/Forgotten.tla:1:1: warning: no model uses the module Forgotten; give it a Forgotten.cfg, or extend it
                tla/Sequences.tla:1:1: warning: this hides TLC's standard module Sequences, from the generated modules too
                tla/Visit.tla:41:4: warning: this is not read as a tag; to make it one, start a comment of its own line with @witness
                tla/Visit.tla:40:13: warning: unknown tag @expects; did you mean "expect"?
                tla/Visit.tla:31:13: warning: this witness is never checked, because no .cfg lists the definition below it
                tla/Visit.CI.cfg:1:1: warning: this model runs only in the profile "CI"; did you mean "ci"?
                tla/Visit.cfg:1:16: warning: this is not read as a tag; to make it one, start a comment of its own line with @states
                tla/Visit.cfg:2:4: warning: this is not read as a tag; did you mean @expect?
                mutants/a.floor:2:15: warning: this is not read as a tag; to make it one, start a comment of its own line with @breaks
                """, warningsWithoutTlc().replaceAll("\n  help: .*", "") + "\n");
        assertContains(console(), "note: Kept.tla accepts UNUSED: For a proof.");
        assertContains(console(), "note: not run: 1 model of the profile CI");
    }

    @Test
    void textThatTlcNeverReadsIsNamed() {
        project.model("INVARIANT OneInside (* closed *) \\* (* no comment")
                .write("tla/Late.tla", "---- MODULE Late ----\n====\n\\* Old == 1\nSafe == FALSE")
                .write("tla/Late.cfg", "INIT Init\n(* later\nINVARIANT Safe");
        assertEquals("""
                tla/Late.tla:4:1: warning: TLC reads nothing after the ==== that ends the module
                tla/Late.cfg:2:1: warning: this comment is never closed, so TLC reads nothing after it""", warningsWithoutTlc());
    }

    @Test
    void aMistypedKeywordCannotHideBehindAnother() {
        project.model("CHECK_DEADLOCK FALSE\nINVARIENT FirstStaysOut")
                .write("tla/Visit-b.cfg", "ALIAS Alike invariant FirstStaysOut CHECK_DEADLOCK true\n\\* @accept VIEW");
        String fault = assertThrows(FaultException.class, project::check).getMessage();
        assertContains(fault, "CHECK_DEADLOCK takes one word, and \"INVARIENT\" is no keyword");
        assertContains(fault, "ALIAS takes one word");
        assertContains(fault, "expected TRUE or FALSE after CHECK_DEADLOCK");
        assertContains(fault, "expected what is accepted, and then the reason");
    }

    @Test
    void livenessBesideAConstraintOrViewIsNoPlainPassUntilAReasonIsGiven() {
        String config = "PROPERTY BothEnter\nCONSTRAINT Early\nACTION_CONSTRAINT Free\nVIEW vars";
        project.edit("tla/Visit.tla", "====", "Early == In(\"Inside\") = {}\nFree == porter' = porter'\n====")
                .model(config);
        RunResult result = project.checkOne();
        assertContains(console(), "tla/Visit.cfg:2:1: warning: CONSTRAINT cuts behaviours short");
        assertContains(console(), "tla/Visit.cfg:3:1: warning: ACTION_CONSTRAINT cuts behaviours short");
        assertContains(console(), "tla/Visit.cfg:4:1: warning: VIEW merges states, so BothEnter");
        assertContains(project.read(Path.of("target/check/junit.xml")), "tlaplus#839");

        project.model(config + " \\* @accept VIEW It is the whole state.");
        RunResult again = project.checkOne();
        assertTrue(again.stored());
        assertEquals(
                result.warnings().stream()
                        .filter(text -> !text.contains("VIEW"))
                        .toList(),
                again.warnings());
        assertContains(console(), "note: Visit accepts VIEW: It is the whole state.");
    }

    @Test
    void aConstraintThatMakesAFalsePropertyPassIsNamed() {
        project.module("Bounded", """
                EXTENDS Naturals
                VARIABLE n
                Spec == n = 0 /\\ [][n' = (n + 1) % 4]_n /\\ WF_n(n' = (n + 1) % 4)
                Small == n <= 1
                ReachesNine == <>(n = 9)""", "")
                .write("tla/Bounded.cfg", "SPECIFICATION Spec\nCONSTRAINT Small\nPROPERTY ReachesNine");
        assertContains(
                String.join("\n", project.checkOne().warnings()),
                "(tlaplus#839), so ReachesNine may pass though false");
    }

    @Test
    void anEmptyPassFails() {
        project.module("Stuck", "EXTENDS PorterNode\nVARIABLE p\nInit == p = Porter_Init\nNext == FALSE /\\ p' = p", "")
                .module("Bare", "VARIABLE n\nInit == n = TRUE\nNext == n' = ~n", "");
        assertEquals(
                List.of(
                        "Bare: tla/Bare.cfg:1:1: error: this model lists no property and uses no node",
                        "Stuck: tla/Stuck.cfg:1:1: error: this model takes no step of a node, so its properties say nothing of the spec"),
                project.check().failures().stream().map(project::relative).toList());
        assertContains(console(), "warning: no model runs the node Porter");

        project.options.only(List.of("findings"));
        assertEquals(
                List.of("there was nothing to check: the profile ci has no findings"),
                project.check().failures());
        assertContains(console(), "Failed after 0 runs");
        assertContains(project.read(Path.of("target/check/junit.xml")), "tests=\"1\" failures=\"1\"");
    }

    @Test
    void aConfigurationThatReplacesTheSpecOrAPropertyIsDoubted() {
        project.edit("tla/Visit.tla", "====", "Shut == [guests_in |-> 1]\nTrue == porter = porter\n====")
                .model("INVARIANT FirstStaysOut\nCONSTANTS None = None Porter_Init <- Shut FirstStaysOut <- True");
        assertPassed(project.check());
        assertContains(console(), "warning: this replaces the generated Porter_Init");
        assertContains(console(), "warning: this replaces the property FirstStaysOut");
        assertFalse(console().contains("generated None"));
    }

    @Test
    void aWitnessIsNotLostToADefinitionOfTheSameNameInAnInstance() {
        project.write("tla/Zone.tla", "---- MODULE Zone ----\n\\* Another.\nOneInside == TRUE\n====")
                .edit("tla/Visit.tla", "====", "Z == INSTANCE Zone\n====")
                .edit("tla/Visit.tla", "@witness In", "@witness FALSE /\\ In")
                .model("INVARIANT OneInside");
        assertContains(project.problems(project.checkOne()), "no state satisfies the witness FALSE");
    }

    private String warningsWithoutTlc() {
        project.options.storedOnly(true);
        return project.relative(String.join("\n", project.check().warnings())).replace('\\', '/');
    }

    private String console() {
        return project.relative(String.join("\n", project.console));
    }
}
