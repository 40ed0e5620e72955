package dev.floorplan.benchmarks.table;

import java.util.stream.DoubleStream;

/** Order statistics, which a disturbed sample does not move. */
public final class Samples {
    private Samples() {}

    public static double median(DoubleStream samples) {
        return percentile(samples, 50);
    }

    /** By nearest rank: the result is one of the samples. */
    public static double percentile(DoubleStream samples, int percent) {
        double[] sorted = samples.sorted().toArray();
        return sorted[(int) ((sorted.length * (long) percent + 99) / 100) - 1];
    }
}
