package dev.floorplan.driver.project;

import dev.floorplan.checker.Library;
import dev.floorplan.support.FaultException;
import dev.floorplan.support.files.Archive;
import dev.floorplan.support.files.GeneratedFile;
import dev.floorplan.support.files.OutputFolder;
import dev.floorplan.support.source.SourceFile;
import dev.floorplan.support.source.SpecSources;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;

/**
 * A published spec, with the models, findings and mutants that came with it.
 *
 * @param name what messages call it
 */
public record Publication(String name, Library library, boolean hasModels) {
    static final String SPEC = "spec";
    static final String CHANGES = "changes";
    static final String MODELS = "models";

    /** Where a jar keeps the spec of an execution; empty for a jar's only spec. */
    public static String folderInJar(String execution) {
        return Archive.PUBLISHED + (execution.isEmpty() ? "" : "-" + execution);
    }

    /** What {@link #folderInJar} was given for each spec in a jar. */
    public static List<String> namesIn(Path jar) {
        return Archive.folders(jar, Archive.PUBLISHED).stream()
                .filter(suffix -> suffix.isEmpty() || suffix.startsWith("-"))
                .map(suffix -> suffix.replaceFirst("-", ""))
                .toList();
    }

    /** The spec that {@code wanted} names in a jar, or in the folder of classes that stands for it. */
    public static List<GeneratedFile> read(Coordinates wanted, Path jar) {
        List<GeneratedFile> files = Archive.read(jar, folderInJar(wanted.execution()));
        if (!files.isEmpty()) {
            return files;
        }
        List<String> others =
                namesIn(jar).stream().filter(name -> !name.isEmpty()).toList();
        throw new FaultException(
                others.isEmpty()
                        ? wanted + " holds no spec; build it with publishSpec set to true"
                        : wanted + " does not name one of that jar's specs; end it with #"
                                + String.join(" or #", others));
    }

    /** Its files are named as if they were in {@code folder}, and are written there if {@code unpack}. */
    public static Publication of(String name, List<GeneratedFile> files, Path folder, boolean unpack) {
        if (unpack) {
            OutputFolder.write(folder, files);
        }
        return new Publication(
                name,
                new Library(
                        new SpecSources(sources(files, SPEC, folder), sources(files, CHANGES, folder)),
                        folder.resolve(MODELS),
                        folder),
                files.stream()
                        .anyMatch(file -> file.path().startsWith(MODELS + "/")
                                && file.path().endsWith(".cfg")));
    }

    private static List<SourceFile> sources(List<GeneratedFile> files, String part, Path folder) {
        return files.stream()
                .filter(file -> file.path().startsWith(part + "/"))
                .sorted(Comparator.comparing(GeneratedFile::path))
                .map(file -> SourceFile.of(folder.resolve(file.path()).toString(), file.content()))
                .toList();
    }

    public SpecSources sources() {
        return library.sources();
    }
}
