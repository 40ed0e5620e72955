package dev.floorplan.checker.tlc;

import java.util.ArrayList;
import java.util.List;

/** The comments of a module or configuration. */
public final class Comments {
    /** From the opening mark up to and including the closing one, if any. */
    public record Span(int start, int end) {}

    private Comments() {}

    public static List<Span> in(String text) {
        List<Span> spans = new ArrayList<>();
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c == '"') {
                at = endOfString(text, at);
            } else if ((c == '\\' || c == '(') && text.startsWith("*", at + 1)) {
                int end = c == '(' ? endOfBlock(text, at) : endOfLine(text, at);
                spans.add(new Span(at, end));
                at = end;
            } else {
                at++;
            }
        }
        return spans;
    }

    /** The text with spaces for its comments, so that everything else keeps its line and column. */
    public static String blanked(String text) {
        return blanked(text, in(text));
    }

    static String blanked(String text, List<Span> spans) {
        char[] characters = text.toCharArray();
        for (Span span : spans) {
            for (int i = span.start(); i < span.end(); i++) {
                characters[i] = characters[i] == '\n' ? '\n' : ' ';
            }
        }
        return new String(characters);
    }

    private static int endOfLine(String text, int start) {
        int end = text.indexOf('\n', start);
        return end < 0 ? text.length() : end;
    }

    private static int endOfString(String text, int start) {
        int at = start + 1;
        while (at < text.length() && text.charAt(at) != '"' && text.charAt(at) != '\n') {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        return at + 1;
    }

    private static int endOfBlock(String text, int start) {
        int depth = 0;
        int at = start;
        do {
            int change = text.startsWith("(*", at) ? 1 : text.startsWith("*)", at) ? -1 : 0;
            depth += change;
            at += change == 0 ? 1 : 2;
        } while (depth > 0 && at < text.length());
        return at;
    }
}
