package dev.floorplan.support.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * Folders that are named after a digest of their inputs. One appears whole or not at all, so several processes may share
 * a store. One whose files were edited or lost counts as absent. A few are kept for each name, so that going back and forth over a change costs nothing.
 */
public final class Store {
    private static final int KEPT = 4;
    private static final int DIGEST_LENGTH = 16;
    private static final int LONGEST_NAME = 100;
    private static final Pattern DRAFT = Pattern.compile("\\.draft-(\\d{1,18})-.*");

    private static final String CHECKSUMS = ".checksums";

    /** Writes a result into an empty folder. */
    public interface Maker {
        void make(Path draft) throws IOException;
    }

    private final Path root;

    public Store(Path root) {
        this.root = root;
    }

    /** A name that any file system takes. */
    public static String fileName(String name) {
        String plain = name.replaceAll("[^A-Za-z0-9_-]+", "-");
        return plain.substring(0, Math.min(plain.length(), LONGEST_NAME));
    }

    /** The folder with this name and digest. It is made first if there is none. */
    public Path obtain(String name, String digest, Maker maker) throws IOException {
        Optional<Path> found = find(name, digest);
        if (found.isPresent()) {
            return found.get();
        }
        Path draft = draft(List.of());
        try {
            maker.make(draft);
            return keep(draft, name, digest);
        } finally {
            delete(draft);
        }
    }

    /** A damaged folder is deleted. Files that were added after it was kept do no harm. */
    public Optional<Path> find(String name, String digest) throws IOException {
        Path folder = folder(name, digest);
        if (!Files.isDirectory(folder)) {
            return Optional.empty();
        } else if (!isIntact(folder)) {
            delete(folder);
            return Optional.empty();
        }
        Files.setLastModifiedTime(folder, FileTime.from(Instant.now()));
        return Optional.of(folder);
    }

    /** A new folder with these files, to be {@linkplain #keep kept} when it is complete. */
    public Path draft(List<GeneratedFile> files) throws IOException {
        Files.createDirectories(root);
        for (Path folder : list()) {
            Matcher draft = DRAFT.matcher(folder.getFileName().toString());
            if (draft.matches()
                    && ProcessHandle.of(Long.parseLong(draft.group(1))).isEmpty()) {
                delete(folder);
            }
        }
        Path draft = Files.createDirectory(
                root.resolve(".draft-" + ProcessHandle.current().pid() + "-" + UUID.randomUUID()));
        for (GeneratedFile file : files) {
            Files.write(draft.resolve(file.path()), file.content().getBytes(StandardCharsets.UTF_8));
        }
        return draft;
    }

    /** If another process was first, its folder stays. */
    public Path keep(Path draft, String name, String digest) throws IOException {
        Path folder = folder(name, digest);
        Files.writeString(draft.resolve(CHECKSUMS), checksums(draft, filesIn(draft)));
        try {
            Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            if (!Files.isDirectory(folder)) {
                throw e;
            }
            delete(draft);
        }
        List<Path> older = list().stream()
                .filter(other ->
                        other.getFileName().toString().startsWith(fileName(name) + ".") && !other.equals(folder))
                .sorted(Comparator.comparingLong(other -> -other.toFile().lastModified()))
                .skip(KEPT - 1)
                .toList();
        for (Path old : older) {
            delete(old);
        }
        return folder;
    }

    /** Takes the place of whatever was kept under this name and digest. */
    public Path replace(Path draft, String name, String digest) throws IOException {
        delete(folder(name, digest));
        return keep(draft, name, digest);
    }

    /** Another process may be deleting it too. */
    public static void delete(Path path) throws IOException {
        try {
            if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
                for (Path child : list(path)) {
                    delete(child);
                }
            }
        } catch (NoSuchFileException gone) {
            return;
        }
        Files.deleteIfExists(path);
    }

    private static boolean isIntact(Path folder) {
        try {
            String kept = Files.readString(folder.resolve(CHECKSUMS));
            List<String> files = kept.lines()
                    .skip(1)
                    .map(line -> line.substring(line.indexOf(' ') + 1))
                    .toList();
            return kept.equals(checksums(folder, files));
        } catch (IOException | InvalidPathException damaged) {
            return false;
        }
    }

    /** The number of files comes first, so that a list that was cut short shows. */
    private static String checksums(Path folder, List<String> files) throws IOException {
        StringBuilder text = new StringBuilder(files.size() + "\n");
        for (String file : files) {
            CRC32 crc = new CRC32();
            try (InputStream in = new CheckedInputStream(Files.newInputStream(folder.resolve(file)), crc)) {
                in.transferTo(OutputStream.nullOutputStream());
            }
            text.append(Long.toHexString(crc.getValue()))
                    .append(' ')
                    .append(file)
                    .append('\n');
        }
        return text.toString();
    }

    private static List<String> filesIn(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString())
                    .filter(file -> !file.equals(CHECKSUMS))
                    .sorted()
                    .toList();
        }
    }

    private Path folder(String name, String digest) {
        return root.resolve(fileName(name) + "." + digest.substring(0, Math.min(digest.length(), DIGEST_LENGTH)));
    }

    private List<Path> list() throws IOException {
        return list(root);
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.toList();
        }
    }
}
