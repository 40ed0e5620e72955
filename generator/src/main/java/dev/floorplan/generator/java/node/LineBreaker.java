package dev.floorplan.generator.java.node;

import java.util.ArrayList;
import java.util.List;

/**
 * Breaks long lines of Java at their loosest operator first, so that the layout shows how an expression is built.
 * JavaPoet breaks wherever the margin happens to fall.
 */
final class LineBreaker {
    private static final int WIDTH = 120;
    private static final int CONTINUATION = 8;
    private static final String COMMENT = "// ";

    /** Loosest first. */
    private enum Joint {
        COMMA(", ", 1),
        ARROW(" -> ", 3),
        THEN(" ? ", 0),
        ELSE(" : ", 0),
        OR(" || ", 0),
        AND(" && ", 0),
        EQUAL(" == ", 0),
        NOT_EQUAL(" != ", 0),
        PLUS(" + ", 0),
        CHAIN(").", 1);

        private static final List<Joint> ALL = List.of(values());

        private final String text;

        /** How much of the text stays on the upper line. */
        private final int kept;

        Joint(String text, int kept) {
            this.text = text;
            this.kept = kept;
        }

        Joint level() {
            return this == ELSE ? THEN : this;
        }
    }

    /** {@code group} is where the innermost brackets around it begin. */
    private record Break(int position, int depth, int group, Joint level) {
        boolean isLooserThan(Break other) {
            return depth < other.depth || (depth == other.depth && level.compareTo(other.level) < 0);
        }
    }

    private final StringBuilder out = new StringBuilder();

    private LineBreaker() {}

    static String reflow(String source) {
        LineBreaker breaker = new LineBreaker();
        source.lines().forEach(breaker::line);
        return breaker.out.toString();
    }

    private void line(String line) {
        String text = line.length() > WIDTH ? line.stripLeading() : "";
        if (text.isEmpty() || text.startsWith("*")) {
            out.append(line).append('\n');
        } else if (text.startsWith(COMMENT)) {
            String margin = line.substring(0, line.length() - text.length()) + COMMENT;
            List<String> words = List.of(text.substring(COMMENT.length()).split(" ", -1));
            filled(words, WIDTH - margin.length())
                    .forEach(part -> out.append(margin).append(part).append('\n'));
        } else {
            lay(text, line.length() - text.length());
        }
    }

    private void lay(String text, int indent) {
        List<Break> breaks = indent + text.length() > WIDTH ? loosestBreaks(text) : List.of();
        if (breaks.isEmpty()) {
            out.append(" ".repeat(indent)).append(text).append('\n');
            return;
        }
        Break first = breaks.get(0);
        boolean arguments = first.level() == Joint.COMMA;
        int start = arguments ? first.group() : first.position();
        lay(text.substring(0, start), indent);
        List<String> pieces = new ArrayList<>();
        for (Break next : breaks.subList(arguments ? 0 : 1, breaks.size())) {
            pieces.add(text.substring(start, next.position()).strip());
            start = next.position();
        }
        pieces.add(text.substring(start).strip());
        int inner = indent + CONTINUATION;
        (arguments ? filled(pieces, WIDTH - inner) : pieces).forEach(piece -> lay(piece, inner));
    }

    private static List<String> filled(List<String> pieces, int width) {
        List<String> lines = new ArrayList<>();
        for (String piece : pieces) {
            int last = lines.size() - 1;
            if (last >= 0 && lines.get(last).length() + piece.length() < width) {
                lines.set(last, lines.get(last) + " " + piece);
            } else {
                lines.add(piece);
            }
        }
        return lines;
    }

    private static List<Break> loosestBreaks(String text) {
        List<Break> loosest = new ArrayList<>();
        List<Integer> groups = new ArrayList<>();
        int i = 0;
        while (i < text.length()) {
            char c = text.charAt(i);
            if (c == '(') {
                groups.add(i + 1);
            } else if (c == ')' && !groups.isEmpty()) {
                groups.remove(groups.size() - 1);
            }
            for (Joint joint : Character.isLetterOrDigit(c) ? List.<Joint>of() : Joint.ALL) {
                // Outside brackets, a comma parts type arguments.
                if (text.startsWith(joint.text, i) && (joint != Joint.COMMA || !groups.isEmpty())) {
                    int group = groups.isEmpty() ? 0 : groups.get(groups.size() - 1);
                    offer(loosest, new Break(i + joint.kept, groups.size(), group, joint.level()));
                }
            }
            i = c == '"' ? afterString(text, i) : i + 1;
        }
        return loosest;
    }

    private static void offer(List<Break> loosest, Break candidate) {
        if (loosest.isEmpty() || candidate.isLooserThan(loosest.get(0))) {
            loosest.clear();
            loosest.add(candidate);
        } else if (candidate.group() == loosest.get(0).group()
                && candidate.level() == loosest.get(0).level()) {
            loosest.add(candidate);
        }
    }

    private static int afterString(String text, int quote) {
        int i = quote + 1;
        while (i < text.length() && text.charAt(i) != '"') {
            i += text.charAt(i) == '\\' ? 2 : 1;
        }
        return i + 1;
    }
}
