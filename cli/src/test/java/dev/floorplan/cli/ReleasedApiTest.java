package dev.floorplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.generator.java.JavaBackend;
import dev.floorplan.ir.Spec;
import dev.floorplan.mcptt.MessageCodec;
import dev.floorplan.support.files.Fingerprint;
import dev.floorplan.support.files.GeneratedFile;
import dev.floorplan.support.source.SpecSources;
import dev.floorplan.testkit.javac.LoadedJava;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program that was written against a release's Java still compiles and links. */
class ReleasedApiTest {
    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(Cli.ROOT.resolve("released"))) {
            return folders.filter(Files::isDirectory).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void theRuntimeKeepsItsApi(Path release) throws Exception {
        assertThat(breaks(listing(release), ApiListing.of(Fingerprint.codeSource(MessageCodec.class))))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aReleasedSpecStillGivesItsApi(Path release) throws Exception {
        Spec spec = SpecCompiler.compile(SpecSources.read(release.resolve("ts24380/src/main/floorplan"), List.of()))
                .spec();
        List<GeneratedFile> files = JavaBackend.generate(spec);
        Set<String> today = ApiListing.of(
                files.stream().map(GeneratedFile::path).toList(),
                LoadedJava.of(spec.javaPackage(), files).loader());
        assertThat(breaks(listing(release), today)).isEmpty();
    }

    @Test
    void aMemberThatGoesAndAMethodThatHostsMustAddAreBreaks() throws IOException {
        List<String> released = listing(releases().get(0));
        Set<String> altered = new HashSet<>(released);
        assertThat(altered.remove("FloorRequest: component 1 priority")).isTrue();
        altered.addAll(List.of("node.Host: must implement void more()", "Newer: must implement void more()"));
        assertThat(breaks(released, altered))
                .containsExactly(
                        "gone: FloorRequest: component 1 priority", "new: node.Host: must implement void more()");
    }

    private static List<String> listing(Path release) throws IOException {
        return Files.readAllLines(release.resolve("runtime-api.txt"));
    }

    private static List<String> breaks(List<String> released, Set<String> today) {
        Set<String> types = released.stream().map(ReleasedApiTest::type).collect(Collectors.toSet());
        return Stream.concat(
                        released.stream()
                                .filter(fact -> !fact.contains(ApiListing.MUST_IMPLEMENT) && !today.contains(fact))
                                .map(fact -> "gone: " + fact),
                        today.stream()
                                .filter(fact -> fact.contains(ApiListing.MUST_IMPLEMENT))
                                .filter(fact -> types.contains(type(fact)) && !released.contains(fact))
                                .map(fact -> "new: " + fact))
                .toList();
    }

    private static String type(String fact) {
        return fact.substring(0, fact.indexOf(':'));
    }
}
