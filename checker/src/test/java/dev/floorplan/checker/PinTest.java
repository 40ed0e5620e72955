package dev.floorplan.checker;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.floorplan.checker.model.Model;
import dev.floorplan.checker.model.ModelFolder;
import dev.floorplan.checker.model.PinEditor;
import dev.floorplan.support.FaultException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Pinned state counts. The model Visit has 16 states. */
class PinTest extends ProjectTest {
    @Test
    void updatingRewritesThePinsOfRunsThatPassed() {
        project.model("\\* @states 100\nINVARIANT OneInside")
                .write("tla/Visit-bad.cfg", "\\* @states 100\nSPECIFICATION Spec INVARIANT FirstStaysOut");
        project.options.updateStates(true);
        assertEquals(
                List.of(
                        "tla/Visit.cfg: @states 100 -> 16 (-84)",
                        "tla/Visit-bad.cfg keeps @states 100, because its run did not pass"),
                project.check().notes().stream().map(project::relative).toList());
        assertContains(project.read(Path.of("tla/Visit-bad.cfg")), "@states 100\n");

        project.options.updateStates(false).only(List.of("Visit"));
        RunResult result = project.checkOne();
        assertTrue(result.passed() && result.stored());
    }

    @Test
    void underChangesAPinThatIsOffWarnsAndATrialNeverMovesIt() {
        project.model("\\* @states 100\nINVARIANT OneInside")
                .write("mine.floor", "change Mine { remove clause 3.2 }")
                .changes
                .add(project.root.resolve("mine.floor"));
        RunResult result = project.checkOne();
        assertTrue(result.passed());
        assertContains(
                String.join("\n", result.warnings()),
                " says @states 100, but the model has 16 with the project's changes");

        project.options.trial(true);
        CheckReport report = project.check();
        assertFalse(String.join("\n", report.allWarnings()).contains("@states"));
        assertContains(String.join("\n", report.notes()), "the changes move Visit 100 -> 16 (-84)");
        project.options.updateStates(true);
        assertThrows(FaultException.class, project::check);
    }

    @Test
    void onlyTheNumberChangesInAnyEncoding() throws IOException {
        for (String text : List.of(
                "\uFEFF(* @states  9,999 *) INIT Init",
                "\\* Caf\u00e9\u00A0\uD83D\uDE00 9,999\r\n\r\t\\*\t@states  9,999 \r\nINIT Init\n",
                "(* Two.\n * @states  9,999\n *)")) {
            for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
                Charset charset = Charset.forName(name);
                project.write("tla/Visit.cfg", text.getBytes(charset));
                PinEditor editor = new PinEditor();
                editor.set(models().get(0), 1234567);
                editor.commit();
                assertArrayEquals(
                        text.replace("  9,999", "  1,234,567").getBytes(charset),
                        Files.readAllBytes(project.root.resolve("tla/Visit.cfg")),
                        name + " " + text);
            }
        }
    }

    @Test
    void aFileThatWasEditedMeanwhileIsNotOverwritten() {
        project.model("\\* @states 1");
        Model model = models().get(0);
        project.model("\\* Edited.\n\\* @states 1");
        assertContains(
                assertThrows(FaultException.class, () -> new PinEditor().set(model, 2))
                        .getMessage(),
                "was edited during the check");
    }

    private List<Model> models() {
        return ModelFolder.read(project.root.resolve("tla")).models();
    }
}
