package dev.floorplan.checker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.floorplan.support.source.SpecSources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A project that builds on a published spec. */
class LibraryTest extends ProjectTest {
    private static final String CONFIG = "\\* @states 16\nSPECIFICATION Spec\nINVARIANT OneInside\n";
    private static final String MUTANT = "// @breaks Visit OneInside\n" + OPEN_TO_ALL;

    private String visit = "";

    @BeforeEach
    void publish() throws IOException {
        visit = project.read(Path.of("tla/Visit.tla"));
        Files.delete(project.root.resolve("tla/Visit.tla"));
        project.write("lib/tla/Visit.tla", visit)
                .write("lib/tla/Visit.cfg", CONFIG)
                .write("lib/mutants/open.floor", MUTANT);
        project.options.library(new Library(
                SpecSources.read(project.root.resolve("spec"), List.of()),
                project.root.resolve("lib/tla"),
                project.root.resolve("lib")));
    }

    @Test
    void ownModelsJoinThePublishedOnesAndBuildOnTheirModules() {
        project.module("Mine", "EXTENDS Visit\nFew == Cardinality(In(\"Waiting\")) <= 2", "INVARIANT Few")
                .write("tla/Visit-live.cfg", "SPECIFICATION Spec PROPERTY SomeoneEnters");
        CheckReport report = project.check();
        assertPassed(report);
        assertEquals(List.of("Mine", "Visit", "Visit-live", "mutant open breaks Visit OneInside"), titles(report));
    }

    @Test
    void aFaultyChangeFailsAPublishedModelWhateverTheProjectsModulesSay() {
        project.write("tla/Visit.tla", visit.replace("Cardinality(In(\"Inside\")) <= 1", "TRUE"));
        change(OPEN_TO_ALL.replace("clamp(guests_in + 1)", "1"));
        CheckReport report = project.check();
        assertEquals(List.of("Visit: OneInside is violated: At most one guest is inside."), report.failures());
        assertEquals(List.of("Visit"), titles(report));
        assertContains(String.join("\n", report.notes()), "are left out (1 run)");
    }

    @Test
    void aCopyTakesThePublishedPlaceAndWarnsOnceItDiffers() {
        project.write("tla/Visit.tla", visit)
                .write("tla/Visit.cfg", CONFIG.replace("\n", "\r\n"))
                .write("mutants/open.floor", MUTANT);
        CheckReport report = project.check();
        assertPassed(report);
        assertEquals(List.of("Visit", "mutant open breaks Visit OneInside"), titles(report));
        assertEquals(List.of(), report.warnings());

        project.model("");
        report = project.check();
        assertPassed(report);
        String warnings = project.relative(String.join("\n", report.allWarnings()));
        assertContains(warnings, "take the place of published ones that differ from them: Visit.cfg");
        assertContains(warnings, "tla/Visit.cfg does not show that OneInside holds, as the published model");
        assertTrue(report.runs().get(1).excused());
    }

    @Test
    void aMutantThatCollidesOrSurvivesUnderChangesIsAWarningOnlyIfItIsNotTheProjects() {
        String quiet = "// @breaks Visit OneInside\nchange Quiet \"Stays\" { remove clause 2.3 }";
        project.write("lib/mutants/quiet.floor", quiet)
                .write(
                        "lib/mutants/shut.floor",
                        "// @breaks Visit OneInside\nchange Shut \"Gone\" { remove clause 3.2 }");
        change("change Mine \"No closing\" { remove clause 3.2 }");
        CheckReport report = project.check();
        assertPassed(report);
        assertEquals(
                List.of(false, false, true, true),
                report.runs().stream().map(RunResult::excused).toList());
        String console = String.join("\n", project.console);
        assertContains(console, "warning: the mutant quiet no longer breaks its property");
        assertContains(console, "whether mutant shut breaks Visit OneInside: it collides with the spec's changes");
        assertContains(console, "Passed 2 of 4 runs");
        assertContains(project.read(Path.of("target/check/junit.xml")), "skipped=\"2\"");

        project.write("mutants/quiet.floor", "// Mine.\n" + quiet);
        assertFalse(project.check().passed());
        project.options.trial(true);
        assertPassed(project.check());
    }

    private void change(String text) {
        project.write("mine.floor", text).changes.add(project.root.resolve("mine.floor"));
    }

    private static List<String> titles(CheckReport report) {
        return report.runs().stream().map(result -> result.run().title()).toList();
    }
}
