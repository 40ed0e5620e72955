package dev.floorplan.checker;

import static dev.floorplan.checker.explain.Wording.count;

import dev.floorplan.checker.tlc.Outcome;
import dev.floorplan.support.Escape;
import dev.floorplan.support.FaultException;
import dev.floorplan.support.files.FileTransaction;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Tells a check line by line as it goes, and at the end leaves a JUnit report and the gaps in coverage as files. */
public final class CheckConsole implements CheckListener {
    private static final long NANOS_PER_SECOND = 1_000_000_000;
    private static final int FIRST_PROGRESS_SECONDS = 5;
    private static final int MOST_PROGRESS_SECONDS = 60;
    private static final int MOST_GAPS = 20;

    private static final class Clock {
        final long started = System.nanoTime();
        long due = FIRST_PROGRESS_SECONDS;
    }

    private final Consumer<String> results;
    private final Consumer<String> warnings;
    private final Consumer<String> failures;
    private final Consumer<String> progress;
    private final Map<String, Clock> clocks = new HashMap<>();
    private final Set<String> told = new HashSet<>();
    private final long started = System.nanoTime();

    public CheckConsole(Consumer<String> results, Consumer<String> progress) {
        this(results, results, results, progress);
    }

    /** For a log that marks warnings and errors. */
    public CheckConsole(
            Consumer<String> results, Consumer<String> warnings, Consumer<String> failures, Consumer<String> progress) {
        this.results = results;
        this.warnings = warnings;
        this.failures = failures;
        this.progress = progress;
    }

    @Override
    public synchronized void planned(String profile, int runs) {
        print(progress, "Checking the profile " + profile + ": " + count(runs, "run"));
    }

    @Override
    public synchronized void singleThreaded(Run run) {
        String note = "note: " + run.model() + " runs on one thread, because on more this TLC can miss a violation of a"
                + " temporal property (tlaplus#971); --tla-tools takes a later one";
        if (told.add(note)) {
            print(results, note);
        }
    }

    @Override
    public synchronized void progress(Run run, long states) {
        Clock clock = clocks.computeIfAbsent(run.title(), title -> new Clock());
        long seconds = (System.nanoTime() - clock.started) / NANOS_PER_SECOND;
        if (seconds >= clock.due) {
            clock.due = seconds + Math.min(MOST_PROGRESS_SECONDS, Math.max(FIRST_PROGRESS_SECONDS, seconds / 4));
            print(progress, "  ...  " + run.title() + ": " + count(states, "state") + " after " + seconds + " s");
        }
    }

    @Override
    public synchronized void finished(RunResult result) {
        clocks.remove(result.run().title());
        String line = result.run().title() + ": " + figures(result);
        if (result.excused()) {
            print(results, "warn   " + result.run().title() + ": not shown");
        } else if (result.passed()) {
            print(results, "ok     " + line);
        } else {
            print(failures, "FAILED " + line + "\n" + details(result).indent(2));
        }
        warn(result.warnings());
    }

    @Override
    public synchronized void finished(CheckReport report) {
        Path junit = report.folder().resolve("junit.xml");
        Path unfired = report.folder().resolve("unfired.txt");
        FileTransaction files = new FileTransaction();
        files.write(junit, JUnitXml.of(report).getBytes(StandardCharsets.UTF_8));
        if (report.complete() && !report.runs().isEmpty()) {
            List<String> gaps = report.coverage().gaps();
            files.write(unfired, Escape.terminal(String.join("\n", gaps) + "\n").getBytes(StandardCharsets.UTF_8));
            print(results, report.coverage().summary() + (gaps.isEmpty() ? "" : ". No model fired:"));
            gaps.stream().limit(MOST_GAPS).forEach(gap -> print(results, "  " + gap.replace('\n', ' ')));
            if (gaps.size() > MOST_GAPS) {
                print(results, "  and " + (gaps.size() - MOST_GAPS) + " more, listed in " + unfired);
            }
        } else {
            files.delete(unfired);
        }
        try {
            files.commit();
        } catch (IOException e) {
            throw new FaultException("cannot write " + junit, e);
        }
        warn(report.allWarnings());
        report.problems().forEach(problem -> print(failures, "FAILED " + problem));
        report.notes().forEach(note -> print(results, "note: " + note));
        print(report.passed() ? results : failures, summary(report));
    }

    /** Such as "1,200 states, 310 steps, depth 14, 2.1 s". */
    static String figures(RunResult result) {
        Outcome outcome = result.outcome();
        String time = outcome.stored() ? "unchanged" : seconds(outcome.millis());
        return switch (outcome.verdict()) {
            case HOLDS ->
                count(outcome.states(), "state")
                        + (outcome.steps() == 0 ? "" : ", " + count(outcome.steps(), "node step")) + ", depth "
                        + outcome.depth() + ", " + time;
            case VIOLATED ->
                "violated"
                        + (outcome.trace() == null
                                ? ""
                                : " in " + count(outcome.trace().transitions().size(), "action"))
                        + ", " + time;
            case ERROR -> "error";
            case TIMED_OUT -> "timed out";
            case OUT_OF_MEMORY -> "out of memory";
            case NOT_RUN -> "not run";
        };
    }

    static String details(RunResult result) {
        StringBuilder text = new StringBuilder(String.join("\n", result.problems()));
        Violation violation = result.violation();
        if (violation != null) {
            text.append("\n\n")
                    .append(
                            result.outcome().trace() == null
                                    ? "TLC's log: " + result.outcome().log() + "\n"
                                    : violation.ladder().text())
                    .append("\nDiagram: " + result.page() + "\nTo replay on the Java: " + result.counterexample());
        }
        return text.toString();
    }

    /** Such as "warning: ...", unless it names its place and says so itself. */
    public static String labelled(String warning) {
        return warning.lines().findFirst().orElse("").contains("warning: ") ? warning : "warning: " + warning;
    }

    private void warn(List<String> all) {
        all.stream().filter(told::add).forEach(warning -> print(warnings, labelled(warning)));
    }

    private String summary(CheckReport report) {
        long failed = report.runs().stream().filter(result -> !result.passed()).count();
        long stored = report.runs().stream().filter(RunResult::stored).count();
        long excused = report.runs().stream().filter(RunResult::excused).count();
        int warned = report.allWarnings().size();
        return (report.passed()
                        ? "Passed " + (excused == 0 ? "" : (report.runs().size() - excused) + " of ")
                        : failed == 0 ? "Failed after " : "Failed " + failed + " of ")
                + count(report.runs().size(), "run") + (stored == 0 ? "" : " (" + stored + " unchanged)") + " in "
                + seconds((System.nanoTime() - started) / 1_000_000)
                + (warned == 0 ? "" : ", with " + count(warned, "warning"));
    }

    private static String seconds(long millis) {
        return String.format(Locale.ROOT, "%.1f s", millis / 1000.0);
    }

    private static void print(Consumer<String> to, String text) {
        Escape.terminal(text).lines().map(String::stripTrailing).forEach(to);
    }
}
