package dev.floorplan.checker;

import static dev.floorplan.checker.explain.Wording.count;

import dev.floorplan.checker.tlc.Tlc;
import dev.floorplan.checker.tlc.Verdict;
import dev.floorplan.support.FaultException;
import dev.floorplan.support.files.Store;
import dev.floorplan.support.source.SpecInput;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;

/** The way into the checker: runs a project's models, findings and mutants. */
public final class Checker {
    /** From about this many runs on, an archive of TLC's classes saves more time than it takes. */
    private static final int MANY_RUNS = 6;

    private Checker() {}

    /**
     * Runs what the options select.
     *
     * @throws FaultException if the spec or the files that describe the runs have mistakes
     */
    public static CheckReport run(SpecInput input, CheckOptions options, CheckListener listener) {
        options.requireConsistent();
        Store specs = new Store(options.folder.resolve("specs"));
        SpecVariant spec = SpecVariant.of(input, specs, "spec");
        Additions additions = Additions.of(input.sources(), options.library);
        Catalogue catalogue = new Catalogue(options, spec, input.sources());
        Plan plan = new Plan(options, catalogue, additions);
        List<Plan.Task> tasks = plan.tasks();
        if (options.server != null) {
            requireOneModel(tasks);
        }
        Tlc tlc = new Tlc(options.folder, options.tlcSettings());
        if (tasks.size() >= MANY_RUNS) {
            tlc.expectManyRuns();
        }
        listener.planned(options.profile, tasks.size());
        Pins pins = new Pins(options, additions);
        Runner runner = new Runner(options, new Variants(input, specs), pins, tlc, listener);
        Messages messages = new Messages();
        messages.warnings().addAll(catalogue.warnings());
        new Oversights(options, catalogue, messages).tell();
        Scope scope = new Scope(options, plan, tasks, messages);
        scope.tellSelection(!spec.outline().nodes().isEmpty());
        List<RunResult> results = runInTurn(tasks, runner, jobs(options), messages.notes());
        scope.tellResults(results);
        messages.notes().addAll(pins.settle(tasks, results));
        List<RunResult> models = results.stream()
                .filter(result -> result.run().kind() == Run.Kind.MODEL)
                .toList();
        Set<String> fired = models.stream()
                .flatMap(result -> result.outcome().branches().stream())
                .collect(Collectors.toSet());
        Coverage coverage = new Coverage(spec.index(), fired);
        boolean isMeasured = options.measuresCoverage()
                && models.stream().allMatch(result -> result.outcome().verdict() == Verdict.HOLDS);
        CoverageJudge judge = new CoverageJudge(options, additions, spec.outline(), coverage, messages);
        boolean passed = results.stream().allMatch(RunResult::passed);
        Optional<SpecVariant> base = additions.exist() && (isMeasured || passed || options.asksForFindings())
                ? base(input, additions, specs, messages)
                : Optional.empty();
        if (isMeasured) {
            judge.judgeFiring(
                    plan.hasEveryModel(tasks), base.map(SpecVariant::outline).orElse(null));
        }
        base.filter(unused -> passed).map(SpecVariant::outline).ifPresent(judge::judgeChanges);
        base.filter(unused -> options.asksForFindings())
                .ifPresent(before -> messages.notes().addAll(RepairFindings.lost(before.claims(), spec.claims())));
        CheckReport report = new CheckReport(
                options.profile,
                results,
                coverage,
                messages.problems(),
                messages.warnings(),
                messages.notes(),
                isMeasured && plan.hasEveryModel(tasks),
                options.folder);
        listener.finished(report);
        return report;
    }

    /** The spec without the project's changes. */
    private static Optional<SpecVariant> base(SpecInput input, Additions additions, Store specs, Messages messages) {
        try {
            return Optional.of(SpecVariant.of(input.of(additions.base(), SpecInput.Listener.DEAF), specs, "base"));
        } catch (FaultException e) {
            messages.warnings().add("it is not known what the changes remove, because without them " + e.getMessage());
            return Optional.empty();
        }
    }

    private static int jobs(CheckOptions options) {
        int cores = Runtime.getRuntime().availableProcessors();
        return options.jobs > 0
                ? options.jobs
                : options.isQuick() ? Math.max(1, cores / Math.max(1, options.workers)) : 1;
    }

    /** What was written for another spec waits for the models, since it can show nothing where one of them fails. */
    private static List<RunResult> runInTurn(List<Plan.Task> tasks, Runner runner, int jobs, List<String> notes) {
        Map<Boolean, List<Plan.Task>> waits = tasks.stream()
                .collect(Collectors.partitioningBy(
                        task -> task.isUnforeseen() && !task.run().changes().isEmpty()));
        List<RunResult> results = runAll(waits.getOrDefault(false, List.of()), runner, jobs);
        List<Plan.Task> rest = waits.getOrDefault(true, List.of());
        if (results.stream()
                .allMatch(result -> result.run().kind() != Run.Kind.MODEL
                        || result.problems().isEmpty())) {
            results.addAll(runAll(rest, runner, jobs));
        } else if (!rest.isEmpty()) {
            notes.add(
                    "a model failed, so the findings and mutants that were not written for these changes are left out ("
                            + count(rest.size(), "run") + ")");
        }
        return results;
    }

    /** The largest models start first, so that no core is left idle at the end. Results are in the order of the plan. */
    private static List<RunResult> runAll(List<Plan.Task> tasks, Runner runner, int jobs) {
        ExecutorService pool = Executors.newFixedThreadPool(jobs);
        try {
            IdentityHashMap<Plan.Task, Future<List<RunResult>>> started = new IdentityHashMap<>();
            tasks.stream()
                    .sorted(Comparator.comparingLong(task -> task.run().kind() == Run.Kind.MODEL
                            ? -1 - task.workspace().model().pinnedStates().orElse(0)
                            : 0))
                    .forEach(task -> started.put(task, pool.submit(() -> runner.run(task))));
            List<RunResult> results = new ArrayList<>();
            for (Plan.Task task : tasks) {
                results.addAll(Objects.requireNonNull(started.get(task)).get());
            }
            return results;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new FaultException("the check was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e);
        } finally {
            pool.shutdownNow();
        }
    }

    private static void requireOneModel(List<Plan.Task> tasks) {
        if (tasks.size() != 1 || tasks.get(0).run().kind() != Run.Kind.MODEL) {
            throw new FaultException("distributed mode runs one model; name it");
        } else if (tasks.get(0).workspace().model().isDefault()) {
            throw new FaultException("a default model cannot be distributed, because it counts its own states");
        }
    }
}
