package dev.floorplan.cli;

import dev.floorplan.pipeline.Pipeline;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "build", description = "Generate a spec's Java and TLA+, then run its models, findings and mutants.")
final class BuildCommand extends GenerateCommand {
    @Mixin
    ModelOptions models = new ModelOptions();

    @Mixin
    VerdictOptions verdict = new VerdictOptions();

    @Override
    public Integer call() {
        SpecLocation spec = SpecLocation.of(folder);
        err().println("Generating from " + (spec.isBundled() ? "the bundled TS 24.380 spec" : spec.folder()));
        Pipeline pipeline = pipeline(changes.read(folder));
        generate(pipeline);
        int status = ModelOptions.check(
                this, pipeline, verdict.applyTo(models.toOptions(spec, !changes.changes.isEmpty(), output)));
        out().println("Results and counterexamples: " + output.resolve("check"));
        return status;
    }
}
