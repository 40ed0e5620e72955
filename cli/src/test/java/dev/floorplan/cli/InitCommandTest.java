package dev.floorplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InitCommandTest {
    @TempDir
    Path folder;

    @Test
    void writesACleanProjectNamedAfterItsFolder() {
        Path project = folder.resolve("R&D Lock (2)");
        Cli init = Cli.run("init", project, "--package", "org.acme");

        assertThat(init.status()).isZero();
        assertThat(init.out().lines().map(Path::of))
                .contains(project.resolve("src/test/java/org/acme/ServerTest.java"))
                .allSatisfy(file -> assertThat(file).content().doesNotContain("com.example", "@name@", "@version@"));
        assertThat(project.resolve("pom.xml")).content().contains("<artifactId>r-d-lock-2</artifactId>");
        assertThat(Cli.run("validate", project).out()).isEqualTo("Lock: 9 clauses, no errors, no warnings\n");
        assertThat(Cli.run("format", "--check", project)).isEqualTo(new Cli(0, "", ""));
    }

    @Test
    void theStartersModelLetsAClientsTimerExpire() throws IOException {
        Cli.run("init", folder);
        Path change = Files.writeString(folder.resolve("give-up.floor"), """
                change GiveUp "A waiting client assumes that it has the lock" {
                  replace clause 3.1 "Asking" standard
                  on Lock in Idle { send Acquire() to server  start T2  enter Waiting }
                  add to Session clause 3.5 "Assume" standard { timer T2 "Patience" = 5 s
                    on T2 in Waiting { enter Holding } }
                }
                """);
        Cli check = Cli.run("check", "--spec", folder, "--change", change, "-o", folder.resolve("out"));
        assertThat(check.out()).contains("OneHolder is violated", "T2 expires");
        assertThat(check.status()).isEqualTo(1);
    }

    @Test
    void aProjectOnTheStandardHasAChangeThatItsOwnModelFires() {
        Cli init = Cli.run("init", folder, "--on", "ts24380");
        assertThat(init.out().lines().map(Path::of))
                .allSatisfy(file -> assertThat(file).content().doesNotContain("@on@", "@version@"));
        assertThat(folder.resolve("pom.xml"))
                .content()
                .contains(
                        "<floorplan.requireFired>true",
                        "<goal>conformance",
                        "<goal>diff",
                        "<change>changes/mute.floor");
        assertThat(Cli.run("format", "--check", folder)).isEqualTo(new Cli(0, "", ""));

        Cli check = Cli.run("check", "--spec", folder, "-o", folder.resolve("out"), "Muting", "mute-ignored");
        assertThat(check.out()).as(check.err()).contains("ok     Muting: ", "ok     mutant mute-ignored breaks");
        assertThat(check.status()).isZero();
    }

    @Test
    void keepsWhatTheFolderAlreadyHolds() throws IOException {
        Path ignored = Files.writeString(folder.resolve(".gitignore"), "mine");
        assertThat(Cli.run("init", folder).status()).isZero();
        assertThat(ignored).hasContent("mine");
    }

    @Test
    void writesNothingIfAFileWouldBeReplaced() throws IOException {
        Path model = Files.createDirectories(folder.resolve("src/test/tla")).resolve("Locking.cfg");
        Files.writeString(model, "mine");
        assertThat(Cli.run("init", folder))
                .isEqualTo(new Cli(1, "", "error: " + model + " already exists; nothing was written\n"));
        assertThat(model).hasContent("mine");
        assertThat(folder.resolve("pom.xml")).doesNotExist();
    }

    @Test
    void aFileIsNoFolder() throws IOException {
        Path file = Files.writeString(folder.resolve("notes"), "mine");
        assertThat(Cli.run("init", file)).isEqualTo(new Cli(1, "", "error: " + file + ": a file is in the way\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "my-company", "a..b", "org.class", "org.caf\u00e9", "../up"})
    void refusesAPackageThatWouldNotBuild(String name) {
        Cli init = Cli.run("init", folder, "--package", name);
        assertThat(init.status()).isEqualTo(2);
        assertThat(init.err()).startsWith("error: \"" + name + "\" cannot be the package: ");
        assertThat(folder).isEmptyDirectory();
    }
}
