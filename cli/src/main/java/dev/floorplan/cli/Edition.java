package dev.floorplan.cli;

import dev.floorplan.driver.project.Publication;
import dev.floorplan.support.FaultException;
import dev.floorplan.support.files.Archive;
import dev.floorplan.support.files.Fingerprint;
import dev.floorplan.support.files.GeneratedFile;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The bundled spec as an earlier release had it, with that release's models, findings and mutants. */
record Edition(String release) {
    /** The POM packs each of them from the folder {@code released}. */
    static final List<String> RELEASES = List.of("0.1.0");

    /** Its files are named as if they were in {@code folder}, and are written there if {@code unpack}. */
    Publication publication(Path folder, boolean unpack) {
        List<GeneratedFile> files =
                Archive.read(Fingerprint.codeSource(Edition.class), "dev/floorplan/cli/editions/" + release);
        if (files.isEmpty()) {
            throw new FaultException("this build of Floorplan lacks the edition " + release + "; build it with Maven");
        }
        return Publication.of("the bundled TS 24.380 of release " + release, files, folder, unpack);
    }

    Path folderIn(Path work) {
        return work.resolve("bundled-" + release);
    }

    static final class Converter implements ITypeConverter<Edition> {
        @Override
        public Edition convert(String text) {
            if (!RELEASES.contains(text)) {
                throw new TypeConversionException(
                        "expected an earlier release (" + String.join(", ", RELEASES) + "), not '" + text + "'");
            }
            return new Edition(text);
        }
    }
}
