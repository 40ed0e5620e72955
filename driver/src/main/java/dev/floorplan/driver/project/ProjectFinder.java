package dev.floorplan.driver.project;

import dev.floorplan.support.FaultException;
import dev.floorplan.support.source.SourceFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the spec that a place in the file system belongs to, for the command line and the language server.
 *
 * @param work where published specs are unpacked; absent for the project's own work folder
 */
public record ProjectFinder(
        Shipped shipped, Purpose purpose, @Nullable Path work, Consumer<String> warnings) {
    public enum Purpose {
        /** Nothing is written, and a published spec's models are not at hand. */
        READ,
        CHECK,
        EDIT
    }

    /** A project's folder, the spec's folder of a project, or else just the files there. */
    public Project named(Path given) {
        if (!Files.isDirectory(given)) {
            return Project.of(given);
        }
        for (Path folder : Folders.upFrom(given)) {
            boolean isRoot = Folders.same(folder, given);
            Optional<Project> checkout = shipped.checkout(folder);
            if (checkout.isPresent()) {
                return checkout.filter(found -> isRoot || isSpecOf(found, given))
                        .orElse(Project.of(given));
            }
            PomProjects projects = projectsIn(folder);
            if (projects != null) {
                boolean belongs = projects.specs().stream()
                        .anyMatch(execution -> Folders.same(execution.spec().folder(), given));
                return isRoot || belongs ? projects.at(given) : Project.of(given);
            }
        }
        return Project.of(given);
    }

    /** The spec that a file or folder is a part of, or that a change there is meant for. */
    public Optional<Project> around(Path place) {
        Path start = place.toString().isEmpty() || Files.isDirectory(place)
                ? place
                : place.resolve("..").normalize();
        if (!Files.isDirectory(start.toAbsolutePath()) && !start.isAbsolute()) {
            throw new FaultException("cannot find the current folder, " + start.toAbsolutePath()
                    + "; if its name is not ASCII, use a locale that can spell it, as in LC_ALL=C.UTF-8");
        }
        List<SourceFile> here = Folders.files(start);
        Path loose = null;
        for (Path folder : Folders.upFrom(start)) {
            Optional<Project> checkout = shipped.checkout(folder);
            PomProjects projects = checkout.isPresent() ? null : projectsIn(folder);
            Path own = loose;
            if (checkout.isPresent() && (own == null || isPartOf(checkout.get().specFolder(), own))) {
                return checkout;
            } else if (projects != null
                    && (own == null
                            || projects.specs().stream()
                                    .anyMatch(each -> isPartOf(each.spec().folder(), own)))) {
                return Optional.of(projects.at(place));
            } else if (checkout.isPresent() || projects != null) {
                break;
            } else if (loose == null && !here.isEmpty() && Folders.declaresProtocol(folder)) {
                loose = folder;
            }
        }
        return Optional.ofNullable(loose).or(() -> withoutProtocol(start, here)).map(Project::of);
    }

    /** For a folder that is in no project, and below no {@code protocol}. */
    private Optional<Path> withoutProtocol(Path start, List<SourceFile> here) {
        if (!here.stream().allMatch(SourceFile::isChange)) {
            return Optional.of(start);
        }
        List<Path> below = specsIn(start);
        // As with spec/ and changes/ side by side.
        List<Path> beside =
                below.isEmpty() && !here.isEmpty() ? specsIn(start.resolve("..").normalize()) : below;
        if (beside.size() == 1 && (!here.isEmpty() || Files.isDirectory(start.resolve("changes")))) {
            return Optional.of(beside.get(0));
        }
        Stream.of(
                        beside.stream(),
                        Folders.children(start).stream()
                                .filter(child -> Files.isDirectory(child.resolve(Project.SPEC))),
                        Folders.upFrom(start).stream().filter(Folders::declaresProtocol))
                .flatMap(folders -> folders)
                .findFirst()
                .ifPresent(other -> warnings.accept("the spec in " + other + " is not read unless you name it"));
        return Optional.empty();
    }

    private static List<Path> specsIn(Path folder) {
        return Folders.children(folder).stream()
                .filter(child -> Files.isDirectory(child) && Folders.declaresProtocol(child))
                .toList();
    }

    private @Nullable PomProjects projectsIn(Path folder) {
        Path file = folder.resolve(Pom.FILE);
        Pom pom;
        try {
            pom = Files.isRegularFile(file) ? Pom.read(folder) : Pom.none(folder);
        } catch (FaultException e) {
            if (Files.isDirectory(folder.resolve(Project.SPEC))
                    || Files.isDirectory(folder.resolve("changes"))
                    || SourceFile.read(file).text().matches("(?s).*(floorplan-maven-plugin|<floorplan\\.spec).*")) {
                throw e;
            }
            // Nothing here speaks of Floorplan, and somebody else's project must not stop a command.
            warnings.accept(String.valueOf(e.getMessage()));
            return null;
        }
        PomProjects projects = new PomProjects(folder, pom, this);
        return projects.isProject() ? projects : null;
    }

    Path workFor(Path root) {
        return work == null ? root.resolve(Project.WORK) : work;
    }

    private static boolean isSpecOf(Project project, Path folder) {
        return project.specFolder() != null && Folders.same(project.specFolder(), folder);
    }

    private static boolean isPartOf(@Nullable Path specFolder, Path folder) {
        return specFolder != null && Folders.holds(specFolder, folder);
    }
}
