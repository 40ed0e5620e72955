package dev.floorplan.cli;

import dev.floorplan.agent.value.Counterexample;
import dev.floorplan.agent.value.NodeStep;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.source.SpecSources;
import dev.floorplan.testkit.code.GeneratedCode;
import dev.floorplan.testkit.javac.LoadedJava;
import dev.floorplan.testkit.replay.CounterexampleFile;
import dev.floorplan.testkit.replay.Reenactment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "replay",
        description = {
            "Replay saved counterexamples on the Java of a spec.",
            "Exits with 1 if the Java follows one of them to its end, and so has the fault."
        })
final class ReplayCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "A .trace file that check wrote.")
    List<Path> files = new ArrayList<>();

    @Mixin
    SpecOptions specOptions = new SpecOptions();

    @Override
    public Integer call() {
        List<Counterexample> saved =
                files.stream().map(CounterexampleFile::read).toList();
        SpecSources sources = specOptions.read(this);
        Spec spec = pipeline(sources).spec();
        GeneratedCode code = new GeneratedCode(
                spec,
                Bundled.isCompiledIn(sources)
                        ? getClass().getClassLoader()
                        : LoadedJava.of(spec).loader());
        int status = SUCCESS;
        for (int i = 0; i < files.size(); i++) {
            status = Math.max(status, replay(files.get(i), saved.get(i), code));
        }
        return status;
    }

    private int replay(Path file, Counterexample saved, GeneratedCode code) {
        List<NodeStep> steps = saved.trace().steps();
        Reenactment replay;
        try {
            replay = Reenactment.acrossVersions(code, steps);
        } catch (IllegalArgumentException e) {
            err().println("error: " + file + " does not fit the spec: " + e.getMessage());
            return FAULT;
        }
        out().println(file + ": " + replay.verdict(saved.property()));
        out().println();
        out().println(replay.describe(code.spec(), steps));
        return replay.showsTheFault() ? FAULT : SUCCESS;
    }
}
