package dev.floorplan.cli;

import dev.floorplan.driver.Pipeline;
import dev.floorplan.driver.project.Project;
import dev.floorplan.driver.project.ProjectFinder.Purpose;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "build", description = "Generate a spec's Java and TLA+, then run its models, findings and mutants.")
final class BuildCommand extends GenerateCommand {
    @Mixin
    ModelOptions models = new ModelOptions();

    @Mixin
    VerdictOptions verdict = new VerdictOptions();

    @Override
    public Integer call() throws IOException {
        SpecLocation spec = changes.locate(this, folder, Purpose.CHECK, output);
        Project.forgetVerdict(spec.work());
        Pipeline pipeline = pipeline(spec.project().sources());
        generate(pipeline, models.choose(spec.project()), spec.work());
        int status = ModelOptions.check(this, pipeline, verdict.toOptions(this, models, spec, true));
        out().println("Results and counterexamples: " + spec.work().resolve("check"));
        return status;
    }
}
