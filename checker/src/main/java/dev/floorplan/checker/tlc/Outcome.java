package dev.floorplan.checker.tlc;

import dev.floorplan.agent.observer.Protocol;
import dev.floorplan.agent.value.NodeStep;
import dev.floorplan.agent.value.Trace;
import dev.floorplan.agent.value.ValueFile;
import dev.floorplan.support.FaultException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What came of one run of TLC.
 *
 * @param message for an error, the words of TLC or its parser
 * @param violated empty if TLC does not say which of the temporal properties it was
 * @param states how many distinct ones were found
 * @param steps how many distinct node steps were computed
 * @param witnesses the positions, from 0, of those that some state satisfied
 * @param printed what the model printed
 * @param warnings what TLC itself warned of
 * @param trace leads to the violation or error
 * @param stored whether this comes from an earlier run with the same inputs
 */
public record Outcome(
        Verdict verdict,
        String message,
        List<String> violated,
        long states,
        long steps,
        int depth,
        long millis,
        long cpuMillis,
        List<String> branches,
        List<Integer> witnesses,
        List<String> printed,
        List<String> warnings,
        @Nullable Trace trace,
        Path folder,
        boolean stored) {

    /** The name under which a state without a successor is reported. */
    public static final String DEADLOCK = "CHECK_DEADLOCK";

    /** Of a run that did not start, or did not finish. */
    public static Outcome unfinished(Verdict verdict, String message, long states, long millis, Path folder) {
        return new Outcome(
                verdict, message, List.of(), states, 0, 0, millis, 0, List.of(), List.of(), List.of(), List.of(), null,
                folder, false);
    }

    Outcome withTrace(@Nullable Trace other) {
        return new Outcome(
                verdict, message, violated, states, steps, depth, millis, cpuMillis, branches, witnesses, printed,
                warnings, other, folder, stored);
    }

    public Path log() {
        return folder.resolve(Protocol.LOG);
    }

    /** A {@link ValueFile} of the distinct steps in the order first met, if the job was {@link TlcJob#exporting}. */
    public Path stepFile() {
        return folder.resolve(Protocol.STEPS);
    }

    public List<NodeStep> readSteps() {
        List<NodeStep> all = new ArrayList<>();
        try {
            ValueFile.read(stepFile(), step -> all.add(NodeStep.of(step)));
        } catch (IOException e) {
            throw new FaultException("cannot read the steps that TLC exported", e);
        }
        return all;
    }
}
