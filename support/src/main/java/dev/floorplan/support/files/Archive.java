package dev.floorplan.support.files;

import dev.floorplan.support.FaultException;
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
    /** Where a jar keeps what it was generated from, and the checks that go with it. */
    public static final String PUBLISHED = "META-INF/floorplan";

    private Archive() {}

    /** The files below {@code folder}, in path order. */
    public static List<GeneratedFile> read(Path archive, String folder) {
        return within(archive, folder, Archive::list);
    }

    private static <T> T within(Path archive, String folder, Reading<T> reading) {
        try {
            if (Files.isDirectory(archive)) {
                return reading.from(archive.resolve(folder));
            }
            try (FileSystem jar = FileSystems.newFileSystem(archive)) {
                return reading.from(jar.getPath(folder));
            }
        } catch (IOException e) {
            throw new FaultException("cannot read " + archive, e);
        } catch (ProviderNotFoundException e) {
            throw new FaultException(archive + " is not a jar");
        }
    }

    /** What follows {@code start} in the names of the folders that begin so and hold a file. */
    public static List<String> folders(Path archive, String start) {
        String parent = start.substring(0, start.lastIndexOf('/'));
        return within(
                archive,
                parent,
                root -> files(root).stream()
                        .map(file -> parent + "/" + name(root, file))
                        .filter(path -> path.startsWith(start) && path.indexOf('/', start.length()) > 0)
                        .map(path -> path.substring(start.length(), path.indexOf('/', start.length())))
                        .distinct()
                        .toList());
    }

    private interface Reading<T> {
        T from(Path root) throws IOException;
    }

    private static List<GeneratedFile> list(Path root) throws IOException {
        List<GeneratedFile> files = new ArrayList<>();
        for (Path file : files(root)) {
            files.add(new GeneratedFile(name(root, file), Files.readString(file)));
        }
        return files;
    }

    private static List<Path> files(Path root) throws IOException {
        if (!Files.isDirectory(root)) {
            return List.of();
        }
        try (Stream<Path> paths = Files.walk(root)) {
            return paths.filter(file -> Files.isRegularFile(file) && !file.endsWith(Manifest.NAME))
                    .sorted()
                    .toList();
        }
    }

    private static String name(Path root, Path file) {
        return root.relativize(file).toString().replace('\\', '/');
    }
}
