package dev.floorplan.benchmarks.generate;

import dev.floorplan.benchmarks.table.Effort;
import dev.floorplan.benchmarks.table.Row;
import dev.floorplan.benchmarks.table.Samples;
import dev.floorplan.benchmarks.table.Units;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Times {@code generate} on a one-line spec, the bundled spec, and ten times that. */
public final class GenerateRows {
    private GenerateRows() {}

    public static List<Row> measure(Effort effort) throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory("floorplan-benchmarks");
        try {
            return measure(
                    effort, Path.of(System.getProperty("floorplan.root", ".")).toAbsolutePath(), scratch);
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private static List<Row> measure(Effort effort, Path root, Path scratch) throws IOException, InterruptedException {
        Path bundled = root.resolve("generated-runtime/src/main/floorplan");
        Path oneLine = Files.createDirectory(scratch.resolve("one-line"));
        Files.writeString(oneLine.resolve("tiny.floor"), "protocol Tiny package com.example.tiny\n");
        Path tenfold = Files.createDirectory(scratch.resolve("tenfold"));
        Multiplied.write(bundled, 10, tenfold);

        // The launcher may have to build the command line first.
        ColdRun.of(root, oneLine, scratch);
        List<ColdRun> small = new ArrayList<>();
        List<ColdRun> whole = new ArrayList<>();
        List<ColdRun> large = new ArrayList<>();
        for (int round = 0; round < effort.rounds(); round++) {
            small.add(ColdRun.of(root, oneLine, scratch));
            whole.add(ColdRun.of(root, bundled, scratch));
            large.add(ColdRun.of(root, tenfold, scratch));
        }
        List<Row> rows = new ArrayList<>();
        rows.add(time(
                "`generate`, cold, the whole spec (" + lines(bundled) + ")", whole, "a one-line spec", small, 2.5));
        rows.add(time("`generate` on ten times the spec (" + lines(tenfold) + ")", large, "the spec", whole, 10));
        double memory = median(large).peakBytes();
        double base = median(whole).peakBytes();
        if (base > 0) {
            rows.add(Row.ratio(
                    "The same, peak memory", Units.size(memory), "the spec: " + Units.size(base), memory / base, 10));
        }
        return rows;
    }

    private static Row time(String work, List<ColdRun> runs, String rival, List<ColdRun> rivalRuns, double limit) {
        double nanos = median(runs).nanos();
        double base = median(rivalRuns).nanos();
        return Row.ratio(work, Units.time(nanos), rival + ": " + Units.time(base), nanos / base, limit);
    }

    private static ColdRun median(List<ColdRun> runs) {
        return new ColdRun(
                Samples.median(runs.stream().mapToDouble(ColdRun::nanos)),
                Samples.median(runs.stream().mapToDouble(ColdRun::peakBytes)));
    }

    private static String lines(Path spec) throws IOException {
        long lines = 0;
        for (Path file : Multiplied.files(spec)) {
            lines += Files.readAllLines(file).size();
        }
        return Units.count(lines) + " lines";
    }
}
