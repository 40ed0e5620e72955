package dev.floorplan.checker.model;

import dev.floorplan.checker.tlc.Comments;
import dev.floorplan.ir.Location;
import dev.floorplan.support.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One line of a comment.
 *
 * @param tag the word after a leading {@code @}; empty for prose
 * @param location of the text, or of the tag if no text follows it
 */
public record Remark(String tag, String text, Location location) {
    private static final Pattern TLA_LINE =
            Pattern.compile("(?:\\\\\\*+|\\(\\*+|[\\s*])*+(?:@(\\w+)\\s*)?(.*)", Pattern.DOTALL);
    private static final Pattern FLOOR_LINE =
            Pattern.compile("\\s*(?://+|/?\\*+)\\s*(?:@(\\w+)\\s*)?(.*)", Pattern.DOTALL);

    /** Those of a module or configuration. */
    static List<Remark> inTla(SourceFile file) {
        List<Remark> remarks = new ArrayList<>();
        String text = file.text();
        int line = 1;
        int counted = 0;
        for (Comments.Span span : Comments.in(text)) {
            for (; counted < span.start(); counted++) {
                line += text.charAt(counted) == '\n' ? 1 : 0;
            }
            int column = span.start() - text.lastIndexOf('\n', span.start());
            String[] lines = text.substring(span.start(), span.end()).split("\n", -1);
            for (int i = 0; i < lines.length; i++) {
                String own = text.charAt(span.start()) == '(' ? withoutClosingMark(lines[i], "*)") : lines[i];
                add(TLA_LINE.matcher(own), new Location(file.name(), line + i, i == 0 ? column : 1, 0), remarks);
            }
        }
        return remarks;
    }

    /** The lines of a change file that are comments and nothing else. */
    static List<Remark> inChange(SourceFile file) {
        List<Remark> remarks = new ArrayList<>();
        List<String> lines = file.text().lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            add(
                    FLOOR_LINE.matcher(withoutClosingMark(lines.get(i), "*/")),
                    new Location(file.name(), i + 1, 1, 0),
                    remarks);
        }
        return remarks;
    }

    /** The prose, as one line. */
    static String prose(List<Remark> remarks) {
        return remarks.stream()
                .filter(remark -> remark.tag().isEmpty() && !remark.text().isEmpty())
                .map(Remark::text)
                .collect(Collectors.joining(" "));
    }

    /** The first remark and those on the lines that follow it without a gap. */
    static List<Remark> firstBlock(List<Remark> remarks) {
        int end = Math.min(1, remarks.size());
        while (end < remarks.size()
                && remarks.get(end).line() <= remarks.get(end - 1).line() + 1) {
            end++;
        }
        return remarks.subList(0, end);
    }

    /** The reason that an {@code @accept} among these gives for the subject. */
    static Optional<String> acceptance(List<Remark> remarks, String subject) {
        return remarks.stream()
                .filter(remark -> remark.tag().equals(Model.ACCEPT))
                .map(remark -> remark.text().split("\\s+", 2))
                .filter(words -> words.length == 2 && words[0].equals(subject))
                .map(words -> words[1])
                .findFirst();
    }

    static void requireReasons(List<Remark> remarks, Mistakes mistakes) {
        remarks.stream()
                .filter(remark ->
                        remark.tag().equals(Model.ACCEPT) && remark.text().split("\\s+", 2).length < 2)
                .forEach(remark -> mistakes.add(
                        remark.location(), "expected what is accepted, and then the reason, after @accept", null));
    }

    int line() {
        return location.line();
    }

    private static String withoutClosingMark(String line, String mark) {
        int end = line.stripTrailing().length();
        if (!line.startsWith(mark, end - mark.length())) {
            return line;
        }
        end -= mark.length();
        while (end > 0 && line.charAt(end - 1) == '*') {
            end--;
        }
        return line.substring(0, end);
    }

    private static void add(Matcher line, Location start, List<Remark> remarks) {
        if (line.matches()) {
            String text = line.group(2).strip();
            String tag = line.group(1) == null ? "" : line.group(1);
            int offset = text.isEmpty() && !tag.isEmpty() ? line.start(1) - 1 : line.start(2);
            remarks.add(new Remark(
                    tag, text, new Location(start.file(), start.line(), start.column() + offset, text.length())));
        }
    }
}
