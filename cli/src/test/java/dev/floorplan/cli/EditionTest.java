package dev.floorplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.support.source.SourceFile;
import dev.floorplan.support.source.SpecSources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** What users wrote for the spec of release 0.1.0 still has a way to run, however the spec has been rewritten since. */
class EditionTest {
    private static final Path RELEASE = Cli.ROOT.resolve("released/0.1.0");
    private static final Path STANDARD = RELEASE.resolve("ts24380");
    private static final String DEEP_ONLY = "off-network-missed-grant";
    private static final List<String> FEW = List.of("endless-talk", "broadcast-deny-goes-nowhere", "talker-never-told");

    @TempDir
    Path work;

    private static List<SourceFile> breakers() {
        return Stream.of("findings", "mutants")
                .flatMap(folder -> SourceFile.readAll(STANDARD.resolve(folder)).stream())
                .toList();
    }

    private static String name(SourceFile breaker) {
        return Path.of(breaker.name()).getFileName().toString().replace(SourceFile.EXTENSION, "");
    }

    private static List<SourceFile> few() {
        return breakers().stream()
                .filter(breaker -> FEW.contains(name(breaker)))
                .toList();
    }

    @Test
    void theEditionIsThatReleasesSpecWithItsChecks() {
        new Edition("0.1.0").publication(work, true);
        for (List<String> pair : List.of(
                List.of("spec", "src/main/floorplan"), List.of("models", "src/test/tla"),
                List.of("findings", "findings"), List.of("mutants", "mutants"))) {
            Path released = STANDARD.resolve(pair.get(1));
            assertThat(work.resolve(pair.get(0)).toFile().list())
                    .containsExactlyInAnyOrder(released.toFile().list());
            for (String file : released.toFile().list()) {
                assertThat(work.resolve(pair.get(0)).resolve(file)).hasSameTextualContentAs(released.resolve(file));
            }
        }
    }

    @Test
    void itStandsInForTheBundledSpecOnly() {
        for (Path place : List.of(Cli.ROOT, Cli.ROOT.resolve("examples/change-request/vendor"))) {
            Cli run = Cli.verbatim(new byte[0], "validate", place, "--edition", "0.1.0");
            assertThat(run.err()).startsWith("Spec: the bundled TS 24.380 of release 0.1.0");
            assertThat(run.err().contains("idle-notice.floor")).isEqualTo(place.endsWith("vendor"));
            assertThat(run.status()).isZero();
        }
        assertThat(Cli.run("validate", RELEASE.resolve("bfcp"), "--edition", "0.1.0")
                        .err())
                .startsWith("error: --edition is for the bundled spec");
        assertThat(Cli.run("validate", "--edition", "0.0.7").err()).contains("expected an earlier release (0.1.0)");
    }

    @Test
    void theExampleChangesApplyAsTheyAre() {
        Cli run = Cli.run(
                "validate",
                "--change",
                RELEASE.resolve("changes/literal-track-info-length.floor"),
                "--change",
                RELEASE.resolve("changes/idle-notice.floor"));
        assertThat(run.status()).as(run.err()).isZero();
    }

    @Test
    void everyFindingAndMutantAppliesOrIsRebasedOrHasItsConflictNamed() throws IOException {
        SpecSources today = new Bundled().project(null).sources();
        assertThat(breakers()).hasSize(40);
        for (SourceFile breaker : breakers()) {
            if (SpecCompiler.compile(today.withChanges(List.of(breaker))).spec() == null) {
                assertRebasedOrRefused(breaker);
            }
        }
    }

    @Test
    void aFewAreRebasedEvenIfTheyApply() throws IOException {
        for (SourceFile breaker : few()) {
            assertRebasedOrRefused(breaker);
        }
    }

    private void assertRebasedOrRefused(SourceFile breaker) throws IOException {
        Path copy = Files.writeString(work.resolve(name(breaker) + SourceFile.EXTENSION), breaker.text());
        Cli run = Cli.run("rebase", copy, "--from-edition", "0.1.0");
        if (run.status() == 0) {
            Cli validated = Cli.run("validate", "--change", copy);
            assertThat(validated.status()).as(validated.err()).isZero();
        } else {
            assertThat(run.err())
                    .containsPattern(Pattern.quote(copy.toString()) + ":\\d+:\\d+: error: ")
                    .doesNotContain("does not fit the older spec")
                    .endsWith("nothing was written\n");
            assertThat(copy).hasContent(breaker.text());
        }
    }

    @Test
    void aFewGiveTheirOldResult() {
        assertThat(few()).hasSameSizeAs(FEW);
        assertOldResults("ci", few());
    }

    @Test
    @EnabledIfSystemProperty(named = "floorplan.slowTests", matches = "true")
    void allGiveTheirOldResult() {
        breakers().stream()
                .collect(Collectors.groupingBy(breaker -> name(breaker).equals(DEEP_ONLY) ? "deep" : "ci"))
                .forEach(this::assertOldResults);
    }

    /** That release's build held each to the model and the property that it names. */
    private void assertOldResults(String profile, List<SourceFile> breakers) {
        Cli run = Cli.run(Stream.concat(
                        Stream.of("check", "--edition", "0.1.0", "--profile", profile, "--jobs", "1", "-o", work),
                        breakers.stream().map(EditionTest::name))
                .toArray());
        assertThat(run.status()).as("%s%s", run.out(), run.err()).isZero();
        for (SourceFile breaker : breakers) {
            assertThat(Pattern.compile("@breaks (\\S+) (\\w+)")
                            .matcher(breaker.text())
                            .results())
                    .isNotEmpty()
                    .allSatisfy(tag -> assertThat(run.out().lines())
                            .anySatisfy(line -> assertThat(line)
                                    .contains("ok ", " " + name(breaker) + " breaks ", tag.group(1), tag.group(2))));
        }
    }
}
