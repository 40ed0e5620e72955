package dev.floorplan.cli;

import dev.floorplan.generator.report.Evidence;
import dev.floorplan.generator.report.ReportBackend;
import dev.floorplan.pipeline.OutputFolder;
import dev.floorplan.pipeline.Pipeline;
import java.nio.file.Path;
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
    Path output = Path.of("target", "floorplan", "report");

    @Mixin
    ChangeOptions changes = new ChangeOptions();

    @Override
    public Integer call() {
        Pipeline pipeline = pipeline(changes.read(folder));
        announce("Report", OutputFolder.write(output, ReportBackend.generate(pipeline.spec(), Evidence.NONE)));
        return SUCCESS;
    }
}
