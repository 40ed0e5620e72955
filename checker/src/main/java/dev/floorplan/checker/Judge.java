package dev.floorplan.checker;

import static dev.floorplan.checker.explain.Wording.count;

import dev.floorplan.checker.explain.Ladder;
import dev.floorplan.checker.model.ModelFolder;
import dev.floorplan.checker.model.Property;
import dev.floorplan.checker.model.Remark;
import dev.floorplan.checker.tlc.Outcome;
import dev.floorplan.checker.tlc.TlcSettings;
import dev.floorplan.checker.value.Trace;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Says what is wrong with an outcome, given what the run was meant to show. */
record Judge(Run run, Workspace workspace, ModelFolder folder, Outcome outcome, TlcSettings settings) {

    List<String> problems(Property violated) {
        String sentence = violated.sentence().isEmpty() ? "" : ": " + violated.sentence();
        return violated.name().equals(run.property())
                ? List.of()
                : List.of(violated.name() + " is violated" + sentence);
    }

    /** For any outcome but a violation. {@code pinned}: whether {@code @states} applies. */
    List<String> problems(List<Remark> witnesses, boolean pinned) {
        String progress = " after " + count(outcome.states(), "state") + ", so nothing is known; ";
        return switch (outcome.verdict()) {
            case HOLDS -> run.property() == null ? vacuities(witnesses, pinned) : List.of(survival());
            case ERROR -> List.of(error(witnesses));
            case TIMED_OUT ->
                List.of("the time limit of "
                        + Objects.requireNonNullElse(settings.timeout(), Duration.ZERO)
                                .toSeconds() + " s ran out"
                        + progress + "raise the timeout, or look for a variable that grows without bound");
            case OUT_OF_MEMORY ->
                List.of("TLC ran out of memory" + (settings.heap() == null ? "" : " (heap " + settings.heap() + ")")
                        + progress + "raise the heap, or look for a value that grows without bound");
            case VIOLATED, NOT_RUN -> List.of();
        };
    }

    private String survival() {
        return run.property() + " holds in all " + count(outcome.states(), "state") + " of " + run.model()
                + (run.kind() == Run.Kind.EXPECTED
                        ? ", though it is expected to be violated; if that is mended, remove its @expect"
                        : ", though this change must break it");
    }

    /** A model that holds may still show less than it claims. */
    private List<String> vacuities(List<Remark> witnesses, boolean pinned) {
        List<String> problems = new ArrayList<>();
        if (outcome.states() == 0) {
            problems.add("the model has no initial state");
        }
        for (int i = 0; i < witnesses.size(); i++) {
            if (!outcome.witnesses().contains(i)) {
                problems.add(witnesses.get(i).location() + ": no state satisfies the witness "
                        + witnesses.get(i).text());
            }
        }
        long expected = workspace.model().pinnedStates().orElse(outcome.states());
        if (pinned && expected != outcome.states()) {
            problems.add(workspace.model().file().name() + " says @states " + expected + ", but the model has "
                    + outcome.states() + "; if that is meant, change the number");
        }
        return problems;
    }

    private String error(List<Remark> witnesses) {
        String error = new TlaErrors(workspace, folder, witnesses).describe(outcome.message());
        Trace trace = outcome.trace();
        String ladder = trace == null || trace.transitions().isEmpty()
                ? ""
                : "It happens after:\n"
                        + Ladder.of(trace, workspace.variant().index()).text();
        return error + ladder + "TLC's log: " + outcome.log();
    }
}
