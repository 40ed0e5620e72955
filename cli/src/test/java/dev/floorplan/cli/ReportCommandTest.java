package dev.floorplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
    @TempDir
    Path project;

    private void write(String path, String text) throws IOException {
        Files.createDirectories(project.resolve(path).getParent());
        Files.writeString(project.resolve(path), text);
    }

    @Test
    void resultsCoverageAndFindingsAppearOnceTheyAreChecked() throws IOException {
        write("src/main/floorplan/spec.floor", """
                protocol P package p
                node N {
                  input Add
                  input Clear
                  var total: u8
                  clause 1 "<script> Adding" standard on Add { 1. if total < 2 { total = clamp(total + 1) } }
                  clause 2 "Clearing" on Clear { total = 0 }
                }
                """);
        write("src/test/tla/Adding.tla", """
                ---- MODULE Adding ----
                EXTENDS NNode
                VARIABLE n
                Spec == n = N_Init /\\ [][n' = N_Step("n", N_Config(<<>>), n, N_Input_Add).state]_n
                \\* The total stays small.
                Small == n.total < 3
                ====
                """);
        write("src/test/tla/Adding.cfg", "\\* Only additions.\nSPECIFICATION Spec\nINVARIANT Small\n");
        write("findings/endless.floor", """
                // The text forgets the limit.
                // @breaks Adding Small
                change Endless "<script> No limit" { replace clause 1 "<script> Adding" on Add { total = clamp(total + 1) } }
                """);
        Path site = project.resolve("site");
        Path results = project.resolve("results");

        Cli unchecked = Cli.run("report", project, "-o", site, "--results", results);
        assertThat(unchecked.status()).as(unchecked.err()).isZero();
        assertThat(unchecked.err()).contains("\"not run\": 2");
        assertThat(site.resolve("models.html"))
                .content()
                .contains("Only additions.", "not run")
                .doesNotContain("passed");
        assertThat(site.resolve("clauses.html"))
                .content()
                .contains("not checked")
                .doesNotContain("no model");

        assertThat(Cli.run("report", project, "-o", site, "--results", results, "--check")
                        .status())
                .isZero();
        assertThat(site.resolve("models.html"))
                .content()
                .contains(">3<", "passed", "The total stays small.", ">holds<");
        assertThat(site.resolve("clauses.html"))
                .content()
                .containsSubsequence("Adding", "1 model", "Clearing", "no model");
        assertThat(site.resolve("findings.html"))
                .content()
                .contains("&lt;script&gt; No limit", "The text forgets the limit.", "confirmed", "counterexamples/");
        try (Stream<Path> files = Files.walk(site)) {
            assertThat(files.filter(Files::isRegularFile))
                    .anyMatch(file -> file.getParent().endsWith("counterexamples"))
                    .allSatisfy(file -> assertThat(file).content().doesNotContain("<script"));
        }

        Cli again = Cli.run("report", project, "-o", site, "--results", results);
        assertThat(again.err()).isEmpty();
        assertThat(again.out()).contains("up to date");
    }
}
