package dev.floorplan.cli;

import static java.util.Objects.requireNonNull;

import dev.floorplan.checker.Library;
import dev.floorplan.driver.project.Coordinates;
import dev.floorplan.driver.project.Project;
import dev.floorplan.driver.project.Publication;
import dev.floorplan.driver.project.Shipped;
import dev.floorplan.mcptt.MessageCodec;
import dev.floorplan.support.FaultException;
import dev.floorplan.support.files.Archive;
import dev.floorplan.support.files.Fingerprint;
import dev.floorplan.support.files.GeneratedFile;
import dev.floorplan.support.source.SourceFile;
import dev.floorplan.support.source.SpecSources;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The TS 24.380 spec and its models. Run from a checkout, they are the checkout's files, so that an edit counts at once
 * and errors point at real files. Otherwise they are those that the runtime in the jar was published with.
 */
final class Bundled implements Shipped {
    private static final String SPEC_PROJECT = "generated-runtime";
    private static final String MODEL_PROJECT = "specs-tla";
    private static final String ARTIFACT = "dev.floorplan:floorplan-generated-runtime:";
    private static final String NAME = "the bundled TS 24.380";

    /** The models are unpacked below {@code work}, if that is given. */
    Project project(@Nullable Path work) {
        return launchersCheckout()
                .orElseGet(() -> Project.of(Publication.of(
                        NAME, inJar(), work == null ? Path.of("bundled") : work.resolve("bundled"), work != null)));
    }

    @Override
    public Optional<Publication> artifact(Coordinates wanted, Path folder, boolean unpack) {
        String name = wanted + " (the bundled copy)";
        if (wanted.toString().equals(ARTIFACT + wanted.version()) && Edition.RELEASES.contains(wanted.version())) {
            Publication earlier = new Edition(wanted.version()).publication(folder, unpack);
            return Optional.of(new Publication(name, earlier.library(), earlier.hasModels()));
        }
        return wanted.toString().equals(ARTIFACT + Main.version())
                ? launchersCheckout()
                        .map(checkout -> published(name, checkout))
                        .or(() -> Optional.of(Publication.of(name, inJar(), folder, unpack)))
                : Optional.empty();
    }

    /** A checkout of Floorplan keeps the spec and its models in two projects. */
    @Override
    public Optional<Project> checkout(Path folder) {
        Path root = folder.toAbsolutePath().normalize().endsWith(SPEC_PROJECT)
                ? folder.resolve("..").normalize()
                : folder;
        Path checks = root.resolve(MODEL_PROJECT);
        return Files.isDirectory(root.resolve(SPEC_PROJECT)) && Files.isDirectory(checks)
                ? Optional.of(Project.of(root.resolve(SPEC_PROJECT).resolve(Project.SPEC))
                        .checkedBy(checks.resolve(Project.MODELS), checks)
                        .in(root))
                : Optional.empty();
    }

    /** To a change, a checkout is what the published spec is to a vendor. */
    Project asBaseOfChanges(Project project) {
        Path root = project.root();
        return root != null && checkout(root).equals(Optional.of(project))
                ? Project.of(published(project.description(), project)).in(root)
                : project;
    }

    /** The edition in place of the bundled spec, be that the whole project or what it builds on. */
    Project inEdition(Project project, Edition edition, Path work, boolean unpack) {
        Project standing = asBaseOfChanges(project);
        Publication base = standing.base();
        boolean isCheckout = !standing.equals(project);
        if (base == null
                || !(isCheckout || base.name().equals(NAME) || base.name().startsWith(ARTIFACT))) {
            throw new FaultException("--edition is for the bundled spec, and this one is " + project.description());
        }
        return standing.on(edition.publication(edition.folderIn(work), unpack));
    }

    /** What the runtime on the class path was generated from. */
    static SpecSources compiledIn() {
        return Publication.of("", inJar(), Path.of(""), false).sources();
    }

    /** Whether the runtime on the class path was generated from just these sources. */
    static boolean isCompiledIn(SpecSources sources) {
        SpecSources own = compiledIn();
        return sources.all().stream().allMatch(file -> file.problem() == null)
                && texts(sources.files()).equals(texts(own.files()))
                && texts(sources.changes()).equals(texts(own.changes()));
    }

    private static List<String> texts(List<SourceFile> files) {
        return files.stream().map(SourceFile::text).toList();
    }

    private static Publication published(String name, Project checkout) {
        return new Publication(
                name,
                new Library(checkout.sources(), requireNonNull(checkout.models()), requireNonNull(checkout.breakers())),
                true);
    }

    private static List<GeneratedFile> inJar() {
        return Archive.read(Fingerprint.codeSource(MessageCodec.class), Archive.PUBLISHED);
    }

    private Optional<Project> launchersCheckout() {
        return Optional.ofNullable(System.getProperty("floorplan.root"))
                .flatMap(root -> checkout(Path.of(root).toAbsolutePath().normalize()));
    }
}
