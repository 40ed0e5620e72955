package dev.floorplan.support.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Writes and deletes files, all or none. A reader sees a file's old content or its new content, never a part. */
public final class FileTransaction {
    private static final class Edit {
        final Path file;
        final byte @Nullable [] content;

        Edit(Path file, byte @Nullable [] content) {
            this.file = file;
            this.content = content;
        }
    }

    private interface Undo {
        void run() throws IOException;
    }

    private final List<Edit> edits = new ArrayList<>();
    private final Deque<Undo> undo = new ArrayDeque<>();

    public void write(Path file, byte[] content) {
        edits.add(new Edit(file.toAbsolutePath(), content));
    }

    public void delete(Path file) {
        edits.add(new Edit(file.toAbsolutePath(), null));
    }

    /** Carries out the edits in order. If one fails, those before it are taken back. */
    public void commit() throws IOException {
        try {
            for (Edit edit : edits) {
                createFolders(edit.file.getParent());
                byte[] before = Files.isRegularFile(edit.file) ? Files.readAllBytes(edit.file) : null;
                set(edit.file, edit.content);
                undo.push(() -> set(edit.file, before));
            }
        } catch (IOException failure) {
            for (Undo step : undo) {
                try {
                    step.run();
                } catch (IOException e) {
                    failure.addSuppressed(e);
                }
            }
            throw failure;
        }
    }

    private void createFolders(@Nullable Path folder) throws IOException {
        if (folder != null && !Files.isDirectory(folder)) {
            createFolders(folder.getParent());
            Files.createDirectories(folder);
            undo.push(() -> Files.deleteIfExists(folder));
        }
    }

    private static void set(Path file, byte @Nullable [] content) throws IOException {
        if (content == null) {
            Files.deleteIfExists(file);
            return;
        }
        Path draft = file.resolveSibling(".floorplan-" + UUID.randomUUID());
        try {
            Files.write(draft, content);
            PosixFileAttributeView old = Files.getFileAttributeView(file, PosixFileAttributeView.class);
            if (old != null && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
                Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
