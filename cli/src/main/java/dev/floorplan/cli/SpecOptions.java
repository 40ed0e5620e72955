package dev.floorplan.cli;

import dev.floorplan.dsl.source.SpecSources;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --spec} and {@code --change}, for a command whose positional arguments are something else. */
final class SpecOptions extends ChangeOptions {
    @Option(names = "--spec", paramLabel = "DIR", description = SpecLocation.DESCRIPTION)
    @Nullable
    Path folder;

    SpecSources read() {
        return read(folder);
    }

    SpecLocation location() {
        return SpecLocation.of(folder);
    }

    /** Whether this is the spec of the runtime on the class path: the bundled one, with no change. */
    boolean isBundled() {
        return changes.isEmpty() && location().isBundled();
    }
}
