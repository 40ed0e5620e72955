package dev.floorplan.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.generator.java.JavaBackend;
import dev.floorplan.generator.tla.TlaBackend;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.files.GeneratedFile;
import dev.floorplan.support.source.SpecSources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Makes every change to a back end show in review, as a diff of what it writes. */
class GoldenTest {
    private static final String HOW = "%s (to accept a change, run this test with -Dfloorplan.updateGolden=true)";

    @ParameterizedTest
    @ValueSource(strings = {"bell", "post"})
    void theOutputIsTheGoldenFiles(String name) throws IOException {
        Path folder = Path.of("src/test/golden", name);
        Spec spec = compile(Files.readString(folder.resolve("spec.floor")));
        Map<Path, String> output = new TreeMap<>();
        Set<String> fixed = sameForEverySpec(spec.javaPackage());
        generate(spec)
                .filter(file -> !fixed.contains(body(file)))
                .forEach(file ->
                        output.put(folder.resolve(Path.of(file.path()).getFileName() + ".txt"), file.content()));
        if (Boolean.getBoolean("floorplan.updateGolden")) {
            for (Path old : goldenFiles(folder)) {
                Files.delete(old);
            }
            for (Map.Entry<Path, String> file : output.entrySet()) {
                Files.writeString(file.getKey(), file.getValue());
            }
        }
        assertThat(output.keySet()).as(HOW, folder).containsExactlyInAnyOrderElementsOf(goldenFiles(folder));
        output.forEach((golden, content) ->
                assertThat(golden).as(HOW, golden).content().isEqualToNormalizingNewlines(content));
    }

    /** Support classes are copied from their sources, where a change shows already. */
    private static Set<String> sameForEverySpec(String javaPackage) {
        Set<String> bodies = new HashSet<>();
        generate(compile("protocol Other package " + javaPackage + """

                        packet { tag u8 }
                        message Other = 99 { }
                        node Lone { port other  machine Keyed[key: u8] { state Only } }
                        node Wary { input Go  var n: u8  clause 1 "Go" on Go { n = 1  refuse "no" } }
                        """)).forEach(file -> bodies.add(body(file)));
        return bodies;
    }

    private static String body(GeneratedFile file) {
        return file.content().replaceFirst("(//.*\n)+", "");
    }

    private static Stream<GeneratedFile> generate(Spec spec) {
        return Stream.concat(JavaBackend.generate(spec).stream(), TlaBackend.generate(spec).stream());
    }

    private static Spec compile(String text) {
        return SpecCompiler.compile(SpecSources.of(text)).orThrow();
    }

    private static Set<Path> goldenFiles(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return Set.copyOf(
                    files.filter(file -> file.toString().endsWith(".txt")).toList());
        }
    }
}
