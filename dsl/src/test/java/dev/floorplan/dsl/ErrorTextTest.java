package dev.floorplan.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.dsl.compile.Compilation;
import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.support.source.SourceFile;
import dev.floorplan.support.source.SpecSources;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Each faulty spec in {@code errors} has beside it the exact text that a user is shown. */
class ErrorTextTest {
    private static final Path FOLDER = Path.of("src/test/resources/errors");

    @TestFactory
    Stream<DynamicTest> faultySpecsGiveTheExpectedReport() {
        List<SourceFile> specs = SourceFile.readAll(FOLDER);
        assertThat(specs).hasSizeGreaterThan(10);
        return specs.stream()
                .map(spec -> DynamicTest.dynamicTest(spec.name(), () -> {
                    String name = Path.of(spec.name()).getFileName().toString();
                    Compilation compilation =
                            SpecCompiler.compile(new SpecSources(List.of(SourceFile.of(name, spec.text())), List.of()));
                    Path expected = FOLDER.resolve(name.replace(".floor", ".txt"));
                    if (Boolean.getBoolean("floorplan.updateGolden")) {
                        Files.writeString(expected, compilation.report());
                    }
                    assertThat(compilation.spec()).isNull();
                    assertThat(compilation.report())
                            .as("accept new text with -Dfloorplan.updateGolden=true")
                            .isEqualTo(Files.readString(expected));
                }));
    }
}
