package dev.floorplan.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which results of {@code check} another command builds on, and where they are. */
final class ResultOptions {
    @Option(
            names = "--only",
            paramLabel = "MODEL",
            description = "Only this model, named as for check. Repeat it to name several.")
    List<String> only = new ArrayList<>();

    @Option(
            names = "--results",
            paramLabel = "DIR",
            description = "Where the models' results are kept, as by check -o. Default: target/floorplan.")
    @Nullable
    Path folder;
}
