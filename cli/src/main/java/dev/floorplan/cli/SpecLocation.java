package dev.floorplan.cli;

import dev.floorplan.dsl.source.SourceFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a command's spec is.
 *
 * @param folder absent for the bundled spec
 */
record SpecLocation(@Nullable Path folder) {
    static final String DESCRIPTION = "The spec's folder, or a project that has one in src/main/floorplan. "
            + "Default: the project in the current folder, or else the bundled TS 24.380 spec.";

    private static final Path SPEC = Path.of("src", "main", "floorplan");
    private static final Path MODELS = Path.of("src", "test", "tla");

    /** Follows {@link #DESCRIPTION}. */
    static SpecLocation of(@Nullable Path given) {
        if (given == null) {
            return new SpecLocation(Files.isDirectory(SPEC) ? SPEC : null);
        }
        return new SpecLocation(within(given));
    }

    /** The spec's folder if {@code folder} is a project or a checkout, or else {@code folder} itself. */
    static Path within(Path folder) {
        Path project = Bundled.isCheckout(folder) ? folder.resolve(Bundled.SPEC_PROJECT) : folder;
        return Files.isDirectory(project.resolve(SPEC)) ? project.resolve(SPEC) : folder;
    }

    boolean isBundled() {
        return folder == null;
    }

    List<SourceFile> files() {
        return folder == null ? Bundled.spec() : SourceFile.readAll(folder);
    }

    /**
     * The project around the spec, if any: the folder with its {@code src/test/tla}, {@code findings} and {@code
     * mutants}. The bundled one may be unpacked below {@code work}.
     */
    Optional<Path> project(Path work) {
        if (folder == null) {
            return Optional.of(Bundled.project(work.resolve("bundled")));
        }
        Path absolute = folder.toAbsolutePath().normalize();
        if (!absolute.endsWith(SPEC)) {
            return Optional.empty();
        }
        Path project = folder.resolve("../../..").normalize();
        Path above = project.resolve("..").normalize();
        boolean inCheckout =
                absolute.endsWith(Path.of(Bundled.SPEC_PROJECT).resolve(SPEC)) && Bundled.isCheckout(above);
        return Optional.of(inCheckout ? above.resolve(Bundled.MODEL_PROJECT) : project);
    }

    /** The hand-written models that go with the spec, if any. */
    Optional<Path> models(Path work) {
        return project(work).map(project -> project.resolve(MODELS)).filter(Files::isDirectory);
    }
}
