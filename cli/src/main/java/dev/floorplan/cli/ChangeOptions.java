package dev.floorplan.cli;

import dev.floorplan.dsl.source.SourceFile;
import dev.floorplan.dsl.source.SpecSources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --change}, for a command that names its spec by position. */
class ChangeOptions {
    @Option(
            names = "--change",
            paramLabel = "FILE",
            description = "A change file to apply on top of the spec. Repeat it to apply several, in order.")
    List<Path> changes = new ArrayList<>();

    /** The spec that {@link SpecLocation#of} finds for {@code folder}, with the changes. */
    final SpecSources read(@Nullable Path folder) {
        return new SpecSources(SpecLocation.of(folder).files(), List.of())
                .withChanges(changes.stream().map(SourceFile::read).toList());
    }
}
