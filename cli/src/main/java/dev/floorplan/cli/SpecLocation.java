package dev.floorplan.cli;

import dev.floorplan.driver.project.Project;
import dev.floorplan.driver.project.ProjectFinder;
import dev.floorplan.driver.project.ProjectFinder.Purpose;
import dev.floorplan.support.source.LeftOut;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The spec that a command works on.
 *
 * @param work where the command's output goes
 */
record SpecLocation(Project project, Path work) {
    static final String DESCRIPTION = "The spec's folder, or a project. Default: the project or spec that the current "
            + "folder is in, or else the bundled TS 24.380 spec.";

    /** Follows {@link #DESCRIPTION}. Without {@code output}, a command in a project's subfolder writes to the project's. */
    static SpecLocation find(
            @Nullable Path given,
            @Nullable Edition edition,
            List<Path> changes,
            Purpose purpose,
            @Nullable Path output,
            Consumer<String> warnings) {
        Bundled bundled = new Bundled();
        Path here = output == null ? Project.WORK : output;
        ProjectFinder finder = new ProjectFinder(bundled, purpose, given == null ? output : here, warnings);
        Optional<Project> found = given == null ? finder.around(Path.of("")) : Optional.of(finder.named(given));
        Project project = found.orElseGet(() -> bundled.project(purpose == Purpose.READ ? null : here));
        Path work = found.filter(unused -> given == null && output == null)
                .map(Project::root)
                .map(root -> root.resolve(Project.WORK))
                .orElse(here);
        if (edition != null) {
            project = bundled.inEdition(project, edition, work, purpose != Purpose.READ);
        }
        return new SpecLocation((changes.isEmpty() ? project : bundled.asBaseOfChanges(project)).trying(changes), work);
    }

    SpecLocation without(LeftOut repairs) {
        return repairs.isEmpty()
                ? this
                : new SpecLocation(new Bundled().asBaseOfChanges(project).tryingWithout(repairs), work);
    }
}
