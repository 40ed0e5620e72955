package dev.floorplan.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** A shell far from the checkout, in a path with spaces, whose {@code floorplan} is a copy of the packaged jar. */
final class Shell {
    static final Path JAR = Build.ROOT.resolve("cli/target/floorplan.jar");

    private static final String FLOORPLAN = """
            floorplan() { "$JAVA_HOME/bin/java" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -jar "$JAR" "$@"; }
            """;

    /** {@code output} is what a terminal would show of both streams. */
    record Result(int status, String output) {}

    private final Path home;
    private Path folder;

    Shell(Path parent) throws IOException {
        home = Files.createDirectories(parent.resolve("my tools"));
        folder = Files.createDirectories(parent.resolve("my projects"));
        Files.copy(JAR, home.resolve("floorplan.jar"));
    }

    Path folder() {
        return folder;
    }

    Result run(String command) throws IOException, InterruptedException {
        if (command.startsWith("cd ")) {
            folder = folder.resolve(command.substring("cd ".length())).toRealPath();
            return new Result(0, "");
        }
        Path output = home.resolve("output");
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", FLOORPLAN + command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("JAR", home.resolve("floorplan.jar").toString());
        Process process = builder.start();
        try {
            process.getOutputStream().close();
            assertThat(process.waitFor(10, TimeUnit.MINUTES)).as(command).isTrue();
            return new Result(process.exitValue(), Files.readString(output));
        } finally {
            process.descendants().forEach(ProcessHandle::destroy);
            process.destroy();
        }
    }
}
