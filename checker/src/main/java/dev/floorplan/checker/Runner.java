package dev.floorplan.checker;

import dev.floorplan.agent.value.Counterexample;
import dev.floorplan.agent.value.Trace;
import dev.floorplan.checker.explain.Ladder;
import dev.floorplan.checker.model.Model;
import dev.floorplan.checker.model.Property;
import dev.floorplan.checker.model.Remark;
import dev.floorplan.checker.tlc.Outcome;
import dev.floorplan.checker.tlc.Tlc;
import dev.floorplan.checker.tlc.TlcConfig;
import dev.floorplan.checker.tlc.TlcJob;
import dev.floorplan.checker.tlc.Verdict;
import dev.floorplan.support.FaultException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Carries out one run. Thread-safe. */
record Runner(CheckOptions options, Variants variants, Pins pins, Tlc tlc, CheckListener listener) {

    /** One result, or if the check is exhaustive, one more after each violation of a model. */
    List<RunResult> run(Plan.Task task) {
        if (task.fallbacks().isEmpty()) {
            return run(task, listener::finished);
        }
        List<RunResult> results = run(task, result -> {});
        for (Plan.Task next : task.fallbacks()) {
            if (results.get(0).violation() == null) {
                List<RunResult> more = run(next, result -> {});
                results = more.get(0).violation() != null
                        ? more
                        : Stream.concat(results.stream(), more.stream()).toList();
            }
        }
        results.forEach(listener::finished);
        return results;
    }

    private List<RunResult> run(Plan.Task task, Consumer<RunResult> finished) {
        Run run = task.run();
        Workspace workspace = task.workspace();
        if (!run.changes().isEmpty()) {
            try {
                Optional<SpecVariant> variant = variants.of(run, options.storedOnly, task.isUnforeseen());
                if (variant.isEmpty()) {
                    return notRun(task, null, finished);
                }
                workspace = workspace.over(variant.get());
            } catch (FaultException e) {
                return notRun(task, String.valueOf(e.getMessage()), finished);
            }
            if (!task.workspace().holdingNames().contains(run.property())
                    || wanted(run, workspace).isEmpty()) {
                return notRun(task, run.model() + " does not show that " + run.property() + " holds", finished);
            }
        }
        List<Property> properties = new ArrayList<>(wanted(run, workspace));
        List<RunResult> results = new ArrayList<>();
        for (boolean goesOn = true; goesOn; ) {
            Runner runner = results.isEmpty() ? this : afterViolation();
            RunResult result = runner.attempt(task, workspace, List.copyOf(properties), results.size());
            finished.accept(result);
            results.add(result);
            goesOn = options.exhaustive
                    && result.violation() != null
                    && properties.remove(result.violation().property())
                    && !properties.isEmpty();
        }
        return results;
    }

    private Runner afterViolation() {
        return options.hurriesAfterViolation()
                ? new Runner(options, variants, pins, tlc.within(options.limitAfterViolation), listener)
                : this;
    }

    private List<Property> wanted(Run run, Workspace workspace) {
        List<String> left = new ArrayList<>(workspace.model().expected());
        if (options.server != null) {
            left.addAll(workspace.model().config().names(TlcConfig.PROPERTY));
        }
        return workspace.properties().stream()
                .filter(own -> run.property() == null
                        ? !left.contains(own.name())
                        : own.name().equals(run.property()))
                .toList();
    }

    private RunResult attempt(Plan.Task task, Workspace workspace, List<Property> properties, int round) {
        Run run = task.run();
        List<String> names = properties.stream().map(Property::name).toList();
        boolean isModel = run.kind() == Run.Kind.MODEL;
        List<Remark> witnesses = witnesses(run, workspace, properties, options);
        Outcome outcome = explore(run, workspace, names, witnesses, isModel && options.isQuick());
        List<String> suspects = outcome.violated();
        if (outcome.verdict() == Verdict.VIOLATED && suspects.isEmpty()) {
            // TLC does not say which temporal property it was, so each is tried alone.
            suspects = workspace.model().config().names(TlcConfig.PROPERTY).stream()
                    .filter(names::contains)
                    .toList();
            for (String suspect : suspects.size() > 1 ? suspects : List.<String>of()) {
                Outcome alone = explore(run, workspace, List.of(suspect), List.of(), false);
                if (alone.verdict() == Verdict.VIOLATED) {
                    outcome = alone;
                    suspects = List.of(suspect);
                    break;
                }
            }
            suspects = List.of(String.join(" or ", suspects));
        }
        Judge judge = new Judge(task, workspace, outcome);
        ViolationFiles files = new ViolationFiles(options, run, round);
        if (outcome.verdict() != Verdict.VIOLATED) {
            if (outcome.verdict() != Verdict.NOT_RUN) {
                files.delete();
            }
            judge.ended(witnesses, tlc.settings(), pins);
            judge.weigh(Doubts.of(run, workspace, outcome, witnesses, options));
            return new RunResult(run, outcome, properties, judge.problems(), judge.warnings(), null, null, null);
        }
        String name = suspects.get(0);
        Property property = properties.stream()
                .filter(own -> own.name().equals(name))
                .findFirst()
                .orElse(new Property(name, ""));
        Trace trace = Objects.requireNonNullElse(outcome.trace(), Trace.ofSteps(List.of()));
        Violation violation =
                new Violation(property, Ladder.of(trace, workspace.variant().index()));
        files.write(violation, new Counterexample(run.model(), name, variants.changeFiles(run), trace));
        judge.violated(property);
        judge.weigh(Doubts.of(run, workspace, outcome, witnesses, options));
        return new RunResult(
                run,
                outcome,
                properties,
                judge.problems(),
                judge.warnings(),
                violation,
                files.page(),
                files.counterexample());
    }

    /** Those that a run of these properties looks for. */
    static List<Remark> witnesses(Run run, Workspace workspace, List<Property> properties, CheckOptions options) {
        return run.kind() == Run.Kind.MODEL && options.server == null
                ? workspace
                        .model()
                        .witnesses(properties.stream().map(Property::name).toList())
                : List.of();
    }

    private Outcome explore(Run run, Workspace workspace, List<String> names, List<Remark> witnesses, boolean export) {
        Model model = workspace.model();
        TlcJob job = new TlcJob(
                ViolationFiles.name(options, run)
                        + (names.size() == 1 && run.property() == null ? "-" + names.get(0) : ""),
                model.module(),
                workspace.modules(),
                model.config().withoutComments().checking(names::contains),
                witnesses.stream().map(Remark::text).toList(),
                workspace.specInvariants().stream()
                        .map(Property::name)
                        .filter(name -> !names.contains(name))
                        .toList(),
                export,
                Doubts.needsInspection(run),
                model.isDefault() ? 1 : workers());
        if (options.server == null && tlc.workers(job) < job.workers()) {
            listener.singleThreaded(run);
        }
        if (options.server != null) {
            return tlc.serve(job, options.server, states -> listener.progress(run, states));
        } else if (options.storedOnly) {
            return tlc.stored(job).orElseGet(() -> Outcome.unfinished(Verdict.NOT_RUN, "", 0, 0, options.folder));
        }
        return tlc.run(job, states -> listener.progress(run, states));
    }

    private int workers() {
        int cores = Runtime.getRuntime().availableProcessors();
        return options.workers > 0
                ? options.workers
                : options.isQuick() || options.server != null ? 1 : Math.max(1, cores / Math.max(1, options.jobs));
    }

    /** {@code why} is null if the run was only not asked for. */
    private List<RunResult> notRun(Plan.Task task, @Nullable String why, Consumer<RunResult> finished) {
        Outcome outcome = Outcome.unfinished(why == null ? Verdict.NOT_RUN : Verdict.ERROR, "", 0, 0, options.folder);
        Judge judge = new Judge(task, task.workspace(), outcome);
        if (why != null) {
            judge.inapplicable(why);
            new ViolationFiles(options, task.run(), 0).delete();
        }
        RunResult result =
                new RunResult(task.run(), outcome, List.of(), judge.problems(), judge.warnings(), null, null, null);
        finished.accept(result);
        return List.of(result);
    }
}
