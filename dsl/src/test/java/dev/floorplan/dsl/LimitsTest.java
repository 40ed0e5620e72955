package dev.floorplan.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.support.source.SourceFile;
import dev.floorplan.support.source.SpecSources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
    private static final String HEAD = "protocol P package p\n";

    private static String report(String text) {
        return SpecCompiler.compile(SpecSources.of(HEAD + text)).report();
    }

    static Stream<String> deepSpecs() {
        return Stream.of(
                "function f() = " + "(".repeat(50_000) + "1" + ")".repeat(50_000),
                "function f() = " + "not ".repeat(50_000) + "true",
                "function f() = true" + " or true".repeat(150),
                "type T = " + "list<".repeat(150) + "u8" + " >".repeat(150),
                "clause 1 \"c\" ".repeat(150) + "type T = u8",
                "node N { clause 1 \"c\" procedure p() { if true { }" + " else if true { }".repeat(150) + " } }");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("deepSpecs")
    void deepNestingIsRefused(String text) {
        assertThat(report(text)).contains("error: the spec nests more than 100 deep");
    }

    @Test
    void nestingWithinTheLimitIsAccepted() {
        assertThat(report("function f() = " + "(".repeat(90) + "1" + ")".repeat(90)))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void aLongChainOfCallsIsRefusedInEitherOrder(int direction) {
        String chain = IntStream.rangeClosed(1, 300)
                .mapToObj(i -> "function f" + i + "(): u8 = f" + (i + direction) + "()\n")
                .collect(Collectors.joining());
        assertThat(report("function f0() = 1 function f301() = 1\n" + chain))
                .contains("declarations depend on each other more than 100 deep");
    }

    @Test
    void anOversizedFileIsRefused(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("big.floor"), HEAD + " ".repeat(SourceFile.MAX_OCTETS));
        assertThat(SpecCompiler.compile(SpecSources.read(folder, List.of())).report())
                .endsWith("big.floor:1:1: error: the file is larger than the limit of 2 MiB\n");
    }

    @Test
    void anOversizedSpecIsRefused() {
        SourceFile part = SourceFile.of("part.floor", " ".repeat(SourceFile.MAX_OCTETS));
        assertThat(SpecCompiler.compile(new SpecSources(Collections.nCopies(9, part), List.of()))
                        .report())
                .startsWith("part.floor:1:1: error: with this file the spec passes the limit of 16 MiB");
    }
}
