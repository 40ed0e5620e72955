package dev.floorplan.maven;

import dev.floorplan.checker.CheckConsole;
import dev.floorplan.checker.CheckOptions;
import dev.floorplan.driver.project.Project;
import java.io.File;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** What every goal that may start TLC shares: which models to run, and how. */
abstract class ModelMojo extends SpecMojo {
    /** Runs the models named {@code *.PROFILE.cfg}. Those without such a word are the profile {@code ci}. */
    @Parameter(property = "floorplan.profile", defaultValue = "ci")
    private String profile = "ci";

    /**
     * Runs only these: models, findings' and mutants' file names without {@code .floor}, or the groups {@code models},
     * {@code findings}, {@code mutants} and {@code defaults}. {@code *} stands for any text.
     */
    @Parameter(property = "floorplan.models")
    private List<String> models = new ArrayList<>();

    /** How many runs go on at once. By default one for each core in the profile {@code ci}, and else 1. */
    @Parameter(property = "floorplan.jobs")
    private int jobs;

    /** How many threads each run has. By default 1 in the profile {@code ci}, and else one for each core. */
    @Parameter(property = "floorplan.workers")
    private int workers;

    /** The memory for each run, such as {@code 4g}. By default a quarter of the machine's. */
    @Parameter(property = "floorplan.heap")
    private @Nullable String heap;

    /** Seconds after which a run fails; 0 for no limit. By default 900 in the profile {@code ci}, and else none. */
    @Parameter(property = "floorplan.timeout")
    private @Nullable Integer timeout;

    /** A {@code tla2tools.jar} to use in place of the bundled TLC. */
    @Parameter(property = "floorplan.tlaTools")
    private @Nullable File tlaTools;

    /** Rewrites the {@code @states} of the project's own models, and shows how each count moved. */
    @Parameter(property = "floorplan.updateStates", defaultValue = "false")
    private boolean updateStates;

    final CheckOptions checkOptions(Project spec) {
        return spec.applyTo(new CheckOptions(workFolder()))
                .updateStates(updateStates)
                .profile(profile)
                .only(models)
                .jobs(jobs)
                .workers(workers)
                .heap(heap)
                .timeout(timeout == null ? null : Duration.ofSeconds(Math.max(0, timeout)))
                .tlaTools(tlaTools == null ? null : tlaTools.toPath());
    }

    /** Tells what a pass of this goal will not cover. */
    final void reviewScope(Project spec, String goal) {
        spec.doubts().forEach(getLog()::warn);
        executions().unchecked(execution(), goal).forEach(getLog()::warn);
        warnOfChosenModels(goal);
    }

    final void warnOfChosenModels(String goal) {
        if (!models.isEmpty()) {
            getLog().warn("The goal " + goal + " covers only what the parameter models selects: "
                    + String.join(", ", models));
        }
    }

    final CheckConsole checkConsole() {
        return new CheckConsole(getLog()::info, getLog()::warn, getLog()::error, getLog()::info);
    }
}
