package dev.floorplan.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.maven.shared.invoker.MavenInvocationException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One parallel build of {@code src/it/reactor}, in which each module uses the plugin in another way. */
class ReactorIT {
    private static final String GENERATED = "target/generated-sources/floorplan/";

    @TempDir
    static Path folder;

    private static Path project;
    private static Build build;

    @BeforeAll
    static void buildTheReactor() throws IOException, MavenInvocationException {
        project = folder.resolve("my projects");
        Path source = Build.PROJECTS.resolve("reactor");
        try (Stream<Path> paths = Files.walk(source)) {
            for (Path path : paths.toList()) {
                Files.copy(path, project.resolve(source.relativize(path)));
            }
        }
        build = Build.of(project, "-T2", "--fail-at-end", "compile", "floorplan:help");
    }

    @Test
    void needsNoConfigurationAndSkipsAParent() {
        assertResult("standard", "SUCCESS");
        assertThat(project.resolve("standard/target/classes/com/example/paint/Shape.class"))
                .exists();
        assertThat(project.resolve("standard/target/floorplan/tla/PaintTypes.tla"))
                .exists();
        assertThat(build.log()).contains("Skipped: this parent project has no spec");
    }

    @Test
    void aVendorAddsToAndChangesASpecFromTheSameReactor() {
        assertResult("vendor", "SUCCESS");
        Path classes = project.resolve("vendor/target/classes/com/example/paint");
        assertThat(classes.resolve("Colour.class")).exists();
        assertThat(classes.resolve("Brush.class")).exists();
        assertThat(classes.resolve("Shape.class")).doesNotExist();
    }

    @Test
    void aVendorKeepsOnlyItsChangeToThePublishedFloorControlSpec() throws IOException {
        assertResult("mcptt-vendor", "SUCCESS");
        Path vendor = project.resolve("mcptt-vendor");
        assertThat(Files.readString(vendor.resolve(GENERATED + "dev/floorplan/mcptt/FloorIdle.java")))
                .contains("hangTime");
        assertThat(Files.readString(vendor.resolve("target/floorplan/tla/FloorControlTypes.tla")))
                .contains("hangTime");
    }

    @Test
    void aVendorsChangeThatGivesTheFloorToTwoFailsOnThePublishedModels() {
        assertResult("unsafe-vendor", "FAILURE");
        assertThat(build.log())
                .contains("FAILED Arbitration: violated", "OneHolder is violated: The arbiter has at most one holder")
                .containsPattern("\\[ERROR] .* -> server A: FloorRequest");
    }

    @Test
    void twoSpecsInOneModuleKeepAllTheirOutput() {
        assertResult("two-specs", "SUCCESS");
        Path target = project.resolve("two-specs/target");
        Map.of("", "Ping", "-pong", "Pong").forEach((suffix, name) -> {
            String home = "com/example/" + name.toLowerCase(Locale.ROOT) + "/";
            Path work = target.resolve("floorplan" + suffix);
            assertThat(target.resolve("classes/" + home + "node/" + name + "er.class"))
                    .exists();
            assertThat(target.resolve("generated-test-sources/floorplan" + suffix)
                            .resolve(home + "conformance/" + name + "erConformanceTest.java"))
                    .exists();
            assertThat(work.resolve("tla/" + name + "Types.tla")).exists();
            assertThat(work.resolve("check/junit.xml")).content().contains(name + "er");
            assertThat(work.resolve("diff/diff.txt")).exists();
            assertThat(work.resolve("report/index.html")).content().contains(name);
        });
        assertThat(target.resolve("classes/META-INF/floorplan-default/spec/ping.floor"))
                .exists();
        assertResult("on-second-spec", "SUCCESS");
        assertThat(project.resolve("on-second-spec/target/floorplan/tla/PongTypes.tla"))
                .exists();
    }

    @Test
    void aChangeThatBreaksTheApiIsReportedAndFailsTheDiff() {
        assertResult("gated", "FAILURE");
        assertThat(build.log()).contains("the diff fails on: api");
        assertThat(project.resolve("gated/target/floorplan/diff/diff.md"))
                .content()
                .contains("Shape");
        assertThat(project.resolve("gated/target/floorplan/report/index.html")).exists();
    }

    @Test
    void aBreakSinceAPublishedSpecIsReportedEvenIfAccepted() {
        assertResult("since-release", "SUCCESS");
        assertThat(project.resolve("since-release/target/floorplan/diff/diff.txt"))
                .content()
                .contains("Java API: BREAKING", "Shape");
    }

    @Test
    void aPropertyThatHeldInTheBaselineFolderFailsTheDiff() {
        assertResult("since-folder", "FAILURE");
        assertThat(build.log()).contains("the diff fails on: properties");
        assertThat(project.resolve("since-folder/target/floorplan/diff/diff.txt"))
                .content()
                .contains("Properties: BREAKING: 1 broken", "broken: NeverFull");
    }

    @Test
    void aPropertyThatOnlyTheBaselinesModelsCheckFailsTheDiff() {
        assertResult("since-checkout", "FAILURE");
        assertThat(project.resolve("since-checkout/target/floorplan/diff/diff.txt"))
                .content()
                .contains("no longer checked: NotThree in model Pouring");
    }

    @Test
    void anErrorFailsItsModuleAndIsToldOnceAtItsPosition() {
        assertThat(build.status()).isEqualTo(1);
        assertResult("faulty", "FAILURE");
        assertThat(build.log())
                .containsOnlyOnce("faulty.floor:4:24: error: ")
                .contains("record Brush { colour: Color }", "the spec has 1 error")
                .doesNotContain("\tat ");
        assertThat(project.resolve("faulty").resolve(GENERATED)).doesNotExist();
    }

    @Test
    void skipDoesNotEvenLookForASpec() {
        assertResult("skipped", "SUCCESS");
    }

    @Test
    void helpListsTheGoals() {
        assertThat(build.log()).contains("floorplan:generate\n", "floorplan:help\n");
    }

    @Test
    void mavenHasNoComplaintAboutThreads() {
        assertThat(build.log()).contains("MultiThreadedBuilder").doesNotContainIgnoringCase("not marked as");
    }

    private static void assertResult(String module, String result) {
        assertThat(build.log()).containsPattern("\\] " + module + " (1 )?\\.+ " + result);
    }
}
