package dev.floorplan.cli;

import dev.floorplan.checker.CheckOptions;
import dev.floorplan.checker.model.Model;
import dev.floorplan.driver.project.Project;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** For the commands whose exit status is the verdict of a check. */
final class VerdictOptions {
    @Option(names = "--plain", description = "Run TLC with no hooks. It then cannot tell which clauses fired.")
    boolean plain;

    @Option(
            names = "--require-fired",
            arity = "0",
            negatable = true,
            description =
                    "Fail if no model fires a clause or branch that you wrote. Default: as the project's POM says.")
    @Nullable
    Boolean requireFired;

    @Option(names = "--update-states", description = "Rewrite the models' @states, and show how each count moved.")
    boolean updateStates;

    /** Also tells what a pass will not cover. The POM's {@code requireFired} is meant for a {@code whole} check. */
    CheckOptions toOptions(Subcommand command, ModelOptions models, SpecLocation spec, boolean whole) {
        Project project = models.choose(spec.project());
        project.doubts().forEach(command::warn);
        if (models.folder != null && spec.project().models() != null) {
            command.warn("the models in " + models.folder + " take the place of "
                    + spec.project().models());
        }
        return models.toOptions(spec)
                .plain(plain)
                .requireFired(
                        requireFired == null
                                ? project.requireFired() && whole && !plain && models.profile.equals(Model.CI)
                                : requireFired)
                .updateStates(updateStates);
    }
}
