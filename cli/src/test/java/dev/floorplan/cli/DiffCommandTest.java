package dev.floorplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffCommandTest {
    private static final String SPEC = """
            protocol P package p
            node N {
              input Add
              var total: u8
              invariant Small "The total stays below 3" = total < 3
              clause 1 "Adding" on Add { total = min(total + 1, 2) }
            }
            """;

    @TempDir
    Path folder;

    private Path old;
    private Path raise;

    @BeforeEach
    void writeSpec() throws IOException {
        old = spec("old", SPEC);
        raise = Files.writeString(
                folder.resolve("raise.floor"),
                "change Raise \"A higher total\" { replace clause 1 \"Adding\" on Add { total = min(total + 1, 3) } }");
    }

    private Path spec(String name, String text) throws IOException {
        Path directory = Files.createDirectories(folder.resolve(name));
        Files.writeString(directory.resolve("spec.floor"), text);
        return directory;
    }

    @Test
    void theSameMeaningPrintsNothing() throws IOException {
        Path other = spec("new", SPEC.replace("\n", " "));
        assertThat(Cli.run("diff", old, other, "--fail-on", "meaning"))
                .isEqualTo(new Cli(0, "", "The two specs mean the same.\n"));
        assertThat(Cli.run("diff", old, other, "--format", "markdown").out())
                .isEqualTo("The two specs mean the same.\n");
    }

    @Test
    void mutantsAreNoStrayFilesJustBecauseNoneIsRun() {
        Path project = folder.resolve("project");
        Cli.run("init", project);
        Cli diff = Cli.run("diff", project, project, "--check", "--results", folder.resolve("out"));
        assertThat(diff.err()).doesNotContain("not checked");
        assertThat(diff.status()).isZero();
    }

    @Test
    void theExitStatusFollowsFailOn() throws IOException {
        assertThat(Cli.run("diff", old, "--change", raise).status()).isZero();
        assertThat(Cli.run("diff", old, "--change", raise, "--fail-on", "meaning")
                        .status())
                .isEqualTo(1);

        Path renamed = spec("new", SPEC.replace("Add", "Count"));
        Cli broken = Cli.run("diff", old, renamed, "--format", "markdown");
        assertThat(broken.status()).isEqualTo(1);
        assertThat(broken.out()).contains("## Java API", "- breaks: node.N loses `Outcome add()`");
        assertThat(broken.err()).isEqualTo("error: the diff fails on: api\n");
        assertThat(Cli.run("diff", old, renamed, "--fail-on", "none").status()).isZero();
    }

    @Test
    void aBaseChangeIsOnBothSides() throws IOException {
        Path further = Files.writeString(
                folder.resolve("further.floor"),
                "change Further after Raise { replace clause 1 \"Adding\" on Add { total = 0 } }");
        assertThat(Cli.run("diff", old, "--base-change", raise, "--change", further)
                        .out())
                .contains("-   total = min(total + 1, 3)", "+   total = 0");
    }

    @Test
    void checkNamesTheBrokenPropertyAndOverlooksAPinnedStateCount() throws IOException {
        Path raised = spec("new/src/main/floorplan", SPEC.replace("1, 2)", "1, 3)"));
        Path models = Files.createDirectories(folder.resolve("new/src/test/tla"));
        Files.writeString(models.resolve("Adding.cfg"), "\\* @states 3\nSPECIFICATION Spec\n");
        Files.writeString(models.resolve("Adding.tla"), """
                ---- MODULE Adding ----
                EXTENDS NNode
                VARIABLE n
                Spec == n = N_Init /\\ [][n' = N_Step("n", N_Config(<<>>), n, N_Input_Add).state]_n
                ====
                """);
        Cli diff = Cli.run("diff", old, raised, "--check", "--results", folder.resolve("work"));
        assertThat(diff.status()).isEqualTo(1);
        assertThat(diff.out())
                .contains(
                        "Properties: BREAKING: 1 broken (3 checked)",
                        "broken: Small in model",
                        "The total stays below 3",
                        "total: 2 -> 3");
        assertThat(diff.err()).endsWith("error: the diff fails on: properties\n");

        Path same = spec("copy/src/main/floorplan", SPEC.replace("1, 2)", "1, 3)"));
        Cli borrowing = Cli.run("diff", raised, same, "--check", "--results", folder.resolve("work"));
        assertThat(borrowing.status()).isZero();
        assertThat(borrowing.err()).contains("warning: the new side has no models");
        Files.writeString(folder.resolve("copy/pom.xml"), "<project><artifactId>copy</artifactId></project>");
        Cli lost = Cli.run("diff", raised, same, "--check", "--results", folder.resolve("work"));
        assertThat(lost.status()).isEqualTo(1);
        assertThat(lost.out()).contains("no longer checked", "the new side has no models");
    }

    @Test
    void failingOnPropertiesNeedsCheck() {
        assertThat(Cli.run("diff", old, "--change", raise, "--fail-on", "properties")
                        .err())
                .contains("warning: --fail-on names properties, but none is compared without --check");
    }

    @Test
    void wrongCallsAndFaultySpecsAreToldApart() {
        assertThat(Cli.run("diff", old).status()).isEqualTo(2);
        assertThat(Cli.run("diff", old, old, "--fail-on", "java").err()).startsWith("error: cannot fail on \"java\"");
        Cli missing = Cli.run("diff", old, folder.resolve("missing"));
        assertThat(missing.status()).isEqualTo(1);
        assertThat(missing.out()).isEmpty();
        assertThat(missing.err()).contains("missing");
    }
}
