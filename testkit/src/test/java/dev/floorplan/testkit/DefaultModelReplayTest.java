package dev.floorplan.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.checker.CheckListener;
import dev.floorplan.checker.CheckOptions;
import dev.floorplan.checker.CheckReport;
import dev.floorplan.checker.Checker;
import dev.floorplan.checker.tlc.TlcSettings;
import dev.floorplan.support.files.Store;
import dev.floorplan.testkit.plan.TestOptions;
import dev.floorplan.testkit.plan.TestWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A project with nothing but a spec is tested too. */
class DefaultModelReplayTest {
    private static final DeskProject PROJECT = DeskProject.INSTANCE;

    @Test
    void theDefaultModelIsReplayedAndConfirmedTracesAreKept(@TempDir Path project) throws Exception {
        Path work = project.resolve("target");
        CheckReport report = Checker.run(PROJECT.input, new CheckOptions(work), CheckListener.SILENT);
        TestOptions options = new TestOptions(project, project.resolve("none"), project.resolve("tests"), 1, 10, 1);
        assertThat(TestWriter.write(PROJECT.input, report, TlcSettings.DEFAULT, work, options)
                        .unmodelled())
                .isEmpty();
        Conformance kit = Conformance.of(
                PROJECT.code.loader().loadClass("com.example.desks.node.Desk"),
                work.resolve("conformance").toString());

        long steps = report.runs().get(0).outcome().steps();
        assertThat(steps).isGreaterThan(20);
        assertThat(kit.replayEveryTransition("Desk")).startsWith("Desk: replayed " + steps + " of " + steps + " ");

        String confirmed = kit.confirmTraces("Desk", 1);
        assertThat(confirmed).startsWith("Desk: TLC confirmed 3 runs of 900 steps in all");
        Store.delete(work.resolve("check"));
        assertThat(kit.confirmTraces("Desk", 1)).isEqualTo(confirmed);
        assertThat(work.resolve("check")).as("TLC's folder").doesNotExist();
    }
}
