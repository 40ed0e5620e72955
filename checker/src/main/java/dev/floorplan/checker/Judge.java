package dev.floorplan.checker;

import static dev.floorplan.checker.explain.Wording.count;

import dev.floorplan.agent.value.Trace;
import dev.floorplan.checker.explain.Ladder;
import dev.floorplan.checker.model.Doubt;
import dev.floorplan.checker.model.Property;
import dev.floorplan.checker.model.Remark;
import dev.floorplan.checker.tlc.Outcome;
import dev.floorplan.checker.tlc.TlcSettings;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Says what is wrong with an outcome, and what is doubtful, given what the run was meant to show. */
final class Judge {
    private final Plan.Task task;
    private final Run run;
    private final Workspace workspace;
    private final Outcome outcome;
    private final List<String> problems = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /** {@code workspace} is the task's, with its finding or mutant applied. */
    Judge(Plan.Task task, Workspace workspace, Outcome outcome) {
        this.task = task;
        this.run = task.run();
        this.workspace = workspace;
        this.outcome = outcome;
    }

    List<String> problems() {
        return List.copyOf(problems);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    void violated(Property property) {
        if (!property.name().equals(run.property())) {
            problems.add(property.name() + " is violated"
                    + (property.sentence().isEmpty() ? "" : ": " + property.sentence()));
        }
    }

    /** For any outcome but a violation. */
    void ended(List<Remark> witnesses, TlcSettings settings, Pins pins) {
        String progress = " after " + count(outcome.states(), "state") + ", so nothing is known; ";
        switch (outcome.verdict()) {
            case HOLDS -> {
                if (run.property() == null) {
                    held(witnesses);
                    pins.judge(workspace, outcome.states(), problems, warnings);
                } else {
                    survived();
                }
            }
            case ERROR -> problems.add(error(witnesses));
            case TIMED_OUT ->
                problems.add("the time limit of "
                        + Objects.requireNonNullElse(settings.timeout(), Duration.ZERO)
                                .toSeconds() + " s ran out"
                        + progress + "raise the timeout, or look for a variable that grows without bound");
            case OUT_OF_MEMORY ->
                problems.add(
                        "TLC ran out of memory" + (settings.heap() == null ? "" : " (heap " + settings.heap() + ")")
                                + progress + "raise the heap, or look for a value that grows without bound");
            case VIOLATED, NOT_RUN -> {}
        }
    }

    /** Call after the verdict has been judged, so that it is told first. What is accepted is left to the notes. */
    void weigh(List<Doubt> doubts) {
        for (Doubt doubt : doubts) {
            if (workspace.accepts(doubt).isEmpty()) {
                // A place with no length is a file as a whole.
                String printed = doubt.printed(doubt.location().length() == 0 ? List.of() : workspace.files());
                (doubt.voidsPass() ? problems : warnings).add(printed);
            }
        }
    }

    /** For a finding or mutant that could not be run. */
    void inapplicable(String why) {
        if (task.isUnforeseen()) {
            warnings.add("it is not known whether " + run.title() + ": " + why);
        } else {
            problems.add(why);
        }
    }

    private void survived() {
        String holds = run.property() + " holds in all " + count(outcome.states(), "state") + " of " + run.model();
        if (!task.isUnforeseen()) {
            problems.add(holds
                    + (run.kind() == Run.Kind.EXPECTED
                            ? ", though it is expected to be violated; if that is mended, remove its @expect"
                            : run.leavesOutRepair()
                                    ? " without the repair " + run.name() + ", which says that it saves it"
                                    : ", though this change must break it"));
        } else if (run.kind() == Run.Kind.EXPECTED) {
            warnings.add(holds + ", though its @expect says that it is violated: the changes mend it, or keep the model"
                    + " from reaching the fault");
        } else {
            warnings.add("the " + run.kind().name().toLowerCase(Locale.ROOT) + " " + run.name()
                    + " no longer breaks its property: " + holds + ". It was written for another spec or model, so"
                    + " either its fault is now harmless, or the model no longer shows it");
        }
    }

    /** A model that holds may still show less than it claims. */
    private void held(List<Remark> witnesses) {
        outcome.warnings().forEach(text -> warnings.add("TLC warns of " + run.model() + ": " + text));
        if (outcome.states() == 0) {
            problems.add("the model has no initial state");
        }
        for (int i = 0; i < witnesses.size(); i++) {
            if (!outcome.witnesses().contains(i)) {
                problems.add(witnesses.get(i).location() + ": no state satisfies the witness "
                        + witnesses.get(i).text());
            }
        }
    }

    private String error(List<Remark> witnesses) {
        String error = new TlaErrors(workspace, workspace.folder(), witnesses).describe(outcome.message());
        Trace trace = outcome.trace();
        String ladder = trace == null || trace.transitions().isEmpty()
                ? ""
                : "It happens after:\n"
                        + Ladder.of(trace, workspace.variant().index()).text();
        return error + ladder + "TLC's log: " + outcome.log();
    }
}
