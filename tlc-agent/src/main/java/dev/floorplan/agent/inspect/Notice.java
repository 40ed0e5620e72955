package dev.floorplan.agent.inspect;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * Something that the inspection saw. The checker decides what it weighs, since only it knows the verdict and the rest of
 * the project.
 *
 * @param module empty if the notice has no place in a module
 * @param subject what it is about: a name, or a fault such as {@code tlaplus#725}
 * @param candidates the names that the subject may have been meant for
 */
public record Notice(
        Kind kind,
        String module,
        int line,
        int column,
        int length,
        String subject,
        String text,
        String help,
        List<String> candidates) {
    private static final String FILE = "notices.bin";

    /** What a notice means for the verdict. */
    public enum Kind {
        /** A pass shows nothing, or cannot be trusted. */
        ERROR,
        WARNING,
        /** A fault of TLC that can only report a violation where there is none. */
        FALSE_VIOLATION,
        /** A fault of TLC that ends the run with an error. */
        FALSE_ERROR,
        /** A name in a property that no value can equal. */
        UNKNOWN_IN_PROPERTY,
        /** The same in an action or a witness. */
        UNKNOWN,
        /** A name that is compared only with others of the model's text, and so is wrong only if it is close to one. */
        UNMATCHED,
        /** A formula that nothing in the model's modules uses. */
        UNUSED,
        /** A constraint that looks like a bound. */
        BOUND,
        /** The inspection itself failed. */
        NOT_INSPECTED
    }

    /** Those that a run left in its folder. */
    public static List<Notice> read(Path folder) throws IOException {
        try (DataInputStream in =
                new DataInputStream(new BufferedInputStream(Files.newInputStream(folder.resolve(FILE))))) {
            List<Notice> notices = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                notices.add(new Notice(
                        Kind.valueOf(in.readUTF()),
                        in.readUTF(),
                        in.readInt(),
                        in.readInt(),
                        in.readInt(),
                        in.readUTF(),
                        in.readUTF(),
                        in.readUTF(),
                        readNames(in)));
            }
            return notices;
        } catch (IllegalArgumentException e) {
            throw new IOException(folder.resolve(FILE) + " is damaged", e);
        }
    }

    private static List<String> readNames(DataInputStream in) throws IOException {
        List<String> names = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            names.add(in.readUTF());
        }
        return names;
    }

    static void write(Collection<Notice> notices) throws IOException {
        try (DataOutputStream out =
                new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(Path.of(FILE))))) {
            out.writeInt(notices.size());
            for (Notice notice : notices) {
                out.writeUTF(notice.kind.name());
                out.writeUTF(notice.module);
                out.writeInt(notice.line);
                out.writeInt(notice.column);
                out.writeInt(notice.length);
                out.writeUTF(notice.subject);
                out.writeUTF(notice.text);
                out.writeUTF(notice.help);
                out.writeInt(notice.candidates.size());
                for (String name : notice.candidates) {
                    out.writeUTF(name);
                }
            }
        }
    }

    /** One that stands where the {@code .cfg} file names its subject. */
    static Notice inConfig(Kind kind, String subject, String text, String help) {
        return new Notice(kind, "", 0, 0, 0, subject, text, help, List.of());
    }

    Notice among(Collection<String> names) {
        return new Notice(kind, module, line, column, length, subject, text, help, List.copyOf(names));
    }
}
