package dev.floorplan.cli;

import dev.floorplan.pipeline.Output;
import dev.floorplan.pipeline.Pipeline;
import dev.floorplan.pipeline.Written;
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
    Path output = Path.of("target", "floorplan");

    @Mixin
    ChangeOptions changes = new ChangeOptions();

    @Override
    public Integer call() {
        generate(pipeline(changes.read(folder)));
        return SUCCESS;
    }

    final void generate(Pipeline pipeline) {
        List<Written> written =
                pipeline.generate(Output.java(output.resolve("java")), Output.tla(output.resolve("tla")));
        announce("Java", written.get(0));
        announce("TLA+", written.get(1));
    }
}
