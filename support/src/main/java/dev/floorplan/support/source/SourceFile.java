package dev.floorplan.support.source;

import dev.floorplan.ir.Location;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The text of one file.
 *
 * @param name the path as the user gave it
 * @param problem why the file could not be read, in which case the text is whatever could be made of it
 */
public record SourceFile(String name, String text, @Nullable Diagnostic problem) {
    public static final String EXTENSION = ".floor";
    public static final int MAX_OCTETS = 2 << 20;
    public static final int MAX_SPEC_OCTETS = 16 << 20;

    private static final Pattern COMMENT_OR_TEXT = Pattern.compile("//[^\n]*|/\\*(?s:.*?)\\*/|\"[^\"\n]*\"");
    private static final Pattern PROTOCOL = Pattern.compile("\\bprotocol\\s+\\w+\\s+package\\b");
    private static final Pattern REPAIR_REMARK = Pattern.compile("\\brepair\\s*\"");
    private static final Pattern CHANGE = Pattern.compile("\\s*change\\b");

    /** Judged by the text, so that it is quick, and works for a file that does not parse. */
    public boolean declaresProtocol() {
        return PROTOCOL.matcher(code()).find();
    }

    /** Judged as {@link #declaresProtocol} is. */
    public boolean isChange() {
        return CHANGE.matcher(code()).lookingAt();
    }

    /** How many repairs are bare remarks, with no name and no wording. Judged as {@link #declaresProtocol} is. */
    long repairRemarks() {
        String quotesOnly =
                COMMENT_OR_TEXT.matcher(text).replaceAll(part -> part.group().startsWith("/") ? " " : "\"");
        return REPAIR_REMARK.matcher(quotesOnly).results().count();
    }

    private String code() {
        return COMMENT_OR_TEXT.matcher(text).replaceAll(" ");
    }

    /** Text that is already in memory. Line ends become line feeds, and non-breaking spaces plain ones. */
    public static SourceFile of(String name, String text) {
        String clean = (text.startsWith("\uFEFF") ? text.substring(1) : text)
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replaceAll("[\u00A0\u202F\u2007]", " ");
        return new SourceFile(name, clean, null);
    }

    /** Reads UTF-8, or UTF-16 or UTF-32 as Windows tools save them. */
    public static SourceFile read(Path path) {
        String name = path.toString();
        if (!Files.isRegularFile(path)) {
            return unreadable(name, Files.exists(path) ? "this is not a file" : "there is no such file");
        }
        try (InputStream in = Files.newInputStream(path)) {
            return decode(name, in.readNBytes(MAX_OCTETS + 1));
        } catch (IOException e) {
            return unreadable(name, "the file cannot be read: " + reason(e));
        }
    }

    /** The {@code .floor} files below a folder in path order, or the one file named. Hidden ones are left out. */
    public static List<SourceFile> readAll(Path root) {
        if (!Files.isDirectory(root)) {
            return List.of(Files.exists(root) ? read(root) : unreadable(root.toString(), "there is no such folder"));
        }
        try (Stream<Path> paths = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> files = paths.filter(path -> isSource(root.relativize(path)) && !Files.isDirectory(path))
                    .sorted(Comparator.comparing(path -> path.toString().replace('\\', '/')))
                    .toList();
            return files.isEmpty()
                    ? List.of(unreadable(root.toString(), "the folder has no .floor file"))
                    : readWithinLimit(files);
        } catch (IOException | UncheckedIOException e) {
            return List.of(unreadable(root.toString(), "the folder cannot be read: " + reason(e)));
        }
    }

    /** Sizes are added up first, so that refusing a huge folder takes no memory. */
    private static List<SourceFile> readWithinLimit(List<Path> files) {
        long octets = 0;
        for (Path file : files) {
            octets += Math.min(file.toFile().length(), MAX_OCTETS);
            if (octets > MAX_SPEC_OCTETS) {
                return List.of(new SourceFile(file.toString(), "", passesSpecLimit(file.toString())));
            }
        }
        return files.stream().map(SourceFile::read).toList();
    }

    /** The error for the file with which a spec grows too large. */
    public static Diagnostic passesSpecLimit(String name) {
        return Diagnostic.error(
                new Location(name, 1, 1, 0),
                "with this file the spec passes the limit of " + (MAX_SPEC_OCTETS >> 20) + " MiB");
    }

    public static SourceFile decode(String name, byte[] octets) {
        if (octets.length > MAX_OCTETS) {
            return unreadable(name, "the file is larger than the limit of " + (MAX_OCTETS >> 20) + " MiB");
        }
        Charset charset = charsetOf(octets);
        CharBuffer text = CharBuffer.allocate(octets.length);
        ByteBuffer input = ByteBuffer.wrap(octets);
        CoderResult result = charset.newDecoder().decode(input, text, true);
        SourceFile valid = of(name, text.flip().toString());
        if (!result.isError()) {
            return valid;
        }
        int line = (int) valid.text.chars().filter(c -> c == '\n').count() + 1;
        Location where = new Location(name, line, valid.text.length() - valid.text.lastIndexOf('\n'), 1);
        String message = String.format(
                Locale.ROOT,
                "the byte 0x%02X is not valid %s; the file may be in a legacy code page",
                octets[input.position()],
                charset.name());
        Diagnostic problem = Diagnostic.error(where, message).withHelp("save the file as UTF-8");
        return new SourceFile(name, of(name, new String(octets, charset)).text, problem);
    }

    /** A spec starts with a byte-order mark or with ASCII, so the first octets show the encoding. */
    public static Charset charsetOf(byte[] octets) {
        String start = HexFormat.of().formatHex(octets, 0, Math.min(4, octets.length));
        if (start.matches("fffe0000|..000000")) {
            return Charset.forName("UTF-32LE");
        } else if (start.matches("0000feff|000000..")) {
            return Charset.forName("UTF-32BE");
        } else if (start.matches("fffe.*|..00.*")) {
            return StandardCharsets.UTF_16LE;
        }
        return start.matches("feff.*|00...*") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }

    private static boolean isSource(Path relative) {
        String path = "/" + relative.toString().replace('\\', '/');
        return !path.contains("/.") && path.toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    private static String reason(Exception e) {
        Throwable cause = e instanceof UncheckedIOException ? e.getCause() : e;
        return cause instanceof AccessDeniedException ? "permission denied" : String.valueOf(e.getMessage());
    }

    private static SourceFile unreadable(String name, String message) {
        return new SourceFile(name, "", Diagnostic.error(new Location(name, 1, 1, 0), message));
    }
}
