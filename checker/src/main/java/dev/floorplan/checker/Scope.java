package dev.floorplan.checker;

import static dev.floorplan.checker.explain.Wording.count;

import dev.floorplan.checker.model.Doubt;
import dev.floorplan.checker.model.Model;
import dev.floorplan.checker.model.Remark;
import dev.floorplan.checker.tlc.TlcConfig;
import dev.floorplan.checker.tlc.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says what the runs of a check, as they were chosen, leave out. */
record Scope(CheckOptions options, Plan plan, List<Plan.Task> tasks, Messages messages) {
    private static final Pattern BUDGET = Pattern.compile("MaxStates = (\\d+)");

    void tellSelection(boolean hasNodes) {
        List<String> empty = plan.emptySelections();
        if (tasks.isEmpty() && !hasNodes) {
            messages.warnings().add("there was nothing to check: the spec has no node, and the project no model");
        } else if (tasks.isEmpty()) {
            messages.problems()
                    .add("there was nothing to check: the profile " + options.profile + " has no "
                            + String.join(" or ", empty));
        } else if (!empty.isEmpty()) {
            messages.warnings().add("the profile " + options.profile + " has no " + String.join(" or ", empty));
        }
        if (options.server != null) {
            List<String> temporal = tasks.get(0).workspace().model().config().names(TlcConfig.PROPERTY);
            note("distributed mode checks invariants only: no witness, coverage or expected counterexample"
                    + (temporal.isEmpty() ? "" : ", and not " + String.join(", ", temporal)));
        } else if (options.only.isEmpty() && !plan.neverBroken().isEmpty()) {
            note("no finding or mutant breaks " + String.join(", ", plan.neverBroken()));
        }
        if (options.server == null && !options.measuresCoverage()) {
            note("coverage was not measured: without hooks it is not known which nodes ran and which clauses fired");
        }
        if (plan.defaultsStandIn()
                && tasks.stream().anyMatch(task -> task.workspace().model().isDefault())) {
            note("there is no hand-written model of the profile ci, so the default models stand in; they check"
                    + " each node alone, for its types and the spec's invariants");
        }
        if (options.only.isEmpty()) {
            plan.otherProfiles()
                    .forEach((profile, models) ->
                            note("not run: " + count(models, "model") + " of the profile " + profile));
        }
        List<String> unchecked = new ArrayList<>(
                tasks.stream().map(task -> task.run().model()).distinct().toList());
        tasks.stream()
                .filter(task -> task.run().kind() == Run.Kind.MODEL)
                .forEach(task -> unchecked.remove(task.run().model()));
        if (!unchecked.isEmpty()) {
            note("not run without a finding or mutant, so their properties may be violated anyway: "
                    + String.join(", ", unchecked));
        }
    }

    /** The default models that were cut off, and what the others accept. */
    void tellResults(List<RunResult> results) {
        List<String> cutOff = new ArrayList<>();
        Map<String, Set<String>> accepted = new LinkedHashMap<>();
        for (Plan.Task task : tasks) {
            Model model = task.workspace().model();
            for (RunResult result : results) {
                if (!result.run().equals(task.run())) {
                    continue;
                }
                if (model.isDefault() && isCutOff(model, result)) {
                    cutOff.add(model.name());
                }
                Workspace workspace = task.workspace();
                List<Remark> witnesses = Runner.witnesses(task.run(), workspace, result.properties(), options);
                for (Doubt doubt : Doubts.of(task.run(), workspace, result.outcome(), witnesses, options)) {
                    workspace
                            .accepts(doubt)
                            .ifPresent(reason -> accepted.computeIfAbsent(
                                            doubt.subject() + ": " + reason, key -> new LinkedHashSet<>())
                                    .add(model.name()));
                }
            }
        }
        accepted.forEach((what, models) ->
                note(String.join(", ", models) + (models.size() == 1 ? " accepts " : " accept ") + what));
        if (!cutOff.isEmpty()) {
            messages.warnings()
                    .add("these default models stopped at their budget of states, so they may have missed a violation: "
                            + String.join(", ", cutOff));
        }
    }

    private static boolean isCutOff(Model model, RunResult result) {
        Matcher budget = BUDGET.matcher(model.file().text());
        return result.run().kind() == Run.Kind.MODEL
                && result.outcome().verdict() == Verdict.HOLDS
                && (!budget.find() || result.outcome().states() >= Long.parseLong(budget.group(1)));
    }

    private void note(String text) {
        messages.notes().add(text);
    }
}
