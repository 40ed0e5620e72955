package dev.floorplan.driver.project;

import dev.floorplan.support.source.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Looks around in the file system. A relative path stays relative, so that messages show it as the user would. */
final class Folders {
    private Folders() {}

    /** The folder, then each one above it. */
    static List<Path> upFrom(Path start) {
        List<Path> folders = new ArrayList<>(List.of(start.normalize()));
        for (int i = absolute(start).getNameCount(); i > 0; i--) {
            folders.add(folders.get(folders.size() - 1).resolve("..").normalize());
        }
        return folders;
    }

    /** Hidden ones are left out, and a folder that cannot be read has none. */
    static List<Path> children(Path folder) {
        try (Stream<Path> paths = Files.list(folder)) {
            return paths.filter(path -> !String.valueOf(path.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    /** The {@code .floor} files directly in a folder. */
    static List<SourceFile> files(Path folder) {
        return children(folder).stream()
                .filter(path -> path.toString().toLowerCase(Locale.ROOT).endsWith(SourceFile.EXTENSION)
                        && Files.isRegularFile(path))
                .map(SourceFile::read)
                .toList();
    }

    static boolean declaresProtocol(Path folder) {
        return files(folder).stream().anyMatch(SourceFile::declaresProtocol);
    }

    static boolean holds(Path folder, Path path) {
        return absolute(path).startsWith(absolute(folder));
    }

    static boolean same(Path one, Path other) {
        return absolute(one).equals(absolute(other));
    }

    static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }

    static String shown(Path folder) {
        return folder.toString().isEmpty() ? "." : folder.toString();
    }
}
