package dev.floorplan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** One run of the command line in this JVM. Arguments may be paths. */
record Cli(int status, String out, String err) {
    static Cli run(Object... args) {
        return withInput("", args);
    }

    static Cli withInput(String input, Object... args) {
        return withInput(input.getBytes(UTF_8), args);
    }

    static Cli withInput(byte[] input, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
        int status = Main.run(new ByteArrayInputStream(input), out, err, words);
        return new Cli(status, text(out), text(err));
    }

    private static String text(ByteArrayOutputStream stream) {
        return stream.toString(UTF_8).replace(System.lineSeparator(), "\n");
    }
}
