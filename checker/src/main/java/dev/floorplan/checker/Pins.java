package dev.floorplan.checker;

import dev.floorplan.checker.model.Model;
import dev.floorplan.checker.model.PinEditor;
import dev.floorplan.checker.tlc.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Compares the state counts that models pin with those that they have, and moves the pins if that is asked for. */
record Pins(CheckOptions options, Additions additions) {
    /** What is made of a pin that is off. */
    private enum Response {
        FAIL,
        WARN,
        NOTE,
        UPDATE
    }

    /** For a model that held. */
    void judge(Workspace workspace, long states, List<String> problems, List<String> warnings) {
        Model model = workspace.model();
        long pinned = model.pinnedStates().orElse(states);
        if (pinned == states) {
            return;
        }
        String text = model.file().name() + " says @states " + pinned + ", but the model has " + states;
        String remedy = workspace.isPublished()
                ? "; it was published with this spec, so use the release of Floorplan that it was made with"
                : "; if that is meant, run floorplan check --update-states";
        Response response = response(workspace);
        if (response == Response.FAIL) {
            problems.add(text + remedy);
        } else if (response == Response.WARN) {
            warnings.add(text + " with the project's changes" + remedy);
        }
    }

    /** After the last run. Gives the notes that say how the counts moved. */
    List<String> settle(List<Plan.Task> tasks, List<RunResult> results) {
        PinEditor editor = new PinEditor();
        List<String> notes = new ArrayList<>();
        List<String> moved = new ArrayList<>();
        for (Plan.Task task : tasks) {
            Model model = task.workspace().model();
            RunResult result = results.stream()
                    .filter(candidate -> candidate.run().equals(task.run()))
                    .findFirst()
                    .orElse(null);
            if (result == null
                    || task.run().kind() != Run.Kind.MODEL
                    || model.pin().isEmpty()) {
                continue;
            }
            long pinned = model.pinnedStates().orElseThrow();
            long states = result.outcome().states();
            Response response = response(task.workspace());
            if (response == Response.UPDATE && !result.passed()) {
                notes.add(model.file().name() + " keeps @states " + pinned + ", because its run did not pass");
            } else if (response == Response.UPDATE && pinned != states) {
                editor.set(model, states);
                notes.add(model.file().name() + ": @states " + move(pinned, states));
            } else if (response == Response.NOTE
                    && pinned != states
                    && result.outcome().verdict() == Verdict.HOLDS) {
                moved.add(model.name() + " " + move(pinned, states));
            }
        }
        editor.commit();
        if (options.updateStates && notes.isEmpty()) {
            notes.add("no @states of the project's own models had to be rewritten");
        }
        if (!moved.isEmpty()) {
            notes.add("@states is not applied to a spec that it was not counted for; the changes move "
                    + String.join(", ", moved));
        }
        return notes;
    }

    private Response response(Workspace workspace) {
        if (options.trial || (workspace.isPublished() && additions.exist())) {
            return Response.NOTE;
        } else if (options.updateStates && !workspace.isPublished()) {
            return Response.UPDATE;
        }
        return additions.exist() ? Response.WARN : Response.FAIL;
    }

    private static String move(long from, long to) {
        return String.format(Locale.ROOT, "%d -> %d (%+d)", from, to, to - from);
    }
}
