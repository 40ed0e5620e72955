package dev.floorplan.cli;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import dev.floorplan.support.FaultException;
import dev.floorplan.support.files.FileTransaction;
import dev.floorplan.support.source.SourceFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Puts new text into a user's files, all or none. A line that stays keeps its very octets. */
final class SourceWriter {
    private static final Pattern LINE = Pattern.compile("[^\r\n]*+(?:\r\n|\r|\n)|[^\r\n]++");
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private SourceWriter() {}

    static void save(List<SourceFile> files) throws IOException {
        FileTransaction transaction = new FileTransaction();
        for (SourceFile file : files) {
            // Through the real path, so that a link stays a link.
            Path path = Path.of(file.name()).toRealPath();
            if (!Files.isWritable(path)) {
                throw new FaultException(file.name() + " is read-only; nothing was written");
            }
            byte[] octets = encoded(file.text(), Files.readAllBytes(path));
            if (octets.length > SourceFile.MAX_OCTETS) {
                throw new FaultException(file.name() + " would pass the limit of " + (SourceFile.MAX_OCTETS >> 20)
                        + " MiB; nothing was written");
            }
            transaction.write(path, octets);
        }
        transaction.commit();
    }

    /** In the encoding of {@code earlier}. New lines end as most of its lines do. */
    static byte[] encoded(String text, byte[] earlier) {
        Charset charset = SourceFile.charsetOf(earlier);
        byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
        int start = Arrays.equals(Arrays.copyOf(earlier, mark.length), mark) ? mark.length : 0;
        String whole = new String(earlier, start, earlier.length - start, charset);
        List<String> stored = lines(whole);
        String lineEnd = usualEnd(stored);
        StringBuilder result = new StringBuilder(start > 0 ? BYTE_ORDER_MARK : "");
        int done = 0;
        for (AbstractDelta<String> delta : DiffUtils.diff(
                        lines(SourceFile.of("", whole).text()), lines(text))
                .getDeltas()) {
            stored.subList(done, delta.getSource().getPosition()).forEach(line -> append(result, line));
            delta.getTarget().getLines().forEach(line -> append(result, line.replace("\n", lineEnd)));
            done = delta.getSource().getPosition() + delta.getSource().size();
        }
        stored.subList(done, stored.size()).forEach(line -> append(result, line));
        return result.toString().getBytes(charset);
    }

    /** A lone carriage return and an empty line after it must not become one line end. */
    private static void append(StringBuilder text, String line) {
        boolean joins = line.equals("\n") && !text.isEmpty() && text.charAt(text.length() - 1) == '\r';
        text.append(joins ? "\r" : line);
    }

    private static List<String> lines(String text) {
        return LINE.matcher(text).results().map(MatchResult::group).toList();
    }

    private static String usualEnd(List<String> lines) {
        long windows = lines.stream().filter(line -> line.endsWith("\r\n")).count();
        long unix = lines.stream().filter(line -> line.endsWith("\n")).count() - windows;
        long returns = lines.stream().filter(line -> line.endsWith("\r")).count();
        return unix >= Math.max(windows, returns) ? "\n" : windows >= returns ? "\r\n" : "\r";
    }
}
