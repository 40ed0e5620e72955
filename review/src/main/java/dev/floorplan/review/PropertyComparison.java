package dev.floorplan.review;

import dev.floorplan.checker.CheckOptions;
import dev.floorplan.checker.CheckReport;
import dev.floorplan.checker.Checker;
import dev.floorplan.checker.ModelTexts;
import dev.floorplan.checker.Run;
import dev.floorplan.checker.RunResult;
import dev.floorplan.checker.Violation;
import dev.floorplan.checker.model.Property;
import dev.floorplan.driver.Pipeline;
import dev.floorplan.review.diff.PropertyChange;
import dev.floorplan.review.diff.PropertyChange.Kind;
import dev.floorplan.review.diff.SpecDiff;
import dev.floorplan.support.FaultException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs the models on two specs, and compares their verdicts. */
public final class PropertyComparison {
    private final CheckReport before;
    private final CheckReport after;
    private final SortedMap<String, SortedMap<String, Boolean>> old;
    private final SortedMap<String, SortedMap<String, Boolean>> now;
    private final List<PropertyChange> changes = new ArrayList<>();

    private PropertyComparison(CheckReport before, CheckReport after) {
        this.before = before;
        this.after = after;
        this.old = before.verdicts();
        this.now = after.verdicts();
    }

    public static SpecDiff.Properties between(
            Pipeline before,
            CheckOptions oldModels,
            Pipeline after,
            CheckOptions newModels,
            Consumer<String> progress) {
        CheckReport oldReport = check(before, oldModels, new Progress("old: ", progress));
        Map<String, List<String>> edited = ModelTexts.edited(before, oldModels, after, newModels);
        edited.keySet().retainAll(oldReport.verdicts().keySet());
        // The new side goes last, so that the report that stays on disk is its own.
        List<PropertyChange> restated = restated(edited, oldReport, after, oldModels, progress);
        PropertyComparison comparison =
                new PropertyComparison(oldReport, check(after, newModels, new Progress("new: ", progress)));
        comparison.now.forEach(
                (model, verdicts) -> verdicts.forEach((property, holds) -> comparison.verdict(model, property, holds)));
        comparison.dropped();
        comparison.undecided(comparison.after, Kind.UNDECIDED);
        comparison.undecided(comparison.before, Kind.NOT_COMPARED);
        comparison.changes.addAll(Invariants.restated(before.spec(), after.spec()));
        restated.stream().filter(change -> !comparison.isToldBroken(change)).forEach(comparison.changes::add);
        return comparison.result();
    }

    private static CheckReport check(Pipeline pipeline, CheckOptions options, Progress progress) {
        return Checker.run(pipeline, options.modelsOnly(true).exhaustive(true).updateStates(false), progress);
    }

    private void verdict(String model, String property, boolean holds) {
        Boolean held = old.getOrDefault(model, new TreeMap<>()).get(property);
        boolean wasBroken = Boolean.FALSE.equals(held);
        boolean expected = isExpected(after, model, property);
        boolean newlyExpected =
                expected && listed(before, model).contains(property) && !isExpected(before, model, property);
        String excuse = newlyExpected ? "The new side expects this with @expect, but the old one did not.\n" : "";
        String sentence = sentence(after, model, property);
        if (holds) {
            if (newlyExpected) {
                String story = "It holds, but the new side asks for a violation with @expect.";
                changes.add(new PropertyChange(Kind.NO_LONGER_CHECKED, model, property, sentence, story));
            } else if (wasBroken) {
                changes.add(new PropertyChange(Kind.MENDED, model, property, sentence, ""));
            }
        } else if (wasBroken) {
            if (newlyExpected) {
                changes.add(new PropertyChange(Kind.NO_LONGER_CHECKED, model, property, sentence, excuse));
            } else if (!expected) {
                changes.add(new PropertyChange(Kind.STILL_BROKEN, model, property, sentence, ""));
            }
        } else if (!expected || newlyExpected) {
            changes.add(new PropertyChange(
                    Kind.BROKEN, model, property, sentence, excuse + ladder(after, model, property)));
        }
    }

    /** A known counterexample showed nothing to hold, so it may go. */
    private void dropped() {
        for (String model : old.keySet()) {
            List<String> gone = listed(before, model).stream()
                    .filter(property -> !isExpected(before, model, property))
                    .filter(property -> !listed(after, model).contains(property))
                    .toList();
            if (now.containsKey(model)) {
                gone.forEach(property -> changes.add(new PropertyChange(
                        Kind.NO_LONGER_CHECKED, model, property, sentence(before, model, property), "")));
            } else if (!gone.isEmpty()) {
                String story = "The new side does not run it. It checked " + String.join(", ", gone) + ".";
                changes.add(new PropertyChange(Kind.NO_LONGER_CHECKED, model, "", "", story));
            }
        }
    }

    private void undecided(CheckReport report, Kind kind) {
        report.verdicts().forEach((model, verdicts) -> {
            // Such as a model that names something that is gone, or no longer reaches what a property is about.
            // That it has another number of states than it pins is to be expected.
            List<String> problems = runs(report, model)
                    .filter(result -> result.violation() == null
                            && (result.run().kind() == Run.Kind.MODEL
                                    || !verdicts.containsKey(result.run().property())))
                    .flatMap(result -> result.problems().stream())
                    .filter(problem -> !problem.contains(" says @states "))
                    .distinct()
                    .toList();
            List<String> open = listed(report, model).stream()
                    .filter(property -> !verdicts.containsKey(property))
                    .toList();
            if (!problems.isEmpty() || !open.isEmpty()) {
                String why =
                        problems.isEmpty() ? "no run decided " + String.join(", ", open) : String.join("\n", problems);
                changes.add(new PropertyChange(
                        kind, model, "", "", (kind == Kind.NOT_COMPARED ? "on the old side: " : "") + why));
            }
        });
    }

    /** An edited model may ask for less, so its old version is run on the new spec too. */
    private static List<PropertyChange> restated(
            Map<String, List<String>> edited,
            CheckReport before,
            Pipeline after,
            CheckOptions oldModels,
            Consumer<String> progress) {
        List<PropertyChange> found = new ArrayList<>();
        CheckReport crossed = edited.isEmpty() ? null : crossCheck(after, oldModels, edited.keySet(), progress);
        edited.forEach((model, files) -> {
            Map<String, Boolean> verdicts =
                    crossed == null ? Map.of() : crossed.verdicts().getOrDefault(model, new TreeMap<>());
            List<String> open = new ArrayList<>();
            before.verdicts().getOrDefault(model, new TreeMap<>()).forEach((property, held) -> {
                Boolean holds = verdicts.get(property);
                if (held && holds == null) {
                    open.add(property);
                } else if (held && crossed != null && Boolean.FALSE.equals(holds)) {
                    String story = "The old version of the model finds this in the new spec.\n"
                            + ladder(crossed, model, property);
                    found.add(
                            new PropertyChange(Kind.BROKEN, model, property, sentence(before, model, property), story));
                }
            });
            String story = "The two sides have different versions of " + String.join(", ", files) + "."
                    + (open.isEmpty()
                            ? ""
                            : "\nOn the new spec, the old version does not decide " + String.join(", ", open) + ".");
            found.add(new PropertyChange(Kind.RESTATED, model, "", "", story));
        });
        return found;
    }

    /** Null if the old models name something that the new spec lacks. */
    private static @Nullable CheckReport crossCheck(
            Pipeline after, CheckOptions oldModels, Set<String> models, Consumer<String> progress) {
        String prefix = "old models, new spec: ";
        try {
            return check(after, oldModels.only(List.copyOf(models)), new Progress(prefix, progress));
        } catch (FaultException misfit) {
            progress.accept(prefix + misfit.getMessage());
            return null;
        }
    }

    private boolean isToldBroken(PropertyChange change) {
        return changes.stream()
                .anyMatch(told -> told.kind() == Kind.BROKEN
                        && told.model().equals(change.model())
                        && told.property().equals(change.property()));
    }

    private SpecDiff.Properties result() {
        int checked = now.values().stream().mapToInt(Map::size).sum();
        List<String> problems = new ArrayList<>(after.problems());
        if (problems.isEmpty()
                && checked == 0
                && changes.stream().noneMatch(change -> change.kind().isBad())) {
            problems.add("no model checked any property");
        }
        problems.forEach(problem -> changes.add(new PropertyChange(Kind.UNDECIDED, "", "", "", problem)));
        return new SpecDiff.Properties(checked, changes);
    }

    private static Stream<RunResult> runs(CheckReport report, String model) {
        return report.runs().stream()
                .filter(result ->
                        result.run().changes().isEmpty() && result.run().model().equals(model));
    }

    /** What a model set out to check, whatever came of it. */
    private static List<String> listed(CheckReport report, String model) {
        return runs(report, model)
                .flatMap(result -> result.properties().stream())
                .map(Property::name)
                .distinct()
                .toList();
    }

    private static boolean isExpected(CheckReport report, String model, String property) {
        return report.of(Run.Kind.EXPECTED).stream()
                .anyMatch(result -> result.run().model().equals(model)
                        && property.equals(result.run().property()));
    }

    private static String sentence(CheckReport report, String model, String property) {
        return runs(report, model)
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
