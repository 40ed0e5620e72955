package dev.floorplan.checker;

import dev.floorplan.checker.model.Doubt;
import dev.floorplan.checker.model.Model;
import dev.floorplan.checker.model.Remark;
import dev.floorplan.checker.tlc.Modules;
import dev.floorplan.checker.tlc.Outcome;
import dev.floorplan.checker.tlc.TlcConfig;
import dev.floorplan.checker.tlc.Verdict;
import dev.floorplan.generator.tla.TlaNames;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the ways in which the verdict on a model shows less than it seems to: from the .cfg file and the outcome, and from
 * the {@link Notices} that the inspection of its syntax tree left. */
final class Doubts {
    /** A model value equals nothing else, which is all that the generated modules ask of None. */
    private static final Pattern NONE_AS_MODEL_VALUE = Pattern.compile("\\bNone\\s*=\\s*(?!TRUE\\b|FALSE\\b)[A-Za-z]");

    private final Workspace workspace;
    private final Model model;
    private final TlcConfig config;
    private final List<Doubt> doubts = new ArrayList<>();

    private Doubts(Workspace workspace) {
        this.workspace = workspace;
        this.model = workspace.model();
        this.config = model.config().withoutComments();
    }

    static List<Doubt> of(Run run, Workspace workspace, Outcome outcome, List<Remark> witnesses, CheckOptions options) {
        Doubts found = new Doubts(workspace);
        if (run.kind() == Run.Kind.MODEL
                && outcome.verdict() == Verdict.HOLDS
                && outcome.states() > 0
                && !workspace.model().isDefault()) {
            found.addProperties();
            found.addOverrides();
            found.addView();
            if (options.server == null) {
                found.addLiveness();
                found.addSteps(outcome, options.measuresCoverage());
            }
        }
        if (needsInspection(run) && outcome.verdict() != Verdict.NOT_RUN) {
            found.doubts.addAll(new Notices(workspace, outcome, witnesses).doubts());
        }
        return found.doubts;
    }

    /** A finding or mutant runs the text of a model that is inspected in its own run. */
    static boolean needsInspection(Run run) {
        return run.changes().isEmpty();
    }

    private void addProperties() {
        boolean hasOwn = !config.names("POSTCONDITION").isEmpty()
                || workspace.propertyNames().stream().anyMatch(name -> !name.startsWith("Fp_"));
        if (!hasOwn && usesNode()) {
            add(
                    Doubt.NO_PROPERTY,
                    "this model lists no property and its nodes have no invariant, so it checks only"
                            + " their types and messages",
                    false);
        } else if (!hasOwn) {
            add(
                    Doubt.NO_PROPERTY,
                    "this model lists no property and uses no node",
                    model.witnesses(List.of()).isEmpty() && model.pin().isEmpty());
        }
        for (String keyword : List.of("TYPE", "TYPE_CONSTRAINT")) {
            if (!config.names(keyword).isEmpty()) {
                add(
                        keyword,
                        "TLC ignores " + keyword + ", so " + String.join(", ", config.names(keyword))
                                + " is not checked; list it under INVARIANT",
                        false);
            }
        }
    }

    private void addOverrides() {
        for (String name : config.assigned()) {
            Pattern definition = Pattern.compile("(?m)^" + Pattern.quote(name) + "(?:\\([^=\\n]*\\))? ==");
            boolean isGenerated = name.equals("None")
                    ? !NONE_AS_MODEL_VALUE.matcher(config.text()).find()
                    : workspace.modules().stream()
                            .filter(workspace.variant().files()::contains)
                            .filter(module -> !isDefaultModel(module.path()))
                            .anyMatch(module ->
                                    definition.matcher(module.content()).find());
            if (isGenerated) {
                add(
                        name,
                        "this replaces the generated " + name + ", so the model does not run the spec as it is written",
                        false);
            } else if (config.properties().contains(name)) {
                add(name, "this replaces the property " + name + ", so its definition is not checked", false);
            }
        }
    }

    private void addView() {
        if (!config.names("VIEW").isEmpty()) {
            add(
                    "VIEW",
                    temporal().isEmpty()
                            ? "VIEW merges states, and TLC checks and goes on from only the first of each, so it may miss a violation"
                            : "VIEW merges states, so " + String.join(", ", temporal())
                                    + " may pass on loops that the model does not have, or miss ones that it has",
                    false);
        }
    }

    private void addLiveness() {
        for (String keyword : List.of("CONSTRAINT", "ACTION_CONSTRAINT")) {
            if (!temporal().isEmpty() && !config.names(keyword).isEmpty()) {
                add(
                        keyword,
                        keyword + " cuts behaviours short, and TLC checks no liveness on those (tlaplus#839), so "
                                + String.join(", ", temporal())
                                + " may pass though false; bound the model in the guards of its actions",
                        false);
            }
        }
    }

    private List<String> temporal() {
        return config.names(TlcConfig.PROPERTY).stream()
                .filter(name -> !model.expected().contains(name))
                .toList();
    }

    private void addSteps(Outcome outcome, boolean isMeasured) {
        if (usesNode() && isMeasured && outcome.branches().isEmpty()) {
            add(
                    Doubt.NO_STEP,
                    (outcome.steps() == 0
                                    ? "this model takes no step of a node"
                                    : "the nodes ignore every event of this model")
                            + ", so its properties say nothing of the spec",
                    true);
        } else if (outcome.depth() <= 1) {
            add(Doubt.NO_STEP, "no action leads this model out of its initial states", false);
        }
    }

    private boolean usesNode() {
        return workspace.variant().outline().nodes().stream()
                .anyMatch(node -> workspace.uses(TlaNames.nodeModule(node.name())));
    }

    private boolean isDefaultModel(String path) {
        return workspace.variant().outline().nodes().stream()
                .anyMatch(node -> path.equals(TlaNames.defaultModel(node.name()) + Modules.EXTENSION));
    }

    private void add(String subject, String text, boolean voidsPass) {
        doubts.add(new Doubt(subject, model.locate(subject), text, null, voidsPass));
    }
}
