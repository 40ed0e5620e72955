package dev.floorplan.dsl.parse;

import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the lines to give up after a syntax error. Brackets cannot be trusted there, so it goes by indentation. */
final class Recovery {
    private static final Pattern STARTS_CLAUSE =
            Pattern.compile("(?:(?:add|replace|remove|in) (?:to \\w+ )?)?clause\\b|add to ");
    private static final Pattern STARTS_DECLARATION = Pattern.compile(
            "(?:protocol|type|const|enum|flags|record|group|field|message|packet|framing|node|machine|extend|option|port"
                    + "|input|output|signal|state|initial|var|timer|function|procedure|invariant|on|change) +[\\w{]");

    private final String text;
    private final Lines lines;

    /** {@code nextToken} is where the text after the span starts. */
    record Span(int start, int end, int nextToken) {}

    Recovery(String text, Lines lines) {
        this.text = text;
        this.lines = lines;
    }

    Span around(int offset) {
        int faulty = lines.lineAt(offset);
        boolean firstOnLine = lines.start(faulty) + indent(faulty) >= offset;
        if (firstOnLine && (starts(faulty, STARTS_CLAUSE) || starts(faulty, STARTS_DECLARATION))) {
            // The fault is that the declaration before this one is unfinished.
            faulty = Math.max(0, faulty - 1);
        }
        int first = enclosing(faulty);
        int next = faulty + 1;
        while (next < lines.count() && !follows(next, first)) {
            next++;
        }
        return new Span(
                lines.start(first), lines.start(next), lines.start(next) + (next < lines.count() ? indent(next) : 0));
    }

    /** The line of the clause that holds this line, or failing that of the declaration. */
    private int enclosing(int line) {
        int least = Integer.MAX_VALUE;
        int declaration = -1;
        for (int above = line; above >= 0; above--) {
            if (isBlank(above) || indent(above) > least) {
                continue;
            }
            least = indent(above);
            if (starts(above, STARTS_CLAUSE)) {
                return above;
            } else if (starts(above, STARTS_DECLARATION)) {
                if (declaration >= 0 && indent(declaration) == least) {
                    break;
                }
                declaration = declaration >= 0 ? declaration : above;
            }
        }
        return declaration >= 0 ? declaration : line;
    }

    private boolean follows(int line, int first) {
        if (isBlank(line) || indent(line) > indent(first)) {
            return false;
        }
        return indent(line) < indent(first)
                || starts(line, STARTS_CLAUSE)
                || (starts(line, STARTS_DECLARATION) && !isSoleBody(line, first));
    }

    /** Whether this is the one declaration of a clause without braces. */
    private boolean isSoleBody(int line, int first) {
        return starts(first, STARTS_CLAUSE)
                && IntStream.range(first + 1, line).noneMatch(between -> starts(between, STARTS_DECLARATION));
    }

    private boolean starts(int line, Pattern pattern) {
        return pattern.matcher(text)
                .region(lines.start(line) + indent(line), lines.end(line))
                .lookingAt();
    }

    private boolean isBlank(int line) {
        int content = lines.start(line) + indent(line);
        return content == lines.end(line) || text.startsWith("//", content);
    }

    private int indent(int line) {
        int position = lines.start(line);
        while (position < lines.end(line) && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
        return position - lines.start(line);
    }
}
