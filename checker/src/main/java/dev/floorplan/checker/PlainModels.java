package dev.floorplan.checker;

import dev.floorplan.checker.model.Mistakes;
import dev.floorplan.checker.model.Model;
import dev.floorplan.checker.model.ModelFolder;
import dev.floorplan.checker.tlc.Modules;
import dev.floorplan.generator.tla.TlaBackend;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.FaultException;
import dev.floorplan.support.files.GeneratedFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The generated TLA+ together with the hand-written models, in one folder that any TLC opens as it is. */
public record PlainModels(List<GeneratedFile> copies) {
    /**
     * Those in {@code models} and those of the library. A mistake in them is for {@code check} to fail on, so here {@code
     * warnings} only hears that they are left out.
     */
    public static PlainModels read(@Nullable Path models, @Nullable Library library, Consumer<String> warnings) {
        return new PlainModels(copies(models, library, warnings));
    }

    public List<GeneratedFile> withGenerated(Spec spec, Consumer<String> warnings) {
        Map<String, GeneratedFile> files = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        TlaBackend.generate(spec).forEach(file -> files.put(file.path(), file));
        for (GeneratedFile copy : copies) {
            if (files.putIfAbsent(copy.path(), copy) != null) {
                warnings.accept("the model's " + copy.path() + " is left out: a generated file has that name");
            }
        }
        return List.copyOf(files.values());
    }

    private static List<GeneratedFile> copies(
            @Nullable Path models, @Nullable Library library, Consumer<String> warnings) {
        Mistakes mistakes = new Mistakes();
        try {
            ModelFolder published = read(library == null ? null : library.models(), ModelFolder.EMPTY, mistakes);
            ModelFolder own = read(models, published, mistakes);
            mistakes.requireNone();
            Map<String, GeneratedFile> files = new TreeMap<>();
            own.modules().forEach(module -> files.put(module.path(), module));
            for (Model model : published.models()) {
                if (Modules.neededBy(model.module(), published.modules())
                        .equals(Modules.neededBy(model.module(), own.modules()))) {
                    files.put(model.fileName(), completed(model));
                } else {
                    warnings.accept("the published " + model.fileName() + " is left out of the generated TLA+: the"
                            + " project has a module of its own in place of one that it reads");
                }
            }
            own.models().forEach(model -> files.put(model.fileName(), completed(model)));
            return List.copyOf(files.values());
        } catch (FaultException e) {
            warnings.accept("the models are left out of the generated TLA+, because " + e.getMessage());
            return List.of();
        }
    }

    private static ModelFolder read(@Nullable Path folder, ModelFolder library, Mistakes mistakes) {
        return folder == null || !Files.isDirectory(folder)
                ? library.withoutModels()
                : ModelFolder.read(folder, library, mistakes);
    }

    private static GeneratedFile completed(Model model) {
        return new GeneratedFile(model.fileName(), model.config().completed());
    }
}
