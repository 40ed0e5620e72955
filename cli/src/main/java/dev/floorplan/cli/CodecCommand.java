package dev.floorplan.cli;

import dev.floorplan.support.Escape;
import dev.floorplan.support.FaultException;
import dev.floorplan.support.source.SpecSources;
import dev.floorplan.testkit.json.JsonCodec;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** What {@code decode} and {@code encode} share: a spec's generated codec, and lines from a file or a pipe. */
abstract class CodecCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The input. Default, or -: standard input.")
    Path file = Path.of("-");

    @Mixin
    SpecOptions spec = new SpecOptions();

    private boolean faulty;

    /** Handles the whole input. A fault in one line does not stop it. */
    abstract void convert(JsonCodec codec, InputLines lines) throws IOException;

    @Override
    public final Integer call() throws IOException {
        if (isPiped()) {
            convert(codec(), new InputLines(in()));
        } else if (Files.isDirectory(file)) {
            throw new FaultException(file + " is a folder; a spec goes after --spec");
        } else {
            try (InputStream input = Files.newInputStream(file)) {
                convert(codec(), new InputLines(input));
            }
        }
        return faulty ? FAULT : SUCCESS;
    }

    /** Whether anyone still reads the results. */
    final boolean isHeard() {
        return !out().checkError();
    }

    final void markFaulty() {
        faulty = true;
    }

    final void error(long line, String message) {
        markFaulty();
        tell(line, "error: " + message);
    }

    final void tell(long line, String message) {
        err().println((isPiped() ? "<stdin>" : file) + ":" + line + ": " + Escape.spelledOut(message));
    }

    private boolean isPiped() {
        return file.toString().equals("-");
    }

    private JsonCodec codec() throws IOException {
        SpecSources sources = spec.read(this);
        return Bundled.isCompiledIn(sources)
                ? JsonCodec.of(BundledCodec.load())
                : JsonCodec.of(pipeline(sources).spec());
    }
}
