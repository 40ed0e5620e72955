package dev.floorplan.checker;

import dev.floorplan.checker.model.Breaker;
import dev.floorplan.checker.model.Mistakes;
import dev.floorplan.checker.model.Model;
import dev.floorplan.checker.model.ModelFolder;
import dev.floorplan.support.source.SourceFile;
import dev.floorplan.support.source.SpecSources;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Every model, finding and mutant that a check may run: the project's own, the library's, and the default models. */
final class Catalogue {
    /** A finding or mutant. A copy of a published one counts as published. */
    record Entry(Run.Kind kind, Breaker breaker, boolean isPublished) {}

    private final Mistakes mistakes = new Mistakes();
    private final List<Workspace> workspaces = new ArrayList<>();
    private final List<Entry> breakers = new ArrayList<>();
    private final Map<String, SourceFile> publishedModules;
    private final Map<String, SourceFile> ownModules = new TreeMap<>();
    private final List<String> warnings = new ArrayList<>();

    /** Published models whose place is taken by one that is the same, or by one that differs. */
    private final List<Model> copies = new ArrayList<>();

    private final List<Model> replacements = new ArrayList<>();

    /**
     * Reads them.
     *
     * @throws dev.floorplan.support.FaultException with every mistake
     */
    Catalogue(CheckOptions options, SpecVariant spec, SpecSources sources) {
        Library library = options.library;
        ModelFolder published = library == null || !Files.isDirectory(library.models())
                ? ModelFolder.EMPTY
                : ModelFolder.read(library.models(), ModelFolder.EMPTY, mistakes);
        ModelFolder own = options.models == null
                ? published.withoutModels()
                : ModelFolder.read(options.models, published, mistakes);
        publishedModules = published.sources();
        // An unedited copy of a published module is the library's to answer for.
        own.sources().forEach((name, file) -> {
            SourceFile original = publishedModules.get(name);
            if (original == null || !original.text().equals(file.text())) {
                ownModules.put(name, file);
            }
        });
        own.requireDistinctFrom(spec.files(), mistakes);
        own.models().forEach(model -> workspaces.add(Workspace.of(model, own, spec, false)));
        published.models().forEach(model -> addPublished(Workspace.of(model, published, spec, true)));
        workspaces.sort(Comparator.comparing(workspace -> workspace.model().name()));
        ModelFolder.defaults(spec.files()).forEach(model -> workspaces.add(Workspace.of(model, own, spec, false)));
        if (!replacements.isEmpty()) {
            warnings.add(
                    0,
                    "the project's own models take the place of published ones that differ from them: "
                            + String.join(
                                    ", ",
                                    replacements.stream().map(Model::fileName).toList())
                            + "; rename or remove them to run the published ones");
        }
        if (!options.modelsOnly) {
            addBreakers(Run.Kind.FINDING, "findings", options.breakers, library);
            addBreakers(Run.Kind.MUTANT, "mutants", options.breakers, library);
        }
        Map<String, List<String>> holding = validate();
        if (!options.modelsOnly) {
            boolean hasWrittenModels =
                    workspaces.stream().anyMatch(workspace -> !workspace.model().isDefault());
            RepairFindings repairs = new RepairFindings(sources, Additions.of(sources, library), options);
            breakers.addAll(0, repairs.of(spec.claims(), holding, hasWrittenModels, mistakes, warnings));
        }
        mistakes.requireNone();
    }

    List<Workspace> workspaces() {
        return workspaces;
    }

    List<Entry> breakers() {
        return breakers;
    }

    Map<String, SourceFile> ownModules() {
        return ownModules;
    }

    boolean isPublishedModule(String name) {
        return publishedModules.containsKey(name);
    }

    /** All that were read. */
    List<SourceFile> files() {
        return mistakes.files();
    }

    List<String> warnings() {
        return warnings;
    }

    /** Whether it is the library's model, or a copy. */
    boolean isAsPublished(Workspace workspace) {
        return workspace.isPublished() || copies.contains(workspace.model());
    }

    /** Whether it has taken the place of a published model that differs from it. */
    boolean isReplacement(Workspace workspace) {
        return replacements.contains(workspace.model());
    }

    private void addPublished(Workspace published) {
        Model model = published.model();
        Workspace own = workspaces.stream()
                .filter(other -> other.model().name().equals(model.name())
                        && other.model().profile().equals(model.profile()))
                .findFirst()
                .orElse(null);
        if (own == null) {
            workspaces.add(published);
        } else if (own.model().file().text().equals(model.file().text())
                && own.modules().equals(published.modules())) {
            copies.add(own.model());
        } else {
            replacements.add(own.model());
            List<String> lost = new ArrayList<>(published.holdingNames());
            lost.removeAll(own.holdingNames());
            if (!lost.isEmpty()) {
                warnings.add(own.model().file().name() + " does not show that " + String.join(", ", lost)
                        + (lost.size() == 1 ? " holds" : " hold") + ", as the published model of that name does");
            }
        }
    }

    private void addBreakers(Run.Kind kind, String folder, @Nullable Path project, @Nullable Library library) {
        Map<String, Entry> byName = new TreeMap<>();
        if (library != null) {
            Breaker.readAll(library.breakers().resolve(folder), mistakes)
                    .forEach(breaker -> byName.put(breaker.name(), new Entry(kind, breaker, true)));
        }
        Set<String> replaced = new TreeSet<>();
        for (Breaker own : project == null ? List.<Breaker>of() : Breaker.readAll(project.resolve(folder), mistakes)) {
            Optional<Entry> published = Optional.ofNullable(byName.get(own.name()));
            boolean isCopy = published
                    .filter(other -> Additions.texts(other.breaker().changes()).equals(Additions.texts(own.changes())))
                    .isPresent();
            if (published.isPresent() && !isCopy) {
                replaced.add(own.name());
            }
            byName.put(own.name(), new Entry(kind, own, isCopy));
        }
        breakers.addAll(byName.values());
        if (!replaced.isEmpty()) {
            warnings.add("the project's own " + folder + " take the place of published ones that differ from them: "
                    + String.join(", ", replaced) + "; rename or remove them to run the published ones");
        }
    }

    /** Gives the properties that hold in each model. */
    private Map<String, List<String>> validate() {
        Map<String, List<String>> holding = new TreeMap<>();
        for (Workspace workspace : workspaces) {
            Model model = workspace.model();
            model.validate(workspace.propertyNames(), mistakes);
            if (!holding.containsKey(model.name()) || model.profile().equals(Model.CI)) {
                holding.put(model.name(), workspace.holdingNames());
            }
        }
        Breaker.requireTargets(breakers.stream().map(Entry::breaker).toList(), mistakes);
        // A published one may name what the project has since taken away. Its run says so.
        breakers.forEach(entry -> entry.breaker().targets().stream()
                .filter(target -> !entry.isPublished() || !holding.containsKey(target.model()))
                .forEach(target -> target.validate(holding, mistakes)));
        return holding;
    }
}
