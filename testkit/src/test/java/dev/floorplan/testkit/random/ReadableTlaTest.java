package dev.floorplan.testkit.random;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.generator.java.JavaBackend;
import dev.floorplan.generator.tla.TlaBackend;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.files.GeneratedFile;
import dev.floorplan.support.source.SpecSources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What makes the generated TLA+ fit to read, on real specs, on random ones, and on one that is hard to lay out. */
class ReadableTlaTest {
    private static final int WIDTH = 120;
    private static final int RANDOM_SPECS = 6;
    private static final Pattern ONE_TOKEN = Pattern.compile("\\s*(\\\\\\* \\S+|\"[^\"]*\"|\\.?\\w+)");
    private static final Pattern COMMENT_OR_STRING = Pattern.compile("\"[^\"\n]*\"|\\\\\\*.*");
    private static final Pattern BINDING = Pattern.compile("(?<= )(\\w+)\\s+==(?!=)");
    private static final String BINDING_ENDS = "(?=\\s+(IN\\b|\\w+\\s+==))";
    private static final Pattern ALIAS = Pattern.compile(" \\w+\\s+==\\s+[a-z]\\w*" + BINDING_ENDS);
    private static final Pattern ONLY_RETURNED = Pattern.compile("\\bIN\\s+r\\d+\\b(?!\\.)");
    private static final Pattern TLA_HANDLER = Pattern.compile("(?m)^\\w+?_On_(\\w+)");
    private static final Pattern JAVA_HANDLER = Pattern.compile("private void\\s+(\\w+)\\(");

    static Stream<Named<SpecSources>> specs() {
        Stream<Named<SpecSources>> real = Stream.of("generated-runtime", "examples/bfcp")
                .map(project ->
                        Named.of(project, SpecSources.read(Path.of("..", project, "src/main/floorplan"), List.of())));
        Stream<Named<SpecSources>> random = LongStream.rangeClosed(1, RANDOM_SPECS)
                .mapToObj(RandomSpec::of)
                .map(spec -> Named.of(spec.toString(), SpecSources.of(spec.text())));
        return Stream.concat(Stream.concat(real, random), Stream.of(Named.of("awkward", SpecSources.of(awkward()))));
    }

    @ParameterizedTest
    @MethodSource("specs")
    void linesAreShortBindingsDoSomethingAndHandlersHaveTheJavasNames(SpecSources sources) {
        Spec spec = SpecCompiler.compile(sources).orThrow();
        List<GeneratedFile> modules = TlaBackend.generate(spec);
        for (GeneratedFile module : modules) {
            assertThat(module.content().lines().filter(ReadableTlaTest::couldBeShorter))
                    .as(module.path())
                    .isEmpty();
            assertThat(idleBindings(module.content())).as(module.path()).isEmpty();
        }
        Stream<GeneratedFile> machines =
                JavaBackend.generate(spec).stream().filter(file -> file.path().endsWith("Machine.java"));
        assertThat(names(TLA_HANDLER, modules.stream()))
                .hasSize(spec.nodes().stream()
                        .mapToInt(node -> node.handlers().size())
                        .sum())
                .containsExactlyInAnyOrderElementsOf(names(JAVA_HANDLER, machines));
    }

    /** Bulleted lists depend on their columns, so a wrong layout would change what TLC computes. */
    @Test
    void anAwkwardLayoutMeansWhatTheJavaDoes(@TempDir Path folder) throws IOException {
        assertThat(RandomSpecsTest.check(new RandomSpec(1, awkward()), folder)).contains("TLC confirmed");
    }

    @Test
    void eachKindOfIdleBindingIsSeen() {
        assertThat(idleBindings("A(r0) ==\n  LET r1 == r0\n  IN F(r1)")).containsExactly("r1 == r0");
        assertThat(idleBindings("A(r0) ==\n  LET r1 == F(r0)\n  IN r1")).containsExactly("IN r1");
        assertThat(idleBindings("A(r0) ==\n  LET n == 1\n  IN F(r0.n, \"n\")\n\nB(n) == n"))
                .containsExactly("n");
    }

    private static boolean couldBeShorter(String line) {
        return line.length() > WIDTH
                && !(ONE_TOKEN.matcher(line).matches() && line.strip().length() > WIDTH);
    }

    /** Those that rename a name, that are only handed back, or that nothing reads. */
    private static List<String> idleBindings(String module) {
        List<String> idle = new ArrayList<>();
        for (String block : module.split("\n\n", -1)) {
            String code = COMMENT_OR_STRING
                    .matcher(block)
                    .replaceAll(found -> found.group().startsWith("\"") ? "\"\"" : "");
            Stream.of(ALIAS, ONLY_RETURNED)
                    .flatMap(pattern -> pattern.matcher(code).results())
                    .forEach(found -> idle.add(found.group().strip()));
            BINDING.matcher(code).results().forEach(binding -> {
                Pattern use = Pattern.compile("(?<![\\w])(?<![^.]\\.)" + binding.group(1) + "\\b(?!\\s+(==\\s|\\|->))");
                if (!use.matcher(code).find(binding.end())) {
                    idle.add(binding.group(1));
                }
            });
        }
        return idle;
    }

    /** Without the underscores that keep a Java name from a keyword or from the generated plumbing. */
    private static List<String> names(Pattern declaration, Stream<GeneratedFile> files) {
        return files.flatMap(file -> declaration.matcher(file.content()).results())
                .map(found -> found.group(1).replaceAll("_+$", ""))
                .toList();
    }

    /** Conditions and blocks nested past the last indentation, long names and texts, and locals that are not needed. */
    private static String awkward() {
        String name = "total" + "OfEverything".repeat(8);
        String condition = "n % 2 == 0";
        String steps = "tally = (tally + 1) % 256";
        for (int depth = 1; depth <= 24; depth++) {
            String other = depth % 8 == 0
                    ? name + " != " + depth
                    : "n % " + (depth + 1) + (depth % 2 == 0 ? " != 0" : " == 1");
            condition = "("
                    + (depth % 3 == 0
                            ? other + " and " + condition
                            : condition + (depth % 2 == 0 ? " and " : " or ") + other)
                    + ")";
            steps = "if n != " + 7 * depth + " { " + steps + " } else { skip \"" + "just so ".repeat(20) + "\" }";
        }
        return """
                protocol Awkward package com.example.awkward
                packet { tag u8 }
                message Ping = 1 { n: u8 }
                node Maze {
                  input Try(n: u8)
                  input Keep(n: u8)
                  var tally: u8
                  var %1$s: u8
                  var kept: list<u8> max 3
                  clause 1 "%4$s"
                  on Try(n) {
                    let same = n
                    let unread = tally + 1
                    if %2$s { %1$s = same } else { %3$s }
                  }
                  clause 2 "Keeping"
                  on Keep(n) {
                    let newValue = n %% 5
                    kept = take(kept, 2) + [newValue]
                    if newValue == 0 { refuse "%5$s" }
                    if newValue == 1 { refuse "%5$s%5$s" }
                    kept = drop(kept, 1) + [newValue]
                  }
                }
                """.formatted(name, condition, steps, "A long title ".repeat(15), "no ".repeat(38));
    }
}
