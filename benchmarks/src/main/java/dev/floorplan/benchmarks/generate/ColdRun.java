package dev.floorplan.benchmarks.generate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/**
 * One {@code ./floorplan generate} into an empty folder, from the start of the process to its end.
 *
 * @param peakBytes its peak resident memory, or 0 where the system does not tell
 */
record ColdRun(double nanos, double peakBytes) {
    private static final long POLL_MILLIS = 10;

    static ColdRun of(Path root, Path spec, Path scratch) throws IOException, InterruptedException {
        Path output = Files.createTempDirectory(scratch, "out");
        Path log = scratch.resolve("generate.log");
        long start = System.nanoTime();
        Process process = new ProcessBuilder(
                        root.resolve("floorplan").toString(), "generate", spec.toString(), "-o", output.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        long peak = 0;
        try {
            while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                peak = Math.max(peak, peakBytes(process));
            }
        } finally {
            process.destroy();
        }
        long nanos = System.nanoTime() - start;
        if (process.exitValue() != 0) {
            throw new IOException("generate failed on " + spec + ":\n" + Files.readString(log));
        }
        return new ColdRun((double) nanos, (double) peak);
    }

    /** The launcher becomes the JVM, so this is the JVM's. */
    private static long peakBytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException endedOrNotLinux) {
            return 0;
        }
    }
}
