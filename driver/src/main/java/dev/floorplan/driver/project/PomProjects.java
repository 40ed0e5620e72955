package dev.floorplan.driver.project;

import dev.floorplan.support.FaultException;
import dev.floorplan.support.files.Archive;
import dev.floorplan.support.files.GeneratedFile;
import dev.floorplan.support.source.LeftOut;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The specs that a project's POM names, for a front that runs without Maven. */
record PomProjects(Path root, Pom pom, ProjectFinder finder) {
    private static final List<String> READ = List.of(
            "specDirectory",
            "specArtifact",
            "changes",
            "without",
            "literal",
            "modelDirectory",
            "modelProject",
            "requireFired");

    /** One execution for each spec: those that are generated, or else those that are checked. */
    List<Execution> specs() {
        Executions module = pom.executions();
        List<Execution> all = Stream.of(module.running("generate"), module.bound(), List.of(module.direct()))
                .filter(executions -> !executions.isEmpty())
                .findFirst()
                .orElseThrow();
        List<Execution> distinct = new ArrayList<>();
        for (Execution execution : all) {
            if (distinct.stream().noneMatch(other -> other.spec().equals(execution.spec()))) {
                distinct.add(execution);
            }
        }
        return distinct;
    }

    boolean isProject() {
        return pom.executions().declared()
                || Files.isDirectory(root.resolve(Project.SPEC))
                || Stream.of("specDirectory", "specArtifact")
                        .anyMatch(name -> pom.executions().direct().text(name).isPresent());
    }

    /** Of several specs, the one that {@code place} is a part of. */
    Project at(Path place) {
        List<Execution> specs = specs();
        List<Execution> near = specs.stream()
                .filter(execution -> specs.size() == 1
                        || Folders.holds(execution.spec().folder(), place)
                        || execution.spec().changes().stream().anyMatch(change -> Folders.same(change, place)))
                .toList();
        if (near.size() != 1) {
            throw new FaultException(file() + " names several specs; name the folder of one, or use Maven: "
                    + specs.stream()
                            .map(each -> each.spec().folder() + " (execution " + each.id() + ")")
                            .collect(Collectors.joining(", ")));
        }
        return project(near.get(0));
    }

    private Project project(Execution execution) {
        Executions module = pom.executions();
        Execution checking = module.checking(execution);
        Consumer<String> warn = warning -> finder.warnings().accept(file() + ": " + warning);
        requireResolved(execution);
        requireResolved(checking);
        Stream.of(execution, checking)
                .flatMap(each -> Parameters.review(module, each).stream())
                .distinct()
                .forEach(warn);
        module.running("check").stream()
                .filter(other -> other.spec().folder().equals(execution.spec().folder())
                        && !(other.spec().equals(execution.spec())
                                && other.path("modelDirectory").equals(checking.path("modelDirectory"))))
                .forEach(other -> warn.accept(
                        "the execution " + other.id() + " has other changes or models, which only Maven checks"));
        Execution.Spec spec = execution.spec();
        if (spec.artifact() == null && !Files.exists(spec.folder())) {
            List<String> modules = pom.model().getModules();
            throw new FaultException("the project of " + file() + " has no spec in " + spec.folder()
                    + (modules.isEmpty() ? "" : "; name one of its modules: " + String.join(", ", modules)));
        }
        Path modelProject = checking.path("modelProject").orElse(root);
        return new Project(
                root,
                spec.artifact() == null ? null : published(Coordinates.parse(spec.artifact(), pom.model())),
                spec.folder(),
                spec.changes(),
                List.of(),
                Project.modelsOf(modelProject, checking.path("modelDirectory").orElse(null)),
                modelProject,
                checking.isOn("requireFired"),
                spec.leftOut(),
                LeftOut.NONE);
    }

    private void requireResolved(Execution execution) {
        for (String parameter : READ) {
            for (String value : execution.values(parameter)) {
                if (value.contains("${")) {
                    throw new FaultException(file() + " sets " + parameter + " to " + value
                            + ", whose value only a build knows; define the property in the POM, or use Maven");
                }
            }
        }
    }

    private Publication published(Coordinates wanted) {
        Path folder = wanted.folderIn(finder.workFor(root));
        boolean unpack = finder.purpose() != ProjectFinder.Purpose.READ;
        Path jar = wanted.fileIn(pom.repository());
        if (Files.isRegularFile(jar)) {
            return Publication.of(wanted.toString(), Publication.read(wanted, jar), folder, unpack);
        }
        return finder.shipped().artifact(wanted, folder, unpack).orElseGet(() -> {
            // That of another module is in no repository. The last build's copy may be stale, so it gives no verdict.
            List<GeneratedFile> left = finder.purpose() == ProjectFinder.Purpose.EDIT && Files.isDirectory(folder)
                    ? Archive.read(folder, "")
                    : List.of();
            if (left.isEmpty()) {
                throw new FaultException(file() + " builds on " + wanted + ", which is not in " + pom.repository()
                        + "; mvn generate-sources fetches it, and mvn install puts a module of your own there");
            }
            return Publication.of(wanted.toString(), left, folder, false);
        });
    }

    private Path file() {
        return root.resolve(Pom.FILE);
    }
}
