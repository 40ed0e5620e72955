package dev.floorplan.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.floorplan.generator.tla.TlaBackend;
import dev.floorplan.support.FaultException;
import dev.floorplan.support.source.Diagnostic;
import dev.floorplan.support.source.SpecSources;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Whatever is generated, javac compiles from the files on disk. The rest is refused at its place. */
class JavaLimitsTest {
    @TempDir
    Path out;

    private final List<Diagnostic> errors = new ArrayList<>();

    @ParameterizedTest
    @EnumSource(names = {"WIRE_LITERALS", "STATES_OF_A_HANDLER", "CASES", "TEXTS_OF_A_NODE", "RECORD_NAME"})
    void aLargeSpecCompiles(Dimension dimension) throws IOException {
        generate(dimension.spec(dimension.compiles));
        javac();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ALL_CODES          | 2:6  | "E" has 65,536 values; the limit is 5,000
            STATES             | 2:18 | this machine is too large for Java; the limit is 65,535 octets of code in one method
            HANDLERS_OF_GUARDS | 2:42 | this event has 2,501 handlers; the limit is 2,500
            CASES              | 2:64 | this step has 2,501 alternatives; the limit is 2,500
            HALTING_STEPS      | 2:41 | this handler is too large for Java; the limit is 65,535 octets of code in one method
            LETS               | 10002:1 | the block has 10,001 steps; the limit is 10,000
            LIST_LITERAL       | 2:30 | "f" is too large for Java; the limit is 65,535 octets of code in one method
            CAPTURES           | 2:6  | "N" is too large for Java; the limit is 255 parameters of one method
            DOUBLING_CONSTANTS | 17:48 | too many values are copied from defaults and constants up to here
            DOUBLING_DEFAULTS  | 17:23 | too many values are copied from defaults and constants up to here
            RECORD_NAME        | 2:8  | is too large for Java; the limit is 255 characters in the name of a file
            OUTPUT_NAME        | 2:17 | is too large for Java; the limit is 255 characters in the name of a file
            MEMBER_NAME        | 2:8  | "R" is too large for Java; the limit is 65,535 octets in one name or constant
            """)
    void aRefusalNamesThePlaceAndTheLimit(Dimension dimension, String place, String message) {
        requireRefusal(dimension);
        assertThat(errors).singleElement().satisfies(error -> {
            assertThat(error.location().line() + ":" + error.location().column())
                    .isEqualTo(place);
            assertThat(error.message()).contains(message);
        });
    }

    @Test
    void theBundledSpecNeedsNoCompiler() {
        Path folder = Path.of(System.getProperty("floorplan.root"), "generated-runtime/src/main/floorplan");
        assertThat(pipeline(SpecSources.read(folder, List.of())).java())
                .isNotEmpty()
                .noneMatch(file -> JavaScreen.doubt(file).isPresent());
    }

    @Test
    void aTextLongerThanAConstantKeepsEveryCharacter() throws IOException, ReflectiveOperationException {
        // A cut by length alone would fall between the halves of a surrogate pair.
        String text = "\uD83D\uDE00".repeat(20_000) + "é$L";
        generate("protocol P package p const C: text = \"" + text + '"');
        javac();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {out.resolve("classes").toUri().toURL()}, null)) {
            assertThat(loader.loadClass("p.Constants").getField("C").get(null)).isEqualTo(text);
        }
    }

    @ParameterizedTest
    @EnumSource
    @EnabledIfSystemProperty(named = "floorplan.slowTests", matches = "true")
    void everyDimensionCompilesOrIsRefused(Dimension dimension) throws IOException {
        if (dimension.refused > 0) {
            requireRefusal(dimension);
            assertThat(errors).isNotEmpty().allSatisfy(error -> {
                assertThat(error.location().line()).isGreaterThan(1);
                assertThat(error.message()).containsAnyOf("the limit is", "deep");
            });
        }
        generate(dimension.spec(dimension.compiles));
        javac();
    }

    private void requireRefusal(Dimension dimension) {
        assertThatThrownBy(() -> generate(dimension.spec(dimension.refused))).isInstanceOf(FaultException.class);
        assertThat(out).isEmptyDirectory();
    }

    private void generate(String spec) {
        Output tla = new Output(out.resolve("tla"), List.of("tla"), TlaBackend::generate);
        pipeline(SpecSources.of(spec)).generate(tla, Output.java(out.resolve("java")));
    }

    private Pipeline pipeline(SpecSources sources) {
        return new Pipeline(sources, (diagnostic, printed) -> {
            if (diagnostic.isError()) {
                errors.add(diagnostic);
            }
        });
    }

    private void javac() throws IOException {
        String classes = out.resolve("classes").toString();
        List<String> arguments =
                new ArrayList<>(List.of("-g", "-proc:none", "-encoding", "UTF-8", "-cp", classes, "-d", classes));
        try (Stream<Path> files = Files.walk(out.resolve("java"))) {
            files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
        }
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, log, log, arguments.toArray(String[]::new));
        assertThat(status).as(log.toString(StandardCharsets.UTF_8)).isZero();
    }
}
