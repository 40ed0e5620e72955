package dev.floorplan.checker.model;

import dev.floorplan.checker.tlc.Modules;
import dev.floorplan.ir.Location;
import dev.floorplan.support.FaultException;
import dev.floorplan.support.files.GeneratedFile;
import dev.floorplan.support.source.SourceFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The hand-written models of a project, of every profile.
 *
 * @param sources the {@code .tla} files that the models may read, by module
 */
public record ModelFolder(Map<String, SourceFile> sources, List<Model> models) {
    public static final ModelFolder EMPTY = new ModelFolder(Map.of(), List.of());

    private static final String CONFIG = ".cfg";
    private static final Pattern HEADING = Pattern.compile("----\\s*MODULE");

    /**
     * Reads a folder on its own.
     *
     * @throws FaultException with every mistake
     */
    public static ModelFolder read(Path folder) {
        Mistakes mistakes = new Mistakes();
        ModelFolder read = read(folder, EMPTY, mistakes);
        mistakes.requireNone();
        return read;
    }

    /** Its models may also read the modules of {@code library}, unless it has its own of the same name. */
    public static ModelFolder read(Path folder, ModelFolder library, Mistakes mistakes) {
        if (!Files.isDirectory(folder)) {
            throw new FaultException("there is no folder " + folder + " to take models from");
        }
        Map<String, SourceFile> sources = new TreeMap<>(library.sources);
        Map<String, Map<String, List<Remark>>> comments = new HashMap<>();
        Set<String> modules = new HashSet<>();
        for (SourceFile file : mistakes.readAll(folder, Modules.EXTENSION)) {
            String name = start(file).fileName();
            String module = name.substring(0, name.length() - Modules.EXTENSION.length());
            if (!modules.add(module)) {
                mistakes.add(start(file), "another file in this folder is the module " + module + " too", null);
            }
            sources.put(module, file);
        }
        sources.forEach(
                (module, file) -> comments.put(module + Modules.EXTENSION, Definitions.commentsIn(file, mistakes)));
        ModelFolder read = new ModelFolder(sources, new ArrayList<>());
        Set<List<String>> names = new HashSet<>();
        for (SourceFile file : mistakes.readAll(folder, CONFIG)) {
            Matcher name = Model.FILE_NAME.matcher(start(file).fileName());
            if (!name.matches()) {
                mistakes.add(
                        start(file),
                        "this is no model's name",
                        "use Module.cfg, Module-variant.cfg or Module.profile.cfg");
            } else if (!sources.containsKey(name.group(1))) {
                mistakes.unknown(
                        start(file),
                        "there is no " + name.group(1) + ".tla beside this model",
                        name.group(1),
                        sources.keySet());
            } else {
                Map<String, List<Remark>> own = new HashMap<>();
                Modules.neededBy(name.group(1), read.modules())
                        .forEach(module -> read.requireHeading(module, mistakes));
                Modules.visibleIn(name.group(1), read.modules())
                        .forEach(module -> own.putAll(comments.getOrDefault(module.path(), Map.of())));
                Model model = Model.of(name, file, own, false);
                read.models.add(model);
                if (!names.add(List.of(model.name(), model.profile()))) {
                    mistakes.add(
                            start(file),
                            "the profile " + model.profile() + " already has a model " + model.name(),
                            null);
                }
            }
        }
        read.models.sort(Comparator.comparing(Model::name));
        return read;
    }

    /** The default models among the generated files. */
    public static List<Model> defaults(List<GeneratedFile> generated) {
        List<Model> models = new ArrayList<>();
        for (GeneratedFile file : generated) {
            Matcher name = Model.FILE_NAME.matcher(file.path());
            if (name.matches()) {
                models.add(Model.of(name, SourceFile.of(file.path(), file.content()), Map.of(), true));
            }
        }
        return models;
    }

    public static List<Remark> witnessesIn(SourceFile module) {
        return Remark.inTla(module).stream()
                .filter(remark -> remark.tag().equals(Definitions.WITNESS))
                .toList();
    }

    public ModelFolder withoutModels() {
        return new ModelFolder(sources, List.of());
    }

    public List<GeneratedFile> modules() {
        return sources.entrySet().stream()
                .map(module -> new GeneratedFile(
                        module.getKey() + Modules.EXTENSION, module.getValue().text()))
                .toList();
    }

    /** A module that hid a generated one would have the check pass on something other than the spec. */
    public void requireDistinctFrom(List<GeneratedFile> generated, Mistakes mistakes) {
        sources.forEach((module, file) -> {
            if (module.startsWith("Fp_")
                    || generated.stream()
                            .anyMatch(other -> other.path().equalsIgnoreCase(module + Modules.EXTENSION))) {
                mistakes.add(start(file), "the name " + module + " is kept for a generated module", "rename this one");
            }
        });
    }

    /** TLC's parser fails on such a file without naming it. */
    private void requireHeading(GeneratedFile module, Mistakes mistakes) {
        String name = module.path().replace(Modules.EXTENSION, "");
        SourceFile file = sources.get(name);
        if (file != null
                && file.problem() == null
                && !HEADING.matcher(file.text()).find()) {
            mistakes.add(start(file), "this file holds no module", "begin it with ---- MODULE " + name + " ----");
        }
    }

    public static Location start(SourceFile file) {
        return new Location(file.name(), 1, 1, 0);
    }
}
