package dev.floorplan.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.floorplan.agent.value.TlaValue;
import dev.floorplan.checker.tlc.TlcJob;
import dev.floorplan.generator.java.JavaBackend;
import dev.floorplan.generator.tla.TlaBackend;
import dev.floorplan.support.files.GeneratedFile;
import dev.floorplan.testkit.code.GeneratedCode;
import dev.floorplan.testkit.code.StepValues;
import dev.floorplan.testkit.drive.Driver;
import dev.floorplan.testkit.replay.EveryTransition;
import dev.floorplan.testkit.replay.TransitionGraph;
import dev.floorplan.testkit.trace.Invariants;
import dev.floorplan.testkit.trace.TraceChecker;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.BeforeContainer;
import net.jqwik.api.lifecycle.PerProperty;
import net.jqwik.api.lifecycle.PropertyExecutionResult;

/** Each back end in turn gets a {@code drop} that drops one element too many, and the other must expose it. */
class PlantedBugsTest {
    private static final DeskProject PROJECT = DeskProject.INSTANCE;
    private static final Driver.Effort EFFORT = new Driver.Effort(1, 60, 0);

    private static GeneratedCode faultyJava;
    private static Conformance onFaultyJava;
    private static List<GeneratedFile> faultyTla;

    @BeforeContainer
    static void plant() throws Exception {
        faultyJava = PROJECT.recompiled(
                DeskProject.planted(
                        JavaBackend.generate(PROJECT.spec()),
                        "node/Values.java",
                        "list.subList((int) count, list.size())",
                        "list.subList((int) count + 1, list.size())"),
                "faulty-classes");
        onFaultyJava = PROJECT.kitOn(faultyJava);
        faultyTla = DeskProject.planted(
                TlaBackend.generate(PROJECT.spec()),
                "Floorplan.tla",
                "SubSeq(list, n + 1, Len(list))",
                "SubSeq(list, n + 2, Len(list))");
    }

    @Example
    void withoutABugEveryTransitionAgrees() throws Exception {
        // Busy with one of 4 callers and up to 3 of the others queued: 64 states with 6 events. Free has 5.
        assertThat(PROJECT.kitOn(PROJECT.code).replayEveryTransition("Desk"))
                .startsWith("Desk: replayed 389 of 389 distinct transitions of 1 model,");
    }

    @Example
    void theTransitionsExposeABugInTheJava() {
        assertThatThrownBy(() -> onFaultyJava.replayEveryTransition("Desk"))
                .hasMessageContainingAll(
                        "Desk: the Java differs from the model at step 4", "clause 5 \"The next caller\"")
                .hasMessageFindingMatch("state.queue\\[1]: the model has \\d, the Java has nothing");
    }

    @Property(tries = 100, seed = "7", afterFailure = AfterFailureMode.RANDOM_SEED)
    @PerProperty(FailsAfterFourSteps.class)
    void aWalkExposesABugInTheJavaAndShrinksToAShortestPath(@ForAll("walks") ModelWalk walk) {
        walk.replay();
    }

    @Provide
    Arbitrary<ModelWalk> walks() {
        return onFaultyJava.walks("Desk");
    }

    static final class FailsAfterFourSteps implements PerProperty.Lifecycle {
        @Override
        public void onSuccess() {
            throw new AssertionError("no walk found the bug");
        }

        @Override
        public PropertyExecutionResult onFailure(PropertyExecutionResult result) {
            assertThat(result.throwable().orElseThrow())
                    .hasMessageContainingAll(
                            "Desk, seed 7: the Java differs from the model at step 4",
                            "Ask",
                            "in clause 5 \"The next caller\" (spec.floor:",
                            "state.queue[1]: the model has");
            return result.mapToSuccessful();
        }
    }

    @Example
    void tlcRejectsTheTracesOfJavaWithABug() {
        assertThatThrownBy(() -> confirm(record(faultyJava), TlaBackend.generate(PROJECT.spec())))
                .hasMessageContainingAll("TLC rejects step", "in clause 5")
                .hasMessageFindingMatch("state.queue\\[\\d]: the model has \\d+, the Java has nothing");
    }

    @Example
    void theTransitionsExposeABugInTheTla() throws IOException {
        List<GeneratedFile> modules = new ArrayList<>(faultyTla);
        modules.add(new GeneratedFile("Callers.tla", DeskProject.resource("Callers.tla")));
        TransitionGraph graph = new TransitionGraph(PROJECT.code.node("Desk"));
        graph.add(
                "Callers",
                PROJECT.tlc()
                        .run(TlcJob.of("Callers", modules, DeskProject.resource("Callers.cfg"))
                                .exporting())
                        .readSteps());

        assertThatThrownBy(() -> new EveryTransition(graph).replay())
                .hasMessageContaining("at step 4")
                .hasMessageFindingMatch("state.queue\\[1]: the model has nothing, the Java has \\d");
    }

    @Example
    void aModelWithABugRejectsTheTracesOfSoundJava() {
        assertThatThrownBy(() -> confirm(record(PROJECT.code), faultyTla))
                .hasMessageContaining("TLC rejects step")
                .hasMessageFindingMatch("state.queue\\[\\d]: the model has nothing, the Java has \\d");
    }

    @Example
    void aTraceWithOneStepAlteredIsRejectedAtThatStep() {
        TlaValue trace = record(PROJECT.code);
        List<TlaValue> steps = new ArrayList<>(trace.get("steps").elements());
        int at = IntStream.range(20, steps.size())
                .filter(i -> steps.get(i).toString().contains("millis |-> 500"))
                .findFirst()
                .orElseThrow();
        steps.set(at, TlaValue.parse(steps.get(at).toString().replace("millis |-> 500", "millis |-> 501")));
        TlaValue altered = StepValues.record(
                "name", "altered", "nodes", trace.get("nodes"), "steps", new TlaValue.Sequence(steps));

        assertThatThrownBy(() -> confirm(altered, TlaBackend.generate(PROJECT.spec())))
                .hasMessageContainingAll(
                        "altered: TLC rejects step " + (at + 1) + "\n",
                        "outputs[2].millis: the model has 500, the Java has 501");
    }

    @Example
    void aTraceThatBreaksAnInvariantIsRejected() {
        String module = """
                ---- MODULE Short ----
                EXTENDS DeskNode
                NobodyWaits(nodes) == nodes[1].state.queue = <<>>
                ====
                """;
        Invariants invariants =
                new Invariants("Short", List.of("NobodyWaits"), List.of(new GeneratedFile("Short.tla", module)));
        TraceChecker checker = new TraceChecker(
                PROJECT.code, TlaBackend.generate(PROJECT.spec()), invariants, PROJECT.tlc(), PROJECT.work);

        assertThatThrownBy(() -> checker.confirm(Stream.of(record(PROJECT.code))))
                .hasMessageContainingAll("TLC rejects step", "in clause 2", "it breaks the invariant NobodyWaits");
    }

    private static TlaValue record(GeneratedCode java) {
        return Driver.record(java.node("Desk"), "Desk", 1, EFFORT).get(0).toValue();
    }

    private static void confirm(TlaValue trace, List<GeneratedFile> modules) throws IOException {
        new TraceChecker(PROJECT.code, modules, Invariants.NONE, PROJECT.tlc(), PROJECT.work).confirm(Stream.of(trace));
    }
}
