package dev.floorplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.floorplan.checker.model.Breaker;
import dev.floorplan.checker.model.Mistakes;
import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.support.source.SpecSources;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** A release's command lines, JSON and stored files still work. */
class ReleasedCommandsTest {
    private static final String RELEASES = "dev.floorplan.cli.ReleasedApiTest#releases";
    private static final ObjectMapper JSON = new ObjectMapper();

    @ParameterizedTest
    @MethodSource(RELEASES)
    void everyFlagRemains(Path release) throws IOException {
        Map<String, CommandLine> commands = Main.commandLine(
                        InputStream.nullInputStream(), OutputStream.nullOutputStream())
                .getSubcommands();
        for (String line : Files.readAllLines(release.resolve("flags.txt"))) {
            String[] words = line.split(" ", -1);
            OptionSpec option = commands.get(words[0]).getCommandSpec().findOption(words[1]);
            assertThat(option).as(line).isNotNull();
            assertThat(option.arity().min()).as(line).isEqualTo(words.length - 2);
        }
    }

    @TestFactory
    List<DynamicTest> everyCommandLineEndsAsItDid(@TempDir Path work) throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path release : ReleasedApiTest.releases()) {
            Path copy = work.resolve(release.getFileName());
            try (Stream<Path> files = Files.walk(release)) {
                for (Path file : files.toList()) {
                    Files.copy(file, copy.resolve(release.relativize(file)));
                }
            }
            String text = Files.readString(release.resolve("commands.txt")).replace("\r\n", "\n");
            Stream.of(text.split("\n\n", -1))
                    .skip(1)
                    .forEach(run -> tests.add(DynamicTest.dynamicTest(
                            release.getFileName() + " " + part(run, "$").get(0), () -> repeat(run, copy))));
        }
        return tests;
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void everyFindingAndMutantAppliesToItsSpec(Path release) {
        SpecSources spec = SpecSources.read(release.resolve("ts24380/src/main/floorplan"), List.of());
        Mistakes mistakes = new Mistakes();
        List<Breaker> breakers = Stream.of("findings", "mutants")
                .flatMap(folder -> Breaker.readAll(release.resolve("ts24380").resolve(folder), mistakes).stream())
                .toList();
        mistakes.requireNone();
        assertThat(breakers)
                .isNotEmpty()
                .allSatisfy(breaker -> assertThat(SpecCompiler.compile(spec.withChanges(breaker.changes()))
                                .spec())
                        .as(breaker.name())
                        .isNotNull());
    }

    private static void repeat(String run, Path folder) throws IOException {
        Object[] arguments = Stream.of(part(run, "$").get(0).split(" ", -1))
                .map(word -> word.replace("@", folder.toString()))
                .toArray();
        Cli now = Cli.withInput(
                part(run, "<").stream().map(line -> line + "\n").collect(Collectors.joining()), arguments);
        assertThat(now.status())
                .as("%s%n%s%s", run, now.out(), now.err())
                .isEqualTo(Integer.parseInt(part(run, "=").get(0)));
        // A refusal to read the files gives the status of a violation too.
        assertThat(now.status() == 1 ? now.err() : "").doesNotContain("cannot be run", "the spec has", "does not fit");
        List<String> promised = part(run, ">");
        List<String> lines = now.out().lines().toList();
        for (int i = 0; i < promised.size(); i++) {
            assertThat(lines).hasSameSizeAs(promised);
            if (promised.get(i).startsWith("{")) {
                assertKeeps(JSON.readTree(promised.get(i)), JSON.readTree(lines.get(i)));
            } else {
                assertThat(lines.get(i)).isEqualTo(promised.get(i));
            }
        }
    }

    /** An object may gain keys, and the wording of a fault is no promise. */
    private static void assertKeeps(JsonNode released, JsonNode now) {
        assertThat(now.getNodeType()).as("%s in place of %s", now, released).isEqualTo(released.getNodeType());
        if (released.isObject()) {
            released.properties().stream()
                    .filter(member -> !(released.has("error") && member.getKey().equals("reason")))
                    .forEach(member -> assertKeeps(member.getValue(), now.path(member.getKey())));
        } else if (released.isArray()) {
            assertThat(now).hasSameSizeAs(released);
            for (int i = 0; i < released.size(); i++) {
                assertKeeps(released.get(i), now.get(i));
            }
        } else {
            assertThat(now.toString()).isEqualTo(released.toString());
        }
    }

    private static List<String> part(String run, String mark) {
        return run.lines()
                .filter(line -> line.startsWith(mark + " "))
                .map(line -> line.substring(2))
                .toList();
    }
}
