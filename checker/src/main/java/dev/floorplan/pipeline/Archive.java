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
import java.util.stream.Stream;

/** Reads text files out of a jar, or out of the folder of classes that stands for it during a build. */
public final class Archive {
    /** Where a jar keeps what it was generated from, in the folders {@code spec} and {@code changes}. */
    public static final String PUBLISHED = "META-INF/floorplan";

    private Archive() {}

    /** The files below {@code folder}, in path order. */
    public static List<GeneratedFile> read(Path archive, String folder) {
        try {
            if (Files.isDirectory(archive)) {
                return list(archive.resolve(folder));
            }
            try (FileSystem jar = FileSystems.newFileSystem(archive)) {
                return list(jar.getPath(folder));
            }
        } catch (IOException e) {
            throw new FaultException("cannot read " + archive, e);
        } catch (ProviderNotFoundException e) {
            throw new FaultException(archive + " is not a jar");
        }
    }

    private static List<GeneratedFile> list(Path root) throws IOException {
        if (!Files.isDirectory(root)) {
            return List.of();
        }
        List<GeneratedFile> files = new ArrayList<>();
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path file : paths.filter(Files::isRegularFile).sorted().toList()) {
                if (!file.endsWith(Manifest.NAME)) {
                    String path = root.relativize(file).toString().replace('\\', '/');
                    files.add(new GeneratedFile(path, Files.readString(file)));
                }
            }
        }
        return files;
    }
}
