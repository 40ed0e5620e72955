package dev.floorplan.pipeline;

import dev.floorplan.generator.GeneratedFile;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads files out of a jar, or out of the folder of classes that stands for it during a build. */
public final class Archive {
    /** Where a jar keeps the spec that it publishes. */
    public static final String SPEC_FOLDER = "META-INF/floorplan";

    private Archive() {}

    /** The files below {@code folder} in path order, each turned into text by {@code reader}. */
    public static List<GeneratedFile> read(Path archive, String folder, Function<Path, String> reader) {
        try {
            if (Files.isDirectory(archive)) {
                return list(archive.resolve(folder), reader);
            }
            try (FileSystem jar = FileSystems.newFileSystem(archive)) {
                return list(jar.getPath(folder), reader);
            }
        } catch (IOException e) {
            throw new FaultException("cannot read " + archive, e);
        } catch (ProviderNotFoundException e) {
            throw new FaultException(archive + " is not a jar or zip file");
        }
    }

    /** For files in UTF-8. */
    public static List<GeneratedFile> read(Path archive, String folder) {
        return read(archive, folder, file -> {
            try {
                return Files.readString(file);
            } catch (IOException e) {
                throw new FaultException("cannot read " + file + " in " + archive, e);
            }
        });
    }

    private static List<GeneratedFile> list(Path root, Function<Path, String> reader) throws IOException {
        List<GeneratedFile> files = new ArrayList<>();
        if (Files.isDirectory(root)) {
            try (Stream<Path> paths = Files.walk(root)) {
                paths.filter(Files::isRegularFile)
                        .sorted()
                        .forEach(file -> files.add(new GeneratedFile(
                                root.relativize(file).toString().replace('\\', '/'), reader.apply(file))));
            }
        }
        return files;
    }
}
