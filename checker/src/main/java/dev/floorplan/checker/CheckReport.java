package dev.floorplan.checker;

import dev.floorplan.checker.tlc.Verdict;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What came of a check.
 *
 * @param notes what a reader should know, though nothing failed
 * @param complete whether every model of the profile was explored to the end, so that coverage means something
 * @param folder where the checker keeps its files
 */
public record CheckReport(
        String profile, List<RunResult> runs, Coverage coverage, List<String> notes, boolean complete, Path folder) {

    public boolean passed() {
        return runs.stream().allMatch(RunResult::passed);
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
