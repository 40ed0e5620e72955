package dev.floorplan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.floorplan.driver.project.Project;
import dev.floorplan.driver.project.ProjectFinder.Purpose;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpecLocationTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"", "generated-runtime", "generated-runtime/src/main/floorplan"})
    void eachWayToNameTheSpecOfACheckoutFindsItsModels(String given) throws IOException {
        Path spec = Files.createDirectories(folder.resolve("generated-runtime/src/main/floorplan"));
        Path models = Files.createDirectories(folder.resolve("specs-tla/src/test/tla"));
        assertThat(named(given).specFolder()).isEqualTo(spec);
        assertThat(named(given).models()).isEqualTo(models);
    }

    @Test
    void anotherProjectInACheckoutKeepsItsOwnModels() throws IOException {
        Files.createDirectories(folder.resolve("generated-runtime/src/main/floorplan"));
        Files.createDirectories(folder.resolve("specs-tla/src/test/tla"));
        Files.createDirectories(folder.resolve("lock/src/main/floorplan"));
        Path models = Files.createDirectories(folder.resolve("lock/src/test/tla"));
        assertThat(named("lock").models()).isEqualTo(models);
    }

    @ParameterizedTest
    @ValueSource(strings = {"validate", "generate", "check", "build", "report", "decode --spec", "encode --spec"})
    void everyCommandSaysWhichSpecItRead(String command) throws IOException {
        Files.writeString(folder.resolve("p.floor"), "protocol P package");
        String line = command.equals("check") ? "check --spec" : command;
        Object[] args = Stream.concat(Stream.of(line.split(" ")), Stream.of(folder.toString()))
                .toArray();
        Cli run = Cli.verbatim(new byte[0], args);
        assertThat(run.err()).startsWith("Spec: " + folder + "\n");
        assertThat(run.out()).isEmpty();
    }

    @Test
    void diffNamesBothSpecs() {
        Cli.run("init", folder);
        Path change = folder.resolve("mutants/never-refuse.floor");
        Path spec = folder.resolve(Project.SPEC);
        assertThat(Cli.verbatim(new byte[0], "diff", folder, "--change", change).err())
                .startsWith("Old spec: " + spec + "\nNew spec: " + spec + ", changed by " + change + "\n");
    }

    @Test
    void anEditedCheckoutIsReadFromItsSubfolderAndGetsTheOutput() throws Exception {
        Files.createDirectories(folder.resolve("specs-tla"));
        Files.writeString(
                Files.createDirectories(folder.resolve("generated-runtime").resolve(Project.SPEC))
                        .resolve("p.floor"),
                "protocol Edited package p");
        Process run = Cli.process(List.of(), "generate")
                .directory(Files.createDirectory(folder.resolve("docs")).toFile())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(run.getInputStream().readAllBytes(), UTF_8))
                .startsWith("Spec: " + Path.of("../generated-runtime").resolve(Project.SPEC));
        assertThat(run.waitFor()).isZero();
        assertThat(folder.resolve("target/floorplan/tla/EditedTypes.tla")).exists();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFolderThatTheLocaleCannotSpellIsAnErrorAndNotTheBundledSpec() throws Exception {
        assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")));
        Path project = folder.resolve("caf\u00e9");
        Cli.run("init", project);
        ProcessBuilder builder =
                Cli.process(List.of(), "validate").directory(project.toFile()).redirectErrorStream(true);
        builder.environment().put("LC_ALL", "C");
        Process run = builder.start();
        assertThat(new String(run.getInputStream().readAllBytes(), UTF_8)).contains("error: ", "LC_ALL=C.UTF-8");
        assertThat(run.waitFor()).isEqualTo(1);
    }

    private Project named(String given) {
        return SpecLocation.find(folder.resolve(given), null, List.of(), Purpose.READ, null, warning -> {})
                .project();
    }
}
