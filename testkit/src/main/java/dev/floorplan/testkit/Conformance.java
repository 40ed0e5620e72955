package dev.floorplan.testkit;

import dev.floorplan.agent.value.Counterexample;
import dev.floorplan.agent.value.Trace;
import dev.floorplan.testkit.code.GeneratedCode;
import dev.floorplan.testkit.code.NodeClass;
import dev.floorplan.testkit.drive.Driver;
import dev.floorplan.testkit.plan.Plan;
import dev.floorplan.testkit.plan.Workspace;
import dev.floorplan.testkit.random.Dice;
import dev.floorplan.testkit.replay.CounterexampleFile;
import dev.floorplan.testkit.replay.ModelPath;
import dev.floorplan.testkit.replay.Reenactment;
import dev.floorplan.testkit.replay.Taken;
import dev.floorplan.testkit.trace.Invariants;
import dev.floorplan.testkit.trace.Recording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.jspecify.annotations.Nullable;

/**
 * What the tests of the plugin's {@code conformance} goal call. A check returns a line or two on what it compared, and
 * throws an {@link AssertionError} where the Java and the model differ. Safe to use from several threads.
 */
public final class Conformance {
    private final Workspace workspace;

    private Conformance(Workspace workspace) {
        this.workspace = workspace;
    }

    /**
     * Reads what the goal prepared.
     *
     * @param test a class whose loader has the generated Java
     * @param folder the goal's folder, relative to the project's
     */
    public static Conformance of(Class<?> test, String folder) {
        return new Conformance(Workspace.open(inProject(folder), test.getClassLoader()));
    }

    /** Replays each distinct transition that TLC explored for a node. */
    public String replayEveryTransition(String node) {
        synchronized (workspace) {
            return workspace.everyTransition(node).replay();
        }
    }

    /** Random walks over those transitions. One that fails shrinks to a shortest path to the fault. */
    public Arbitrary<ModelWalk> walks(String node) {
        String heading = node + ", seed " + workspace.plan().seed();
        return Arbitraries.fromGenerator(random -> {
            synchronized (workspace) {
                ModelPath path = ModelPath.random(workspace.graph(node), new Dice(random.nextLong()));
                return new ModelWalk(path, heading, workspace).shrinkable();
            }
        });
    }

    /** Seeds for {@link #confirmTraces}. */
    public Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(Random::nextLong);
    }

    /** Drives a node with random events beyond the models' bounds, and has TLC confirm every step. */
    public String confirmTraces(String node, long seed) {
        synchronized (workspace) {
            NodeClass type = workspace.code().node(node);
            String name = node + ", seed " + workspace.plan().seed();
            List<Recording> confirmed = workspace
                    .traces()
                    .confirm(
                            List.of(name, Long.toString(seed)),
                            Invariants.NONE,
                            () -> Driver.record(type, name, seed, Driver.Effort.USUAL));
            List<Recording> runs =
                    confirmed.stream().filter(Recording::startsAfresh).toList();
            return "%s: TLC confirmed %s runs of %s steps in all, and %s single steps%s"
                    .formatted(
                            node,
                            runs.size(),
                            runs.stream().mapToInt(run -> run.steps().size()).sum(),
                            confirmed.size() - runs.size(),
                            unsendable(runs));
        }
    }

    /** Random options and inputs go beyond what a host may give, so this is no failure. */
    private static String unsendable(List<Recording> runs) {
        List<String> objections = runs.stream()
                .flatMap(run -> run.steps().stream())
                .flatMap(Taken::unsendable)
                .toList();
        return objections.isEmpty()
                ? ""
                : "\n  warning: the encoder refuses %s of the messages that the node sent in these runs, such as: %s"
                        .formatted(objections.size(), objections.get(0));
    }

    /**
     * Requires that the Java generated with a finding's change shows the finding's counterexample step for step, and
     * that the project's Java does not. A model's expected counterexample must show on the project's Java.
     */
    public String replayFinding(String name) throws IOException {
        Plan.Fault fault = workspace.plan().faults().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no finding " + name));
        Counterexample counterexample = CounterexampleFile.read(Path.of(fault.counterexample()));
        synchronized (workspace) {
            String changed = fault.specFolder();
            GeneratedCode code = changed == null ? workspace.code() : workspace.changedCode(Path.of(changed));
            Reenactment replay = Reenactment.exact(code, counterexample.trace().steps());
            if (!replay.showsTheFault()) {
                throw new AssertionError(name + ": the Java differs from the counterexample at step "
                        + (replay.agreed() + 1) + "\n\n"
                        + replay.describe(code.spec(), counterexample.trace().steps()));
            }
            String shown = name + ": the Java shows the fault in " + replay.steps() + " steps";
            if (changed == null) {
                return shown;
            }
            Reenactment repaired = withoutChange(counterexample);
            // An endless run can stay possible step by step, and be ruled out by fairness alone.
            if (repaired != null
                    && repaired.showsTheFault()
                    && counterexample.trace().loop() == Trace.NO_LOOP) {
                throw new AssertionError(shown + ", but so does the Java without the finding's change");
            }
            return repaired == null || repaired.showsTheFault()
                    ? shown
                    : shown + "; without the change it parts from them at step " + (repaired.agreed() + 1);
        }
    }

    /**
     * A regression test: requires that the Java does not follow a saved counterexample to its end.
     *
     * @param file relative to the project's folder
     */
    public String replaySaved(String file) {
        Counterexample saved = CounterexampleFile.read(inProject(file));
        synchronized (workspace) {
            Reenactment replay;
            try {
                replay = Reenactment.acrossVersions(
                        workspace.code(), saved.trace().steps());
            } catch (IllegalArgumentException e) {
                throw new AssertionError(
                        file + " no longer fits the spec (" + e.getMessage() + "): save it again or remove it", e);
            }
            if (replay.showsTheFault()) {
                throw new AssertionError(file + ": " + replay.verdict(saved.property()) + "\n\n"
                        + replay.describe(workspace.code().spec(), saved.trace().steps()));
            }
            return file + ": " + replay.verdict(saved.property());
        }
    }

    /** Null if the counterexample uses an event or value that only the change has. */
    private @Nullable Reenactment withoutChange(Counterexample counterexample) {
        try {
            return Reenactment.acrossVersions(
                    workspace.code(), counterexample.trace().steps());
        } catch (IllegalArgumentException onlyWithTheChange) {
            return null;
        }
    }

    private static Path inProject(String path) {
        return Path.of(System.getProperty("basedir", "")).resolve(path);
    }
}
