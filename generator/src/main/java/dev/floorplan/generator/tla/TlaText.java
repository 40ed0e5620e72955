package dev.floorplan.generator.tla;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;

/** The spelling of TLA+ values, and of small templates for {@link Tla#of}. */
public final class TlaText {
    static final String NONE = "None";
    static final String EMPTY = "<<>>";

    private TlaText() {}

    /** The string that stands for a text: one character for each plain octet, and {@code %XX} for the others. */
    public static String encode(String text) {
        StringBuilder out = new StringBuilder();
        for (byte octet : text.getBytes(StandardCharsets.UTF_8)) {
            if (octet < ' ' || octet > '~' || "%\"\\".indexOf(octet) >= 0) {
                out.append('%').append(HexFormat.of().withUpperCase().toHexDigits(octet));
            } else {
                out.append((char) octet);
            }
        }
        return out.toString();
    }

    /** The text that a string stands for. */
    public static String decode(String string) {
        String escapesOnly = string.replaceAll("%(?![0-9A-F]{2})", "%25").replace("+", "%2B");
        return java.net.URLDecoder.decode(escapesOnly, StandardCharsets.UTF_8);
    }

    static String string(String text) {
        return '"' + encode(text) + '"';
    }

    /** Values from 2^31 up become the negative number with the same 32 bits. */
    static String integer(long value) {
        int bits = (int) value;
        if (bits == Integer.MIN_VALUE) {
            return "(-2147483647 - 1)";
        }
        return bits < 0 ? "(" + bits + ")" : Integer.toString(bits);
    }

    /** Any text as words that can stand in a comment. */
    static String comment(String text) {
        return text.replaceAll("\\s+", " ")
                .replaceAll("[^ -~]", "?")
                .replace("(*", "( *")
                .replace("*)", "* )")
                .strip();
    }

    static String call(String operator, String... arguments) {
        return call(operator, List.of(arguments));
    }

    static String call(String operator, List<String> arguments) {
        return arguments.isEmpty() ? operator : operator + "(" + String.join(", ", arguments) + ")";
    }

    static String set(List<String> elements) {
        return enclose("{", elements, "}");
    }

    static String tuple(List<String> elements) {
        return enclose("<<", elements, ">>");
    }

    /** Fields come from {@link #field}. */
    static String record(List<String> fields) {
        return fields.isEmpty() ? EMPTY : enclose("[", fields, "]");
    }

    static String field(String name, String value) {
        return TlaNames.member(name) + " |-> " + value;
    }

    private static String enclose(String open, List<String> items, String close) {
        return open + String.join(", ", items) + close;
    }
}
