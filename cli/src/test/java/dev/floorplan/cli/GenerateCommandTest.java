package dev.floorplan.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code generate} and {@code validate}, on files as people save them. */
class GenerateCommandTest {
    /** Has the letters that a Turkish locale changes, and text outside ASCII. */
    private static final String SPEC =
            Main.resource("starter/lock.floor").replace("\"Asking\"", "\"Asking \u2013 caf\u00e9\"");

    private static final String CHANGE = Main.resource("starter/grant-always.floor");

    @TempDir
    Path folder;

    @Test
    void saysWhatItWroteWhere() throws IOException {
        Path spec = save("spec", SPEC.getBytes(UTF_8));
        Path out = folder.resolve("out");
        Cli first = Cli.run("generate", spec, "-o", out);
        assertThat(first.err()).isEmpty();
        assertThat(first.out().replace(out + folder.getFileSystem().getSeparator(), "OUT/"))
                .matches("""
                        Java: (\\d+) files in OUT/java \\(\\1 written\\)
                        TLA\\+: (\\d+) files in OUT/tla \\(\\2 written\\)
                        """);
        assertThat(Cli.run("generate", spec, "-o", out).out().lines()).allMatch(line -> line.endsWith("(up to date)"));
    }

    @Test
    void aFaultySpecGivesItsErrorsOnStandardErrorAndNoOutput() throws IOException {
        Path spec = save("spec", SPEC.replace("enter Held", "enter Hold").getBytes(UTF_8));
        Cli generate = Cli.run("generate", spec, "-o", folder.resolve("out"));
        assertThat(generate.status()).isEqualTo(1);
        assertThat(generate.out()).isEmpty();
        assertThat(generate.err())
                .startsWith(spec.resolve("lock.floor") + ":40:16: error: ")
                .contains("3. enter Hold\n", "\"Held\"")
                .endsWith("error: the spec has 1 error\n");
        assertThat(folder.resolve("out")).doesNotExist();
        assertThat(Cli.run("validate", spec)).isEqualTo(generate);
    }

    @Test
    void missingInputIsAFaultThatNamesIt() throws IOException {
        Path missing = folder.resolve("missing");
        assertThat(Cli.run("validate", missing).status()).isEqualTo(1);
        assertThat(Cli.run("validate", missing).err()).contains(missing.toString(), "there is no such folder");
        assertThat(Cli.run("validate", folder).err()).contains("the folder has no .floor file");
        assertThat(Cli.run("validate", save("spec", SPEC.getBytes(UTF_8)), "--change", missing)
                        .err())
                .contains(missing.toString(), "there is no such file");
    }

    @Test
    void aWarningFailsOnlyOnRequest() throws IOException {
        Path spec =
                save("spec", SPEC.replace("state Held", "state Held state Lost").getBytes(UTF_8));
        Cli validate = Cli.run("validate", spec);
        assertThat(validate.status()).isZero();
        assertThat(validate.err()).contains("warning: ", "\"Lost\"");
        assertThat(Cli.run("validate", spec, "--fail-on-warning").status()).isEqualTo(1);
    }

    static Stream<Named<Function<String, byte[]>>> waysToSave() {
        return Stream.of(
                Named.of("byte-order mark", text -> ("\uFEFF" + text).getBytes(UTF_8)),
                Named.of("UTF-16", text -> text.getBytes(UTF_16)),
                Named.of("Notepad's UTF-16", text -> ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_16LE)),
                Named.of("CRLF", text -> text.replace("\n", "\r\n").getBytes(UTF_8)),
                Named.of("tabs", text -> text.replace("  ", "\t").getBytes(UTF_8)),
                Named.of(
                        "non-breaking spaces",
                        text -> text.replace(' ', '\u00A0').getBytes(UTF_8)));
    }

    @ParameterizedTest
    @MethodSource("waysToSave")
    void howAFileIsSavedDoesNotReachTheOutput(Function<String, byte[]> way) throws IOException {
        Map<String, String> clean = generate("clean", text -> text.getBytes(UTF_8));
        Map<String, String> other = generate("other", way);
        // The manifest holds a digest of the input.
        Stream.of(clean, other).forEach(files -> files.keySet().removeIf(name -> name.endsWith("-manifest")));
        assertThat(other).isNotEmpty().isEqualTo(clean);
    }

    @Test
    void curlyQuotesAndCodePagesAreNamedAsTheCause() throws IOException {
        Path curly =
                save("curly", SPEC.replace("\"Packet\"", "\u201CPacket\u201D").getBytes(UTF_8));
        assertThat(Cli.run("validate", curly).err()).contains("lock.floor:3:12: error: ", "curly");
        Path legacy = save("legacy", SPEC.getBytes(Charset.forName("windows-1252")));
        assertThat(Cli.run("validate", legacy).err()).contains("legacy code page", "save the file as UTF-8");
    }

    @Test
    void anotherJvmLocaleAndPathGiveTheSameBytesAndASecondRunLoadsNoXtext() throws IOException, InterruptedException {
        Map<String, String> here = generate("here", text -> text.getBytes(UTF_8));
        Path project = folder.resolve("else where");
        save("else where/src/main/floorplan", SPEC.getBytes(UTF_8));
        Files.writeString(project.resolve("change.floor"), CHANGE);

        assertThat(classesLoadedByGenerate(project)).contains("org.eclipse.xtext");
        assertThat(read(project.resolve("target/floorplan"))).isEqualTo(here);
        assertThat(classesLoadedByGenerate(project)).doesNotContain("org.eclipse.xtext", "org.eclipse.emf");
    }

    private static String classesLoadedByGenerate(Path project) throws IOException, InterruptedException {
        List<String> foreign = List.of(
                "-Duser.language=tr",
                "-Duser.country=TR",
                "-Duser.language.format=ar",
                "-Duser.country.format=EG",
                "-Duser.timezone=Asia/Kathmandu",
                "-Dfile.encoding=ISO-8859-9",
                "-Dline.separator=\r\n",
                "-verbose:class");
        Process process = Cli.process(foreign, "generate", "--change", "change.floor")
                .directory(project.toFile())
                .redirectErrorStream(true)
                .start();
        String log = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).isZero();
        return log;
    }

    private Map<String, String> generate(String name, Function<String, byte[]> way) throws IOException {
        Path spec = save(name + "/spec", way.apply(SPEC));
        Path change = Files.write(spec.resolveSibling("change.floor"), way.apply(CHANGE));
        Path out = spec.resolveSibling("out");
        assertThat(Cli.run("generate", spec, "--change", change, "-o", out).err())
                .isEmpty();
        return read(out);
    }

    private Path save(String name, byte[] content) throws IOException {
        Path spec = Files.createDirectories(folder.resolve(name));
        Files.write(spec.resolve("lock.floor"), content);
        return spec;
    }

    private static Map<String, String> read(Path root) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                files.put(root.relativize(file).toString(), Files.readString(file));
            }
        }
        return files;
    }
}
