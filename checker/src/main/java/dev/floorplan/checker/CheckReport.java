package dev.floorplan.checker;

import dev.floorplan.checker.tlc.Verdict;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What came of a check.
 *
 * @param problems why the check failed as a whole, whatever came of its runs
 * @param warnings what a reader should doubt about the check as a whole, each as it is printed
 * @param notes what a reader should know, though nothing failed
 * @param complete whether every model of the profile was explored to the end, so that coverage means something
 * @param folder where the checker keeps its files
 */
public record CheckReport(
        String profile,
        List<RunResult> runs,
        Coverage coverage,
        List<String> problems,
        List<String> warnings,
        List<String> notes,
        boolean complete,
        Path folder) {

    public boolean passed() {
        return problems.isEmpty() && runs.stream().allMatch(RunResult::passed);
    }

    /** A line for each run that failed, and for each problem of the whole. */
    public List<String> failures() {
        return Stream.concat(
                        runs.stream()
                                .filter(result -> !result.passed())
                                .map(result -> result.run().title() + ": "
                                        + result.problems().stream().findFirst().orElse("not run")),
                        problems.stream())
                .map(text -> text.lines().findFirst().orElse(""))
                .toList();
    }

    /** Those of the runs and of the whole, each once. */
    public List<String> allWarnings() {
        return Stream.concat(runs.stream().flatMap(result -> result.warnings().stream()), warnings.stream())
                .distinct()
                .toList();
    }

    public List<RunResult> of(Run.Kind kind) {
        return runs.stream().filter(result -> result.run().kind() == kind).toList();
    }

    /** For each model, whether each property holds. Those that no run decided are absent. */
    public SortedMap<String, SortedMap<String, Boolean>> verdicts() {
        SortedMap<String, SortedMap<String, Boolean>> models = new TreeMap<>();
        for (RunResult result : runs) {
            if (result.run().changes().isEmpty()) {
                SortedMap<String, Boolean> own =
                        models.computeIfAbsent(result.run().model(), model -> new TreeMap<>());
                if (result.violation() != null) {
                    own.put(result.violation().property().name(), false);
                } else if (result.outcome().verdict() == Verdict.HOLDS) {
                    result.properties().forEach(property -> own.put(property.name(), true));
                }
            }
        }
        return models;
    }
}
