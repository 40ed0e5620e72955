package dev.floorplan.dsl.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.dsl.compile.Compilation;
import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.support.source.SourceFile;
import dev.floorplan.support.source.SpecSources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each faulty spec in {@code warnings} gives exactly the text beside it. */
class WarningTextTest {
    private static final Path ROOT = Path.of(System.getProperty("floorplan.root"));
    private static final Path FOLDER = ROOT.resolve("dsl/src/test/resources/warnings");

    static List<String> specs() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".floor"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("specs")
    void saysExactly(String name) throws IOException {
        SourceFile file = SourceFile.of(name, Files.readString(FOLDER.resolve(name)));
        String report =
                SpecCompiler.compile(new SpecSources(List.of(file), List.of())).report();
        Path expected = FOLDER.resolve(name.replace(".floor", ".txt"));
        if (Boolean.getBoolean("floorplan.updateGolden")) {
            Files.writeString(expected, report);
        }
        assertThat(report).isNotEmpty().isEqualTo(Files.readString(expected));
    }

    @Test
    void theBundledSpecGivesNoWarning() {
        Compilation bundled =
                SpecCompiler.compile(SpecSources.read(ROOT.resolve("generated-runtime/src/main/floorplan"), List.of()));
        assertThat(bundled.report()).isEmpty();
    }
}
