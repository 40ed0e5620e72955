package dev.floorplan.driver.project;

import dev.floorplan.support.FaultException;
import dev.floorplan.support.source.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the settings that Maven would pass over in silence. A test holds the table to the plugin's descriptor. */
public final class Parameters {
    private static final String SPEC =
            "specDirectory specArtifact changes without literal modelDirectory modelProject skip ";
    private static final String TLC = SPEC + "profile models jobs workers heap timeout tlaTools updateStates ";
    private static final Map<String, String> BY_GOAL = Map.of(
            "generate", SPEC + "outputDirectory publishSpec jspecify",
            "check", TLC + "plain requireFired skipCheck skipTests",
            "conformance",
                    TLC + "testOutputDirectory counterexampleDirectory seed walks rounds skipConformance skipTests",
            "diff", TLC + "baselineArtifact baselineDirectory failOn check",
            "report", TLC + "reportDirectory check",
            "help", "detail goal indentSize lineLength");
    private static final List<String> SWITCHES = List.of("requireFired", "plain", "check", "publishSpec", "literal");

    private Parameters() {}

    public static Set<String> of(String goal) {
        return Set.of(BY_GOAL.getOrDefault(goal, "").split(" "));
    }

    /**
     * Gives a warning for each setting of an execution that has no effect.
     *
     * @throws FaultException for one that was evidently meant to have one
     */
    public static List<String> review(Executions module, Execution execution) {
        Set<String> known = takenBy(BY_GOAL.keySet().stream());
        Set<String> taken = takenBy(execution.goals().stream());
        List<String> warnings = new ArrayList<>();
        for (String name : execution.configured().keySet()) {
            String suggestion = Spelling.suggest(name, known);
            if (!known.contains(name) && suggestion != null) {
                throw new FaultException("the plugin has no parameter \"" + name + "\"; " + suggestion);
            } else if (!known.contains(name)) {
                warnings.add("the plugin has no parameter \"" + name + "\", so it has no effect");
            } else if (!execution.goals().isEmpty()
                    && !taken.contains(name)
                    && !module.direct().configured().containsKey(name)) {
                warnings.add(
                        name + " has no effect in the execution " + execution.id() + ", whose goals do not take it");
            }
        }
        for (String property : new TreeSet<>(execution.properties().stringPropertyNames())) {
            String name = property.substring(property.indexOf('.') + 1);
            String suggestion = property.startsWith(Execution.PREFIX) ? Spelling.suggest(name, known) : null;
            // Only a warning, since a project may have properties of its own that start like the plugin's.
            if (suggestion != null && !known.contains(name) && !name.equals("root")) {
                warnings.add("the property " + property + " is no parameter of the plugin; " + suggestion);
            }
        }
        for (String name : SWITCHES) {
            String value = execution.text(name).orElse("false");
            if (!value.matches("(?i)true|false|\\$\\{.*")) {
                throw new FaultException(name + " must be true or false, not \"" + value + "\"");
            }
        }
        return warnings;
    }

    private static Set<String> takenBy(Stream<String> goals) {
        return goals.flatMap(goal -> of(goal).stream()).collect(Collectors.toCollection(TreeSet::new));
    }
}
