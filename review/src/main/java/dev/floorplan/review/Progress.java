package dev.floorplan.review;

import dev.floorplan.checker.CheckConsole;
import dev.floorplan.checker.CheckListener;
import dev.floorplan.checker.CheckReport;
import dev.floorplan.checker.Run;
import dev.floorplan.checker.RunResult;
import dev.floorplan.checker.tlc.Verdict;
import java.util.Locale;
import java.util.function.Consumer;

/** Says that TLC is at work, and leaves the results to the diff or the report. */
final class Progress implements CheckListener {
    private final Consumer<String> lines;
    private final CheckConsole console;

    Progress(String prefix, Consumer<String> out) {
        this.lines = line -> out.accept(prefix + line);
        this.console = new CheckConsole(lines, lines);
    }

    @Override
    public void progress(Run run, long states) {
        console.progress(run, states);
    }

    @Override
    public void finished(CheckReport report) {
        report.allWarnings().forEach(warning -> lines.accept(CheckConsole.labelled(warning)));
    }

    @Override
    public synchronized void finished(RunResult result) {
        Verdict verdict = result.outcome().verdict();
        if (!result.stored() && verdict != Verdict.NOT_RUN) {
            lines.accept(result.run().title() + ": "
                    + verdict.name().toLowerCase(Locale.ROOT).replace('_', ' '));
        }
    }
}
