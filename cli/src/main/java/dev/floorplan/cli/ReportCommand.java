package dev.floorplan.cli;

import dev.floorplan.checker.CheckOptions;
import dev.floorplan.driver.project.Project;
import dev.floorplan.driver.project.ProjectFinder.Purpose;
import dev.floorplan.review.Report;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Write a site with a spec's diagrams, tables, clauses and model results.")
final class ReportCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "DIR", description = SpecLocation.DESCRIPTION)
    @Nullable
    Path folder;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Where to write the site. Default: target/floorplan/report.")
    @Nullable
    Path output;

    @Mixin
    ChangeOptions changes = new ChangeOptions();

    @Option(
            names = "--check",
            description = "First run the models and findings that have no result yet. Default: show those that have.")
    boolean check;

    @Mixin
    ResultOptions results = new ResultOptions();

    @Mixin
    ModelOptions models = new ModelOptions();

    @Override
    public Integer call() {
        SpecLocation spec = changes.locate(this, folder, Purpose.CHECK, results.folder);
        Path site = output != null ? output : (results.folder == null ? spec.work() : Project.WORK).resolve("report");
        CheckOptions options = models.toOptions(spec)
                .only(results.only.isEmpty() ? List.of("models", "findings") : results.only)
                .storedOnly(!check);
        announce("Report", Report.write(pipeline(spec.project().sources()), options, err()::println, site));
        out().println("Open " + site.resolve("index.html"));
        return SUCCESS;
    }
}
