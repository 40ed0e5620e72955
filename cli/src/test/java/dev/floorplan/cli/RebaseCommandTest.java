package dev.floorplan.cli;

import static dev.floorplan.cli.ApplyCommandTest.SPEC;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RebaseCommandTest {
    private static final String CHANGE = """
            // Ours.
            change C {
              in clause 1 {
                replace step 2 with if total > 0 {
                  a. total = 7
                  b. skip "between"
                  c. total = 3
                }
              }
            }
            """.replace("\n", "\r\n");

    @TempDir
    Path folder;

    private Path change;
    private Path old;

    @BeforeEach
    void writeChange() throws IOException {
        change = Files.writeString(folder.resolve("c.floor"), CHANGE);
        old = spec("old", SPEC);
    }

    private Path spec(String name, String text) throws IOException {
        return Files.writeString(Files.createDirectories(folder.resolve(name)).resolve("p.floor"), text)
                .getParent();
    }

    private void assertRefused(Cli run, String... message) throws IOException {
        assertThat(run.err()).contains(message).endsWith("nothing was written\n");
        assertThat(run.status()).isEqualTo(1);
        assertThat(Files.readString(change)).isEqualTo(CHANGE);
    }

    @Test
    void bothSidesEditsAreKeptAndSoAreTheLineEnds() throws IOException {
        Cli run = Cli.run("rebase", change, "--spec", spec("new", SPEC.replace("= 3", "= 4")), "--from", old);
        assertThat(run.out()).contains("merged with the new text of step 2 of clause 1", "is rewritten");
        assertThat(Files.readString(change)).isEqualTo(CHANGE.replace("= 3", "= 4"));
    }

    @Test
    void aRecordStandsInForTheOlderSpec() throws IOException {
        assertRefused(Cli.run("rebase", change, "--spec", old), "does not say what it was written for");
        assertThat(Cli.run("rebase", change, "--spec", old, "--record").status())
                .isZero();
        Path newer = spec("new", SPEC.replace("= 3", "= 4"));
        assertThat(Cli.run("validate", newer, "--change", change).err())
                .contains("is no longer what this edit replaces");
        assertThat(Cli.run("rebase", change, "--spec", newer).status()).isZero();
        assertThat(Cli.run("validate", newer, "--change", change).status()).isZero();
        assertThat(Cli.run("rebase", change, "--spec", newer).out()).isEqualTo(change + " applies as it is\n");
    }

    @Test
    void aConflictShowsItsThreeTexts() throws IOException {
        assertRefused(
                Cli.run("rebase", change, "--spec", spec("new", SPEC.replace("= 2", "= 4")), "--from", old),
                change + ":4:",
                "was  |   a. total = 2",
                "now  |   a. total = 4",
                "edit |   a. total = 7");
    }

    @Test
    void aCleanMergeMustCompile() throws IOException {
        Path newer = spec("new", SPEC.replace("total: u8", "total: 0..5"));
        assertRefused(
                Cli.run("rebase", change, "--spec", newer, "--from", old), "is carried over, the spec has 1 error");
    }

    @Test
    void anEarlierChangeIsPartOfBothSpecs() throws IOException {
        Path first = Files.writeString(
                folder.resolve("a.floor"), "change A { in clause 1 { after step 1 add 1a. total = 5 } }");
        Files.writeString(change, "change C after A { in clause 1 { remove step 1a } }");
        assertThat(Cli.run("rebase", change, "--spec", old, "--from", old, "--change", first, "--record")
                        .status())
                .isZero();
        assertThat(change).content().contains("remove step 1a was { 1a. total = 5 }");
    }

    @Test
    void thereIsOneOlderSpec() {
        assertThat(Cli.run("rebase", change, "--from", old, "--from-edition", "0.1.0")
                        .status())
                .isEqualTo(2);
    }
}
