package dev.floorplan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One run of the command line in this JVM. Arguments may be paths. */
record Cli(int status, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("floorplan.root"));

    static Cli run(Object... args) {
        return withInput("", args);
    }

    static Cli withInput(String input, Object... args) {
        return withInput(input.getBytes(UTF_8), args);
    }

    /** Without the lines that say which spec was read. */
    static Cli withInput(byte[] input, Object... args) {
        Cli run = verbatim(input, args);
        return new Cli(run.status, run.out, run.err.replaceAll("(?m)^(Spec|Old spec|New spec): .*\n", ""));
    }

    static Cli verbatim(byte[] input, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
        int status = Main.run(new ByteArrayInputStream(input), out, err, words);
        return new Cli(status, text(out), text(err));
    }

    /** The command line in a JVM of its own. */
    static ProcessBuilder process(List<String> jvmOptions, Object... args) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dfloorplan.root=" + ROOT,
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(jvmOptions);
        command.add(Main.class.getName());
        Arrays.stream(args).map(String::valueOf).forEach(command::add);
        return new ProcessBuilder(command);
    }

    private static String text(ByteArrayOutputStream stream) {
        return stream.toString(UTF_8).replace(System.lineSeparator(), "\n");
    }
}
