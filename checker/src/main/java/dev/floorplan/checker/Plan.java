package dev.floorplan.checker;

import dev.floorplan.checker.model.Breaker;
import dev.floorplan.checker.model.Model;
import dev.floorplan.support.FaultException;
import dev.floorplan.support.source.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Says which runs a check consists of. */
final class Plan {
    /**
     * A run, and its model over the spec as it is.
     *
     * @param isUnforeseen whether it must break a property, but was written for another spec or model than it now meets
     * @param fallbacks the same finding in other models, of which any may show it if this one does not
     */
    record Task(Run run, Workspace workspace, boolean isUnforeseen, List<Task> fallbacks) {
        Task(Run run, Workspace workspace, boolean isUnforeseen) {
            this(run, workspace, isUnforeseen, List.of());
        }
    }

    private static final String DEFAULTS = "defaults";

    private final CheckOptions options;
    private final Catalogue catalogue;
    private final Additions additions;
    private final List<Workspace> workspaces;

    Plan(CheckOptions options, Catalogue catalogue, Additions additions) {
        this.options = options;
        this.catalogue = catalogue;
        this.additions = additions;
        this.workspaces = catalogue.workspaces();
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

    /** The names and groups that were asked for and select nothing. */
    List<String> emptySelections() {
        List<Task> all = allTasks();
        return options.only.stream()
                .filter(wanted -> all.stream().noneMatch(task -> matches(wanted, task)))
                .toList();
    }

    /** How many hand-written models each other profile has. */
    Map<String, Long> otherProfiles() {
        return workspaces.stream()
                .map(Workspace::model)
                .filter(model -> !model.isDefault() && !model.profile().equals(options.profile))
                .collect(Collectors.groupingBy(Model::profile, TreeMap::new, Collectors.counting()));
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
                .filter(task -> !catalogue.breakers().isEmpty() && options.isQuick() && isUsual(task))
                .flatMap(task -> task.workspace().propertyNames().stream())
                .filter(name -> !broken.contains(name) && !name.startsWith("Fp_"))
                .distinct()
                .toList();
    }

    private List<Task> allTasks() {
        List<Task> tasks = new ArrayList<>();
        List<Workspace> own = workspaces.stream()
                .filter(workspace -> workspace.model().profile().equals(options.profile))
                .toList();
        for (Workspace workspace : own) {
            Model model = workspace.model();
            String name = model.name();
            tasks.add(new Task(
                    new Run(Run.Kind.MODEL, name, name, model.bounds(), null, List.of(), ""), workspace, false));
            for (String property : options.server == null ? model.expected() : List.<String>of()) {
                tasks.add(new Task(
                        new Run(Run.Kind.EXPECTED, name, name, model.bounds(), property, List.of(), ""),
                        workspace,
                        isUnforeseen(catalogue.isAsPublished(workspace))));
            }
        }
        catalogue.breakers().forEach(entry -> addTasks(entry, own, tasks));
        return tasks;
    }

    /** A finding or mutant is run in the CI profile, or in another if only that has its model. */
    private void addTasks(Catalogue.Entry entry, List<Workspace> own, List<Task> tasks) {
        Breaker breaker = entry.breaker();
        for (Breaker.Target target : breaker.targets()) {
            Predicate<Workspace> shows = workspace -> target.model().isEmpty()
                    ? workspace.holdingNames().contains(target.property())
                    : workspace.model().name().equals(target.model());
            boolean isInCi = workspaces.stream()
                    .filter(shows)
                    .anyMatch(workspace -> workspace.model().profile().equals(Model.CI));
            List<Task> ways = own.stream()
                    .filter(shows)
                    .sorted(Comparator.comparingLong(
                            workspace -> workspace.model().pinnedStates().orElse(Long.MAX_VALUE)))
                    .map(workspace -> task(entry, target, workspace))
                    .toList();
            if (!ways.isEmpty() && isInCi == options.profile.equals(Model.CI)) {
                Task first = ways.get(0);
                if (tasks.stream().noneMatch(task -> task.run().equals(first.run()))) {
                    tasks.add(new Task(
                            first.run(), first.workspace(), first.isUnforeseen(), ways.subList(1, ways.size())));
                }
            }
        }
    }

    private Task task(Catalogue.Entry entry, Breaker.Target target, Workspace workspace) {
        Breaker breaker = entry.breaker();
        Model model = workspace.model();
        return new Task(
                new Run(
                        entry.kind(),
                        breaker.name(),
                        model.name(),
                        model.bounds(),
                        target.property(),
                        breaker.changes(),
                        breaker.description()),
                workspace,
                isUnforeseen(entry.isPublished()) || (entry.isPublished() && catalogue.isReplacement(workspace)));
    }

    private boolean isUnforeseen(boolean isPublished) {
        return options.trial || (isPublished && additions.exist());
    }

    /** Default models are left out once there are others, unless they are asked for. */
    private boolean isUsual(Task task) {
        return !task.run().changes().isEmpty() || !task.workspace().model().isDefault() || defaultsStandIn();
    }

    boolean defaultsStandIn() {
        return workspaces.stream()
                .map(Workspace::model)
                .noneMatch(model -> !model.isDefault() && model.profile().equals(Model.CI));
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
