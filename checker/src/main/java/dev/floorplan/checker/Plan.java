package dev.floorplan.checker;

import dev.floorplan.checker.model.Breaker;
import dev.floorplan.checker.model.Mistakes;
import dev.floorplan.checker.model.Model;
import dev.floorplan.checker.model.ModelFolder;
import dev.floorplan.dsl.source.Spelling;
import dev.floorplan.pipeline.FaultException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads and validates a project's models, findings and mutants, and says which runs a check consists of. */
final class Plan {
    /** A run, and its model over the spec as it is. */
    record Task(Run run, Workspace workspace) {}

    private static final String DEFAULTS = "defaults";

    private final CheckOptions options;
    private final Mistakes mistakes = new Mistakes();
    private final ModelFolder folder;
    private final List<Workspace> workspaces = new ArrayList<>();
    private final Map<Run.Kind, List<Breaker>> breakers = new EnumMap<>(Run.Kind.class);

    Plan(CheckOptions options, SpecVariant spec) {
        this.options = options;
        this.folder = options.models == null ? ModelFolder.EMPTY : ModelFolder.read(options.models, mistakes);
        folder.requireDistinctFrom(spec.files(), mistakes);
        Stream.concat(folder.models().stream(), ModelFolder.defaults(spec.files()).stream())
                .forEach(model -> workspaces.add(Workspace.of(model, folder, spec)));
        if (options.breakers != null) {
            breakers.put(Run.Kind.FINDING, Breaker.readAll(options.breakers.resolve("findings"), mistakes));
            breakers.put(Run.Kind.MUTANT, Breaker.readAll(options.breakers.resolve("mutants"), mistakes));
        }
        validate();
    }

    ModelFolder folder() {
        return folder;
    }

    /** Those that were asked for. */
    List<Task> tasks() {
        List<Task> all = allTasks();
        SortedSet<String> profiles = workspaces.stream()
                .map(workspace -> workspace.model().profile())
                .collect(Collectors.toCollection(TreeSet::new));
        if (!profiles.isEmpty() && !profiles.contains(options.profile)) {
            throw new FaultException("no model has the profile \"" + options.profile + "\"; there "
                    + (profiles.size() == 1 ? "is " : "are ") + String.join(", ", profiles));
        }
        options.only.forEach(wanted -> requireMatch(wanted, all));
        return all.stream()
                .filter(task -> options.only.isEmpty()
                        ? isUsual(task)
                        : options.only.stream().anyMatch(wanted -> matches(wanted, task)))
                .toList();
    }

    /** Whether these include every model that a plain check would run. */
    boolean hasEveryModel(List<Task> tasks) {
        List<Run> runs = tasks.stream().map(Task::run).toList();
        return allTasks().stream()
                .filter(task -> task.run().kind() == Run.Kind.MODEL && isUsual(task))
                .allMatch(task -> runs.contains(task.run()));
    }

    /** Properties that nothing shows to be capable of failing. Empty for a project without findings or mutants. */
    List<String> neverBroken() {
        List<Task> all = allTasks();
        Set<String> broken = all.stream()
                .filter(task -> task.run().property() != null)
                .map(task -> task.run().property())
                .collect(Collectors.toSet());
        return all.stream()
                .filter(task -> !allBreakers().isEmpty() && options.isQuick() && isUsual(task))
                .flatMap(task -> task.workspace().propertyNames().stream())
                .filter(name -> !broken.contains(name) && !name.startsWith("Fp_"))
                .distinct()
                .toList();
    }

    private void validate() {
        Map<String, List<String>> holding = new TreeMap<>();
        for (Workspace workspace : workspaces) {
            Model model = workspace.model();
            model.validate(workspace.propertyNames(), mistakes);
            if (!holding.containsKey(model.name()) || model.profile().equals(Model.CI)) {
                holding.put(
                        model.name(),
                        workspace.propertyNames().stream()
                                .filter(name -> !model.expected().contains(name))
                                .toList());
            }
        }
        Breaker.requireTargets(allBreakers(), mistakes);
        allBreakers().forEach(breaker -> breaker.targets().forEach(target -> target.validate(holding, mistakes)));
        mistakes.requireNone();
    }

    private List<Task> allTasks() {
        List<Task> tasks = new ArrayList<>();
        List<Workspace> own = workspaces.stream()
                .filter(workspace -> workspace.model().profile().equals(options.profile))
                .toList();
        for (Workspace workspace : own) {
            Model model = workspace.model();
            String name = model.name();
            tasks.add(new Task(new Run(Run.Kind.MODEL, name, name, model.bounds(), null, List.of(), ""), workspace));
            for (String property : options.server == null ? model.expected() : List.<String>of()) {
                tasks.add(new Task(
                        new Run(Run.Kind.EXPECTED, name, name, model.bounds(), property, List.of(), ""), workspace));
            }
        }
        breakers.forEach((kind, files) -> files.forEach(breaker -> addTasks(kind, breaker, own, tasks)));
        return tasks;
    }

    /** A finding or mutant is run in the CI profile, or in another if only that has its model. */
    private void addTasks(Run.Kind kind, Breaker breaker, List<Workspace> own, List<Task> tasks) {
        for (Breaker.Target target : breaker.targets()) {
            boolean isInCi = workspaces.stream()
                    .map(Workspace::model)
                    .anyMatch(model -> model.name().equals(target.model())
                            && model.profile().equals(Model.CI));
            for (Workspace workspace : own) {
                Model model = workspace.model();
                Run run = new Run(
                        kind,
                        breaker.name(),
                        model.name(),
                        model.bounds(),
                        target.property(),
                        breaker.changes(),
                        breaker.description());
                if (model.name().equals(target.model())
                        && isInCi == options.profile.equals(Model.CI)
                        && tasks.stream().noneMatch(task -> task.run().equals(run))) {
                    tasks.add(new Task(run, workspace));
                }
            }
        }
    }

    private List<Breaker> allBreakers() {
        return breakers.values().stream().flatMap(List::stream).toList();
    }

    /** Default models are left out once a project has its own, unless they are asked for. */
    private boolean isUsual(Task task) {
        return !task.run().changes().isEmpty()
                || !task.workspace().model().isDefault()
                || folder.models().stream().noneMatch(model -> model.profile().equals(Model.CI));
    }

    private boolean matches(String wanted, Task task) {
        if (wanted.equals(DEFAULTS)) {
            return task.run().changes().isEmpty() && task.workspace().model().isDefault();
        }
        String pattern =
                Arrays.stream(wanted.split("\\*", -1)).map(Pattern::quote).collect(Collectors.joining(".*"));
        return wanted.equals(task.run().name())
                || (isUsual(task)
                        && (wanted.equals(group(task)) || task.run().name().matches(pattern)));
    }

    private static String group(Task task) {
        return switch (task.run().kind()) {
            case MODEL, EXPECTED -> "models";
            case FINDING -> "findings";
            case MUTANT -> "mutants";
        };
    }

    private void requireMatch(String wanted, List<Task> all) {
        if (!List.of("models", "findings", "mutants", DEFAULTS).contains(wanted)
                && all.stream().noneMatch(task -> matches(wanted, task))) {
            String suggestion = Spelling.suggest(
                    wanted, all.stream().map(task -> task.run().name()).toList());
            String models = all.stream()
                    .filter(task -> task.run().kind() == Run.Kind.MODEL)
                    .map(task -> task.run().name())
                    .collect(Collectors.joining(", "));
            throw new FaultException("the profile " + options.profile + " has nothing named \"" + wanted + "\"; "
                    + (suggestion != null
                            ? suggestion
                            : models.isEmpty() ? "it has no model" : "its models are " + models));
        }
    }
}
