package dev.floorplan.driver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What is below a folder, by relative path. */
record Disk(Path root) {
    private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000_000_000L);

    /** Folders too, so that one left behind shows. */
    Map<String, String> content() throws IOException {
        Map<String, String> content = new TreeMap<>();
        for (Path path : paths()) {
            content.put(name(path), Files.isDirectory(path) ? "(folder)" : Files.readString(path));
        }
        return content;
    }

    void age() throws IOException {
        for (Path path : paths()) {
            Files.setLastModifiedTime(path, LONG_AGO);
        }
    }

    /** The files written since {@link #age}. */
    List<String> touched() throws IOException {
        return paths().stream()
                .filter(path -> Files.isRegularFile(path) && path.toFile().lastModified() != LONG_AGO.toMillis())
                .map(this::name)
                .toList();
    }

    private List<Path> paths() throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            return paths.skip(1).sorted().toList();
        }
    }

    private String name(Path path) {
        return root.relativize(path).toString().replace('\\', '/');
    }
}
