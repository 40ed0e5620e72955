package dev.floorplan.benchmarks.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** What the methods of a JMH benchmark cost, over all iterations of all rounds. */
public final class Costs {
    private static final TimeValue ITERATION = TimeValue.milliseconds(300);

    /** A shared host runs at half speed for seconds on end. A median would land on either speed by chance. */
    private static final int UNDISTURBED_PERCENTILE = 10;

    private final Map<String, List<Cost>> iterations = new HashMap<>();

    private Costs() {}

    public static Costs measure(Class<?> benchmark, Effort effort) throws RunnerException {
        Options options = new OptionsBuilder()
                .include("^" + Pattern.quote(benchmark.getName() + "."))
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .jvmArgs("-Xms1g", "-Xmx1g", "-XX:+UseParallelGC")
                .warmupIterations(6)
                .warmupTime(ITERATION)
                .measurementIterations(7)
                .measurementTime(ITERATION)
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        Costs costs = new Costs();
        for (int round = 1; round <= effort.rounds(); round++) {
            System.err.println("  " + benchmark.getSimpleName() + ", round " + round + " of " + effort.rounds());
            new Runner(options).run().forEach(costs::add);
        }
        return costs;
    }

    /** {@code name} is the method's, followed by a space and the value of each {@code @Param}. */
    public Cost of(String name) {
        List<Cost> samples =
                Objects.requireNonNull(iterations.get(name), () -> name + " is not among " + iterations.keySet());
        return new Cost(
                Samples.percentile(samples.stream().mapToDouble(Cost::nanos), UNDISTURBED_PERCENTILE),
                Samples.median(samples.stream().mapToDouble(Cost::bytes)));
    }

    private void add(RunResult run) {
        BenchmarkParams params = run.getParams();
        StringBuilder name = new StringBuilder(run.getPrimaryResult().getLabel());
        params.getParamsKeys().forEach(key -> name.append(' ').append(params.getParam(key)));
        List<Cost> samples = iterations.computeIfAbsent(name.toString(), unused -> new ArrayList<>());
        for (IterationResult iteration : run.getAggregatedResult().getIterationResults()) {
            double bytes = Objects.requireNonNull(
                            iteration.getSecondaryResults().get("gc.alloc.rate.norm"))
                    .getScore();
            samples.add(new Cost(iteration.getPrimaryResult().getScore(), bytes));
        }
    }
}
