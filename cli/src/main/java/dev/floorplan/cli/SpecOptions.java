package dev.floorplan.cli;

import dev.floorplan.support.source.SpecSources;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --spec} and {@code --change}, for a command whose positional arguments are something else. */
final class SpecOptions extends ChangeOptions {
    @Option(names = "--spec", paramLabel = "DIR", description = SpecLocation.DESCRIPTION)
    @Nullable
    Path folder;

    SpecSources read(Subcommand command) {
        return read(command, folder);
    }
}
