package dev.floorplan.cli;

import dev.floorplan.driver.Output;
import dev.floorplan.driver.Pipeline;
import dev.floorplan.driver.project.Project;
import dev.floorplan.driver.project.ProjectFinder.Purpose;
import dev.floorplan.support.files.Written;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "generate", description = "Write the Java and the TLA+ of a spec.")
class GenerateCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "DIR", description = SpecLocation.DESCRIPTION)
    @Nullable
    Path folder;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Where to write, in a folder for each kind of output. Default: target/floorplan.")
    @Nullable
    Path output;

    @Option(
            names = "--jspecify",
            negatable = true,
            description =
                    "Mark what may be null with JSpecify, which the Java then needs to compile. Default: no marks.")
    boolean jspecify;

    @Mixin
    ChangeOptions changes = new ChangeOptions();

    @Override
    public Integer call() throws IOException {
        SpecLocation spec = changes.locate(this, folder, Purpose.CHECK, output);
        generate(pipeline(spec.project().sources()), spec.project(), spec.work());
        return SUCCESS;
    }

    final void generate(Pipeline pipeline, Project project, Path work) {
        List<Written> written = pipeline.generate(
                Output.java(work.resolve("java"), jspecify), project.tla(work.resolve("tla"), this::warn));
        announce("Java", written.get(0));
        announce("TLA+", written.get(1));
    }
}
