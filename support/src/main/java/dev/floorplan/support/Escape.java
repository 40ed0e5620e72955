package dev.floorplan.support;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Keeps text from a spec, a packet or a path as text, wherever it is shown. */
public final class Escape {
    /** What a terminal would obey or XML would refuse. Joiners stay, because some scripts need them. */
    private static final Pattern CONTROL =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\u2028\\u2029\\u202A-\\u202E\\u2066-\\u2069\\uFFFE\\uFFFF&&[^\\n\\t]]");

    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]");
    private static final Pattern MARKDOWN = Pattern.compile("[\\\\`*_\\[\\]|~$#!]");

    private Escape() {}

    /** For a terminal or a text file: a question mark for each control character but line feed and tab. */
    public static String terminal(String text) {
        return CONTROL.matcher(text).replaceAll("?");
    }

    /** As {@link #terminal}, for text that must stay on one line. */
    public static String terminalLine(String text) {
        return terminal(text).replace('\n', '?');
    }

    /** For a terminal, where nothing may be lost: whatever cannot be seen is spelled out as in JSON. */
    public static String spelledOut(String text) {
        return INVISIBLE
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(found.group()
                        .chars()
                        .mapToObj(c -> "\\u" + HexFormat.of().toHexDigits((char) c))
                        .collect(Collectors.joining())));
    }

    /** For HTML and XML, between tags and in attributes in double quotes. */
    public static String markup(String text) {
        return withoutTags(text).replace("\"", "&quot;");
    }

    /** For Markdown, outside code. */
    public static String markdown(String text) {
        return withoutTags(MARKDOWN.matcher(text).replaceAll("\\\\$0"));
    }

    private static String withoutTags(String text) {
        return terminal(text.replace("\r\n", "\n"))
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
