package dev.floorplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The script {@code floorplan}, in a mock checkout with stand-ins for Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String MAVEN =
            "echo build >>builds; echo '[INFO] Building cli [1/1]'; :>cli/target/floorplan.jar";
    private static final String JAVA =
            "while [ \"$1\" != -jar ]; do shift; done; shift 2; printf '<%s>' \"$@\"; exit 7";

    @TempDir
    Path folder;

    private Path checkout;

    @BeforeEach
    void layOutACheckout() throws IOException {
        checkout = folder.resolve("a checkout");
        write("a checkout/dsl/src/main/Tool.java", "one");
        write("a checkout/generated-runtime/src/main/floorplan/spec.floor", "one");
        Files.copy(Cli.ROOT.resolve("floorplan"), checkout.resolve("floorplan"), StandardCopyOption.COPY_ATTRIBUTES);
        program("mvn", MAVEN);
        program("java", JAVA);
        Files.createSymbolicLink(folder.resolve("bin/floorplan"), Path.of("../a checkout/floorplan"));
    }

    @Test
    void buildsOnceAndPassesOnArgumentsAndStatus() throws IOException, InterruptedException {
        Cli first = launch("validate", "two words", "$HOME *");
        assertThat(first.status()).isEqualTo(7);
        assertThat(first.out()).isEqualTo("<validate><two words><$HOME *>");
        assertThat(first.err()).startsWith("Building Floorplan.").endsWith("  cli [1/1]\n");
        assertThat(launch("validate")).isEqualTo(new Cli(7, "<validate>", ""));
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void buildsAgainWhenWhatTheCommandRunsHasChanged() throws IOException, InterruptedException {
        launch("validate");
        write("a checkout/dsl/src/main/Tool.java", "two");
        launch("validate");
        assertThat(builds()).isEqualTo(2);

        write("a checkout/generated-runtime/src/main/floorplan/spec.floor", "two");
        launch("validate");
        assertThat(builds()).isEqualTo(2);
        launch("decode");
        assertThat(builds()).isEqualTo(3);
    }

    @Test
    void aFailedBuildShowsWhyAndIsTriedAgain() throws IOException, InterruptedException {
        program("mvn", "echo '[ERROR] the cause'; exit 1");
        Cli failed = launch("validate");
        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.out()).isEmpty();
        assertThat(failed.err()).contains("[ERROR] the cause", "error: Floorplan could not be built");

        program("mvn", MAVEN);
        assertThat(launch("validate").out()).isEqualTo("<validate>");
    }

    private Cli launch(String... args) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(folder.resolve("bin/floorplan").toString()));
        command.addAll(List.of(args));
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        ProcessBuilder launcher =
                new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
        launcher.environment().put("JAVA_HOME", folder.toString());
        launcher.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
        return new Cli(launcher.start().waitFor(), Files.readString(out), Files.readString(err));
    }

    private int builds() throws IOException {
        return Files.readAllLines(checkout.resolve("builds")).size();
    }

    private void program(String name, String script) throws IOException {
        assertThat(write("bin/" + name, "#!/bin/sh\n" + script + "\n").toFile().setExecutable(true))
                .isTrue();
    }

    private Path write(String path, String text) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        return Files.writeString(folder.resolve(path), text);
    }
}
