package dev.floorplan.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.floorplan.agent.value.Counterexample;
import dev.floorplan.agent.value.NodeStep;
import dev.floorplan.agent.value.Trace;
import dev.floorplan.checker.Run;
import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.generator.java.JavaBackend;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.FaultException;
import dev.floorplan.support.files.Written;
import dev.floorplan.support.source.SpecSources;
import dev.floorplan.testkit.replay.CounterexampleFile;
import dev.floorplan.testkit.replay.Reenactment;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A violation becomes a test that fails while the fault is there, and passes once it is mended. */
class CounterexampleReplayTest {
    private static final DeskProject PROJECT = DeskProject.INSTANCE;

    private static String saved;

    @BeforeAll
    static void save() {
        Trace trace = PROJECT.report.of(Run.Kind.FINDING).get(0).outcome().trace();
        saved = new Counterexample("Callers", "ServedIsNotQueued", List.of(), trace).text();
    }

    @Test
    void aFindingShowsOnTheJavaWithItsChangeAndNotOnTheProjects() throws Exception {
        assertThat(PROJECT.kitOn(PROJECT.code).replayFinding("finding kept breaks Callers ServedIsNotQueued"))
                .endsWith("the Java shows the fault in 3 steps; without the change it parts from them at step 3");
    }

    @Test
    void aSavedCounterexamplePassesOnMendedJava(@TempDir Path folder) throws Exception {
        Path file =
                Files.writeString(folder.resolve("kept.trace"), saved.replace("\n", "\r\n"), StandardCharsets.UTF_16);

        assertThat(PROJECT.kitOn(PROJECT.code).replaySaved(file.toString()))
                .endsWith("the Java parts from the violation of ServedIsNotQueued at step 3 of 3");
    }

    @Test
    void aSavedCounterexampleFailsWhenTheFaultIsBack(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("kept.trace"), saved);
        Spec faulty = SpecCompiler.compile(
                        SpecSources.of(DeskProject.resource("desk.floor"), DeskProject.resource("kept.floor")))
                .orThrow();
        Conformance kit = PROJECT.kitOn(PROJECT.recompiled(JavaBackend.generate(faulty), "kept-classes"));

        assertThatThrownBy(() -> kit.replaySaved(file.toString()))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("the Java shows this violation of ServedIsNotQueued");
    }

    @Test
    void membersThatOnlyOneVersionHasDoNotHideAFault() {
        String older = saved.replace("urgent |->", "dropped |->").replace("queue |->", "forgotten |->");
        List<NodeStep> steps = Counterexample.parse(older).trace().steps();

        assertThat(older).doesNotContain("urgent", "queue |->");
        assertThat(Reenactment.acrossVersions(PROJECT.code, steps).showsTheFault())
                .isTrue();
        assertThat(Reenactment.exact(PROJECT.code, steps).agreed()).isZero();
    }

    @Test
    void aCounterexampleWithAnEventThatIsGoneSaysSo(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("old.trace"), saved.replace("\"Ask\"", "\"Beg\""));
        Conformance kit = PROJECT.kitOn(PROJECT.code);

        assertThatThrownBy(() -> kit.replaySaved(file.toString()))
                .hasMessageContainingAll("old.trace no longer fits the spec", "Beg");
    }

    @Test
    void aFileThatWasCutShortIsRefused(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("cut.trace"), saved.substring(0, saved.length() / 2));

        assertThatThrownBy(() -> CounterexampleFile.read(file))
                .isInstanceOf(FaultException.class)
                .hasMessageContaining("cut.trace, line ");
    }

    @Test
    void eachSavedFileGetsATestAndASecondRunWritesNothing() throws IOException {
        Path folder = Files.createDirectories(PROJECT.folder.resolve("saved"));
        Files.writeString(folder.resolve("kept $L.trace"), saved);

        Written first = PROJECT.writeTests().tests();

        assertThat(first.files())
                .containsExactlyInAnyOrder(
                        "com/example/desks/conformance/DeskConformanceTest.java",
                        "com/example/desks/conformance/CounterexamplesTest.java");
        assertThat(first.folder().resolve("com/example/desks/conformance/CounterexamplesTest.java"))
                .content()
                .contains("void avoidsKeptL()", "replaySaved(\"saved/kept $L.trace\")", "void showsFindingKept")
                .doesNotContain(PROJECT.folder.toString());
        assertThat(PROJECT.writeTests().tests().touched()).isFalse();
    }
}
