package dev.floorplan.support.files;

import dev.floorplan.support.FaultException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A folder of generated files, which other files may share. Its manifest says which ones are Floorplan's. */
public final class OutputFolder {
    private final Path folder;
    private final Manifest manifest;

    public OutputFolder(Path folder) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new FaultException("cannot write to " + folder + ": it is a file, not a folder");
        }
        this.folder = folder;
        this.manifest = Manifest.read(folder);
    }

    /**
     * Makes {@code files} the folder's output, all or nothing. Unchanged files are not touched, and earlier output that
     * is not among them goes.
     *
     * @throws FaultException if that would overwrite a file that Floorplan did not write, or the disk refuses
     */
    public static Written write(Path folder, List<GeneratedFile> files) {
        try {
            FileTransaction transaction = new FileTransaction();
            Written written = new OutputFolder(folder).plan(files, "", List.of(), transaction);
            transaction.commit();
            removeEmptyFolders(written);
            return written;
        } catch (IOException e) {
            throw new FaultException("cannot write to " + folder, e);
        }
    }

    public List<String> storedWarnings() {
        return manifest.warnings();
    }

    /** Whether the output was made from these inputs, and is still as it was written. */
    public boolean isCurrent(String inputs) throws IOException {
        if (!manifest.inputs().equals(inputs)) {
            return false;
        }
        for (String path : manifest.files().keySet()) {
            if (!isAsWritten(path)) {
                return false;
            }
        }
        return true;
    }

    public Written untouched() {
        return new Written(folder, List.copyOf(manifest.files().keySet()), List.of(), List.of(), List.of());
    }

    public Written plan(List<GeneratedFile> files, String inputs, List<String> warnings, FileTransaction transaction)
            throws IOException {
        SortedMap<String, String> digests = new TreeMap<>();
        SortedMap<String, byte[]> changed = new TreeMap<>();
        for (GeneratedFile file : files) {
            byte[] content = file.content().getBytes(StandardCharsets.UTF_8);
            if (!Manifest.staysInside(file.path()) || digests.put(file.path(), Fingerprint.of(content)) != null) {
                throw new IllegalArgumentException("a back end gave the path " + file.path() + " wrongly or twice");
            }
            if (!holds(file.path(), content)) {
                changed.put(file.path(), content);
            }
        }
        List<String> notices = new ArrayList<>();
        List<String> removed = new ArrayList<>();
        for (String path : manifest.files().keySet()) {
            boolean wanted = digests.containsKey(path);
            if ((wanted && !changed.containsKey(path)) || !isPlainFile(path)) {
                continue;
            }
            if (!isAsWritten(path)) {
                notices.add(folder.resolve(path)
                        + (wanted
                                ? " had been edited, and is generated afresh"
                                : " is no longer generated, but stays because it has been edited"));
            } else if (!wanted) {
                removed.add(path);
            }
        }
        for (String path : changed.keySet()) {
            requireOwned(path, removed);
        }
        schedule(new Manifest(inputs, digests, warnings), changed, removed, transaction);
        return new Written(folder, List.copyOf(digests.keySet()), List.copyOf(changed.keySet()), removed, notices);
    }

    public static void removeEmptyFolders(Written written) throws IOException {
        for (String path : written.removed()) {
            for (Path parent = Path.of(path).getParent(); parent != null; parent = parent.getParent()) {
                Path folder = written.folder().resolve(parent);
                // Deleting a link would succeed however much is behind it.
                if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
                    break;
                }
                try {
                    Files.deleteIfExists(folder);
                } catch (DirectoryNotEmptyException stillInUse) {
                    break;
                }
            }
        }
    }

    private void schedule(Manifest next, Map<String, byte[]> changed, List<String> removed, FileTransaction transaction)
            throws IOException {
        if (!changed.isEmpty()) {
            // Claim the new files first, so that the next run can clear up if this process is killed.
            SortedMap<String, String> claimed = new TreeMap<>(next.files());
            claimed.putAll(manifest.files());
            transaction.write(folder.resolve(Manifest.NAME), new Manifest("", claimed, List.of()).toBytes());
        }
        removed.forEach(path -> transaction.delete(folder.resolve(path)));
        changed.forEach((path, content) -> transaction.write(folder.resolve(path), content));
        if (!changed.isEmpty() || !holds(Manifest.NAME, next.toBytes())) {
            transaction.write(folder.resolve(Manifest.NAME), next.toBytes());
        }
    }

    private void requireOwned(String path, List<String> removed) {
        // Where the file system ignores case, a file that is about to go can answer to the new name.
        boolean owned = manifest.files().containsKey(path) || removed.stream().anyMatch(path::equalsIgnoreCase);
        if (Files.exists(folder.resolve(path), LinkOption.NOFOLLOW_LINKS) && !(owned && isPlainFile(path))) {
            throw new FaultException(folder.resolve(path)
                    + " is in the way, and Floorplan did not write it; move it, or choose another output folder");
        }
    }

    private boolean holds(String path, byte[] content) throws IOException {
        boolean otherCase = !manifest.files().containsKey(path)
                && manifest.files().keySet().stream().anyMatch(path::equalsIgnoreCase);
        return !otherCase && isPlainFile(path) && Arrays.equals(Files.readAllBytes(folder.resolve(path)), content);
    }

    private boolean isAsWritten(String path) throws IOException {
        return isPlainFile(path)
                && Fingerprint.of(Files.readAllBytes(folder.resolve(path)))
                        .equals(manifest.files().get(path));
    }

    private boolean isPlainFile(String path) {
        return Files.isRegularFile(folder.resolve(path), LinkOption.NOFOLLOW_LINKS);
    }
}
