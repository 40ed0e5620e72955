package dev.floorplan.cli;

import dev.floorplan.dsl.source.SourceFile;
import dev.floorplan.generator.GeneratedFile;
import dev.floorplan.pipeline.Archive;
import dev.floorplan.pipeline.Fingerprint;
import dev.floorplan.pipeline.OutputFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The TS 24.380 spec and its models. Run from a checkout, they are the checkout's files, so that an edit counts at once
 * and errors point at real files. Otherwise they are the copies in the jar.
 */
final class Bundled {
    static final String SPEC_PROJECT = "generated-runtime";
    static final String MODEL_PROJECT = "specs-tla";

    private Bundled() {}

    /** Whether this is a checkout of Floorplan, which keeps the spec and its models in two projects. */
    static boolean isCheckout(Path folder) {
        return Files.isDirectory(folder.resolve(SPEC_PROJECT)) && Files.isDirectory(folder.resolve(MODEL_PROJECT));
    }

    static boolean runsFromCheckout() {
        return inCheckout(MODEL_PROJECT).isPresent();
    }

    static List<SourceFile> spec() {
        return inCheckout(SPEC_PROJECT + "/src/main/floorplan")
                .map(SourceFile::readAll)
                .orElseGet(() -> resources(Archive.PUBLISHED + "/spec").stream()
                        .map(file -> SourceFile.of("bundled/" + file.path(), file.content()))
                        .toList());
    }

    /** The project of the models, findings and mutants, which is {@code unpackTo} unless there is a checkout. */
    static Path project(Path unpackTo) {
        return inCheckout(MODEL_PROJECT)
                .orElseGet(() -> OutputFolder.write(unpackTo, resources("dev/floorplan/cli/bundled"))
                        .folder());
    }

    private static List<GeneratedFile> resources(String folder) {
        return Archive.read(Fingerprint.codeSource(Bundled.class), folder);
    }

    private static Optional<Path> inCheckout(String folder) {
        Path here = Path.of("").toAbsolutePath();
        return Optional.ofNullable(System.getProperty("floorplan.root"))
                .map(root -> Path.of(root, folder).toAbsolutePath().normalize())
                .filter(Files::isDirectory)
                .map(path -> path.startsWith(here) && !path.equals(here) ? here.relativize(path) : path);
    }
}
