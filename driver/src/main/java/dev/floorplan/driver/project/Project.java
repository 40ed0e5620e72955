package dev.floorplan.driver.project;

import dev.floorplan.checker.CheckOptions;
import dev.floorplan.checker.PlainModels;
import dev.floorplan.driver.Output;
import dev.floorplan.support.FaultException;
import dev.floorplan.support.source.LeftOut;
import dev.floorplan.support.source.SourceFile;
import dev.floorplan.support.source.SpecSources;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A spec as a build reads it, with its checks.
 *
 * @param root the project's folder; absent for a spec that is in none
 * @param base the published spec that it builds on
 * @param specFolder its own {@code .floor} files; beside a base it need not exist
 * @param changes those that the project has adopted
 * @param trials those that a command line adds
 * @param breakers the folder that holds its {@code findings} and {@code mutants}
 * @param leftOut the repairs that the project does without
 * @param triedWithout those that a command line leaves out as well
 */
public record Project(
        @Nullable Path root,
        @Nullable Publication base,
        @Nullable Path specFolder,
        List<Path> changes,
        List<Path> trials,
        @Nullable Path models,
        @Nullable Path breakers,
        boolean requireFired,
        LeftOut leftOut,
        LeftOut triedWithout) {
    public static final Path SPEC = Path.of("src", "main", "floorplan");
    public static final Path MODELS = Path.of("src", "test", "tla");
    public static final Path WORK = Path.of("target", "floorplan");

    public static Project of(Publication base) {
        return new Project(null, base, null, List.of(), List.of(), null, null, false, LeftOut.NONE, LeftOut.NONE);
    }

    /** Just the files of a folder. */
    public static Project of(Path specFolder) {
        return new Project(null, null, specFolder, List.of(), List.of(), null, null, false, LeftOut.NONE, LeftOut.NONE);
    }

    /** The folder given, or else the usual one of {@code modelProject} if it has one. */
    public static @Nullable Path modelsOf(Path modelProject, @Nullable Path given) {
        if (!Files.isDirectory(modelProject)) {
            throw new FaultException(
                    "there is no folder " + modelProject + " to take models, findings and mutants from");
        }
        return given != null || !Files.exists(modelProject.resolve(MODELS)) ? given : modelProject.resolve(MODELS);
    }

    /** A change that the project has already is not applied again. */
    public Project trying(List<Path> more) {
        List<Path> all = Stream.concat(trials.stream(), more.stream().filter(change -> !isAmong(change, changes)))
                .toList();
        return new Project(root, base, specFolder, changes, all, models, breakers, requireFired, leftOut, triedWithout);
    }

    public Project without(List<Path> dropped) {
        List<Path> kept =
                changes.stream().filter(change -> !isAmong(change, dropped)).toList();
        return new Project(root, base, specFolder, kept, trials, models, breakers, requireFired, leftOut, triedWithout);
    }

    public Project tryingWithout(LeftOut more) {
        LeftOut all = triedWithout.and(more.except(leftOut));
        return new Project(root, base, specFolder, changes, trials, models, breakers, requireFired, leftOut, all);
    }

    /** With repairs that the project does without. */
    public Project keeping(LeftOut kept) {
        LeftOut rest = leftOut.except(kept);
        return new Project(root, base, specFolder, changes, trials, models, breakers, requireFired, rest, triedWithout);
    }

    public Project in(Path folder) {
        return new Project(
                folder, base, specFolder, changes, trials, models, breakers, requireFired, leftOut, triedWithout);
    }

    public Project on(Publication otherBase) {
        return new Project(
                root, otherBase, specFolder, changes, trials, models, breakers, requireFired, leftOut, triedWithout);
    }

    public Project checkedBy(@Nullable Path otherModels, @Nullable Path otherBreakers) {
        return new Project(
                root,
                base,
                specFolder,
                changes,
                trials,
                otherModels,
                otherBreakers,
                requireFired,
                leftOut,
                triedWithout);
    }

    public SpecSources sources() {
        return allLeftOut().from(repaired());
    }

    private LeftOut allLeftOut() {
        return leftOut.and(triedWithout);
    }

    private SpecSources repaired() {
        SpecSources published = base == null ? new SpecSources(List.of(), List.of()) : base.sources();
        // -Dfloorplan.changes reaches every module of a reactor, so the artifact may already have the change.
        List<String> applied =
                published.changes().stream().map(SourceFile::text).toList();
        return new SpecSources(
                        Stream.concat(published.files().stream(), ownFiles().stream())
                                .toList(),
                        published.changes())
                .withChanges(allChanges().stream()
                        .map(SourceFile::read)
                        .filter(change -> !applied.contains(change.text()))
                        .toList());
    }

    public boolean hasModels() {
        return models != null || (base != null && base.hasModels());
    }

    public CheckOptions applyTo(CheckOptions options) {
        if (!allLeftOut().isEmpty()) {
            // The wording has many faults, and the first that TLC meets would hide the others.
            options.exhaustive(true);
        }
        return options.models(models)
                .breakers(breakers)
                .library(base == null ? null : base.library())
                .trial(!trials.isEmpty() || !triedWithout.isEmpty());
    }

    /** The generated TLA+ with the models beside it, for any TLC to open. */
    public Output tla(Path folder, Consumer<String> warnings) {
        boolean isOwnFolder = models != null
                && models.toAbsolutePath()
                        .normalize()
                        .equals(folder.toAbsolutePath().normalize());
        PlainModels plain = isOwnFolder
                ? new PlainModels(List.of())
                : PlainModels.read(models, base == null ? null : base.library(), warnings);
        List<String> inputs = new ArrayList<>(List.of("tla"));
        plain.copies().forEach(file -> inputs.addAll(List.of(file.path(), file.content())));
        return new Output(folder, inputs, spec -> plain.withGenerated(spec, warnings));
    }

    /** Such as "src/main/floorplan, changed by changes/lease.floor". */
    public String description() {
        List<String> parts = new ArrayList<>();
        if (base != null) {
            parts.add(base.name());
        }
        if (specFolder != null && (base == null || !ownFiles().isEmpty())) {
            parts.add(Folders.shown(specFolder));
        }
        return String.join(" and ", parts)
                + (allChanges().isEmpty()
                        ? ""
                        : allChanges().stream()
                                .map(Path::toString)
                                .collect(Collectors.joining(", ", ", changed by ", "")))
                + (allLeftOut().isEmpty() ? "" : ", " + allLeftOut().description(repaired()));
    }

    /** What a check of this project leaves out, though its reader may think otherwise. */
    public List<String> doubts() {
        List<String> doubts = new ArrayList<>();
        if (base != null && !base.hasModels()) {
            doubts.add(base.name() + " carries no models, so "
                    + (models == null ? "only each node's default model is run" : "only this project's own are run"));
        }
        Stream.concat(Stream.ofNullable(root).map(folder -> folder.resolve("changes")), changeFolders())
                .filter(Files::isDirectory)
                .flatMap(folder -> Folders.files(folder).stream())
                .filter(file -> file.isChange() && !isAmong(file, allChanges()) && !isTakenIn(file))
                .map(file -> file.name() + " is not applied, and so not checked; list it under the plugin's changes")
                .distinct()
                .forEach(doubts::add);
        return doubts;
    }

    /** A check that stops early must not leave the last one's pass for a CI server to find. */
    public static void forgetVerdict(Path work) throws IOException {
        Path verdict = new CheckOptions(work).folder().resolve("junit.xml");
        if (Files.isRegularFile(verdict)) {
            Files.delete(verdict);
        }
    }

    private Stream<Path> changeFolders() {
        return changes.stream().map(Path::getParent).filter(Objects::nonNull);
    }

    /** As a finding, a mutant or a part of the spec. */
    private boolean isTakenIn(SourceFile file) {
        Stream<Path> faults = Stream.ofNullable(breakers)
                .flatMap(folder -> Stream.of(folder.resolve("findings"), folder.resolve("mutants")));
        return Stream.concat(faults, Stream.ofNullable(specFolder))
                .anyMatch(folder -> Folders.holds(folder, Path.of(file.name())));
    }

    private List<Path> allChanges() {
        return Stream.concat(changes.stream(), trials.stream()).toList();
    }

    private List<SourceFile> ownFiles() {
        if (specFolder == null) {
            return List.of();
        }
        // A missing or empty folder is read as one faulty file, but beside a base it is no fault.
        boolean mayBeEmpty = base != null
                && (!Files.exists(specFolder) || specFolder.toFile().list() != null);
        return SourceFile.readAll(specFolder).stream()
                .filter(file -> !(mayBeEmpty && file.name().equals(specFolder.toString())))
                .filter(file -> !isAmong(file, allChanges()))
                .toList();
    }

    /** By name, since the locale may be unable to turn a name back into a path. */
    private static boolean isAmong(SourceFile file, List<Path> paths) {
        return paths.stream().anyMatch(path -> identity(path.toString()).equals(identity(file.name())));
    }

    private static String identity(String name) {
        return new File(name).toURI().normalize().toString();
    }

    private static boolean isAmong(Path change, List<Path> others) {
        SourceFile file = SourceFile.read(change);
        return file.problem() == null
                && others.stream()
                        .anyMatch(other -> SourceFile.read(other).text().equals(file.text()));
    }
}
