package dev.floorplan.cli;

import dev.floorplan.driver.project.Project;
import dev.floorplan.driver.project.ProjectFinder;
import dev.floorplan.driver.project.ProjectFinder.Purpose;
import dev.floorplan.dsl.ide.Builds;
import dev.floorplan.dsl.ide.FloorLanguageServer;
import dev.floorplan.support.FaultException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Run the language server on standard input and output, for an editor.")
final class LspCommand extends Subcommand {
    @Option(
            names = "--spec",
            paramLabel = "DIR",
            description = "The spec for change files that have none near them. Default: the bundled TS 24.380 spec.")
    @Nullable
    Path folder;

    @Option(names = "--stdio", description = "Has no effect. Some editors pass it.")
    boolean stdio;

    @Override
    public Integer call() {
        return FloorLanguageServer.serve(in(), rawOut(), this::around) ? SUCCESS : FAULT;
    }

    private Builds.Answer around(@Nullable Path file) {
        Bundled bundled = new Bundled();
        // The commands give these warnings. Here they would come again with every keystroke.
        ProjectFinder finder = new ProjectFinder(bundled, Purpose.EDIT, null, warning -> {});
        try {
            Project project = Optional.ofNullable(file)
                    .flatMap(finder::around)
                    .orElseGet(() -> folder == null
                            ? bundled.project(null)
                            : finder.named(folder.toAbsolutePath().normalize()));
            return new Builds.Found(project.sources(), project.specFolder());
        } catch (FaultException | InvalidPathException e) {
            return new Builds.Unknown(String.valueOf(e.getMessage()));
        }
    }
}
