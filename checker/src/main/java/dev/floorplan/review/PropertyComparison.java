package dev.floorplan.review;

import dev.floorplan.checker.CheckOptions;
import dev.floorplan.checker.CheckReport;
import dev.floorplan.checker.Checker;
import dev.floorplan.checker.Run;
import dev.floorplan.checker.RunResult;
import dev.floorplan.checker.Violation;
import dev.floorplan.checker.model.Property;
import dev.floorplan.generator.diff.PropertyChange;
import dev.floorplan.generator.diff.PropertyChange.Kind;
import dev.floorplan.generator.diff.SpecDiff;
import dev.floorplan.pipeline.Pipeline;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Runs the models on two specs, and compares their verdicts. */
public final class PropertyComparison {
    private PropertyComparison() {}

    public static SpecDiff.Properties between(
            Pipeline before,
            CheckOptions oldModels,
            Pipeline after,
            CheckOptions newModels,
            Consumer<String> progress) {
        return compare(
                check(before, oldModels, new Progress("old: ", progress)),
                check(after, newModels, new Progress("new: ", progress)));
    }

    private static CheckReport check(Pipeline pipeline, CheckOptions options, Progress progress) {
        return Checker.run(
                pipeline, options.breakers(null).only(List.of("models")).exhaustive(true), progress);
    }

    private static SpecDiff.Properties compare(CheckReport before, CheckReport after) {
        List<PropertyChange> changes = new ArrayList<>();
        SortedMap<String, SortedMap<String, Boolean>> old = before.verdicts();
        SortedMap<String, SortedMap<String, Boolean>> now = after.verdicts();
        now.forEach((model, verdicts) -> verdicts.forEach((property, holds) -> {
            boolean wasBroken = !old.getOrDefault(model, new TreeMap<>()).getOrDefault(property, true);
            if (holds ? wasBroken : !isExpected(after, model, property)) {
                Kind kind = holds ? Kind.MENDED : wasBroken ? Kind.STILL_BROKEN : Kind.BROKEN;
                changes.add(new PropertyChange(
                        kind,
                        model,
                        property,
                        sentence(after, model, property),
                        kind == Kind.BROKEN ? ladder(after, model, property) : ""));
            }
        }));
        for (RunResult result : after.runs()) {
            // Such as a model that names something that is gone, or no longer reaches what a property is about.
            // That it has another number of states than it pins is to be expected.
            List<String> problems = result.problems().stream()
                    .filter(problem -> !problem.contains(" says @states "))
                    .toList();
            if (result.run().kind() == Run.Kind.MODEL && result.violation() == null && !problems.isEmpty()) {
                changes.add(
                        new PropertyChange(Kind.UNDECIDED, result.run().model(), "", "", String.join("\n", problems)));
            }
        }
        return new SpecDiff.Properties(now.values().stream().mapToInt(Map::size).sum(), changes);
    }

    private static boolean isExpected(CheckReport report, String model, String property) {
        return report.of(Run.Kind.EXPECTED).stream()
                .anyMatch(result -> result.run().model().equals(model)
                        && property.equals(result.run().property()));
    }

    private static String sentence(CheckReport report, String model, String property) {
        return report.runs().stream()
                .filter(result -> result.run().model().equals(model))
                .flatMap(result -> result.properties().stream())
                .filter(candidate -> candidate.name().equals(property))
                .map(Property::sentence)
                .findFirst()
                .orElse("");
    }

    private static String ladder(CheckReport report, String model, String property) {
        for (RunResult result : report.runs()) {
            Violation violation = result.violation();
            if (violation != null
                    && result.run().model().equals(model)
                    && violation.property().name().equals(property)) {
                return violation.ladder().text();
            }
        }
        return "";
    }
}
