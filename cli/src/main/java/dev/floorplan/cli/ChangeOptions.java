package dev.floorplan.cli;

import dev.floorplan.driver.project.ProjectFinder.Purpose;
import dev.floorplan.support.source.LeftOut;
import dev.floorplan.support.source.SpecSources;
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

    @Option(
            names = "--edition",
            paramLabel = "RELEASE",
            converter = Edition.Converter.class,
            description = "Use the bundled spec, with its checks, as an earlier release had it, such as 0.1.0.")
    @Nullable
    Edition edition;

    @Option(
            names = "--without",
            paramLabel = "NAME",
            description =
                    "A repair to leave out, so that the standard's wording takes its place. Repeat it for several.")
    List<String> without = new ArrayList<>();

    @Option(names = "--literal", description = "Leave out every named repair: read the spec as the standard words it.")
    boolean literal;

    final LeftOut leftOut() {
        return new LeftOut(without, literal);
    }

    /** Finds the spec for {@code folder}, adds the changes, and says on standard error what that comes to. */
    final SpecLocation locate(Subcommand command, @Nullable Path folder, Purpose purpose, @Nullable Path output) {
        SpecLocation location = SpecLocation.find(folder, edition, changes, purpose, output, command::warn)
                .without(leftOut());
        command.tellSpec("Spec", location.project());
        return location;
    }

    final SpecSources read(Subcommand command, @Nullable Path folder) {
        return locate(command, folder, Purpose.READ, null).project().sources();
    }
}
