package dev.floorplan.maven;

import dev.floorplan.checker.CheckOptions;
import dev.floorplan.driver.Pipeline;
import dev.floorplan.driver.project.Project;
import dev.floorplan.review.Report;
import java.io.File;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Writes a static site with the spec's state diagrams, state-by-event tables, bit diagrams and clauses, and with the
 * results that the goal {@code check} has for the spec as it is now.
 */
@Mojo(name = "report", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class ReportMojo extends ModelMojo {
    /** Where the site goes; by default {@code target/floorplan/report}. Files that Floorplan did not write are left alone. */
    @Parameter(property = "floorplan.reportDirectory")
    private @Nullable File reportDirectory;

    /** First runs the models and findings that have no result yet. A violation is reported, and fails nothing. */
    @Parameter(property = "floorplan.check", defaultValue = "false")
    private boolean check;

    @Override
    void run(Project spec, Pipeline pipeline) {
        CheckOptions options = checkOptions(spec).storedOnly(!check);
        announce(
                "Report",
                Report.write(
                        pipeline,
                        options,
                        getLog()::info,
                        outputFolder(reportDirectory, "report", "reportDirectory", "floorplan%s/report")));
    }
}
