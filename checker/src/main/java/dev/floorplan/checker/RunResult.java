package dev.floorplan.checker;

import dev.floorplan.checker.model.Property;
import dev.floorplan.checker.tlc.Outcome;
import dev.floorplan.checker.tlc.Verdict;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What came of a run.
 *
 * @param properties those that it checked
 * @param problems why it failed, each in one or more lines
 * @param warnings what a reader should doubt although it fails nothing, each as it is printed
 * @param page the violation as a page of its own
 * @param counterexample the violation as a file to replay
 */
public record RunResult(
        Run run,
        Outcome outcome,
        List<Property> properties,
        List<String> problems,
        List<String> warnings,
        @Nullable Violation violation,
        @Nullable Path page,
        @Nullable Path counterexample) {

    /** A finding, mutant or expected counterexample passes when its property is violated. */
    public boolean passed() {
        return problems.isEmpty() && outcome.verdict() != Verdict.NOT_RUN;
    }

    /** Whether it was to break a property and did not, which is no failure on a spec that it was not written for. */
    public boolean excused() {
        return passed() && run.property() != null && violation == null;
    }

    /** Whether an earlier result was used, because nothing that the run reads had changed. */
    public boolean stored() {
        return outcome.stored();
    }
}
