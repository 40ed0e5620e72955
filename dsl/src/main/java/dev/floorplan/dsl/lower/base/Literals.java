package dev.floorplan.dsl.lower.base;

import dev.floorplan.dsl.syntax.RemarkSyntax;
import dev.floorplan.ir.Remark;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns the tokens for numbers and text into their values. */
public final class Literals {
    private static final Pattern ESCAPE = Pattern.compile("\\\\([\"\\\\nt])");

    private Literals() {}

    /** A number too large for any type comes out as the largest long, which every range check then refuses. */
    public static long number(String digits) {
        try {
            return digits.startsWith("0x") ? Long.parseLong(digits.substring(2), 16) : Long.parseLong(digits);
        } catch (NumberFormatException tooLarge) {
            return Long.MAX_VALUE;
        }
    }

    public static String text(@Nullable String quoted) {
        if (quoted == null) {
            return "";
        }
        return ESCAPE.matcher(quoted.substring(1, quoted.length() - 1)).replaceAll(escape -> switch (escape.group(1)) {
            case "n" -> "\n";
            case "t" -> "\t";
            default -> Matcher.quoteReplacement(escape.group(1));
        });
    }

    public static String joined(List<String> quoted) {
        return quoted.stream().map(Literals::text).map(String::strip).collect(Collectors.joining(" "));
    }

    public static List<Remark> remarks(List<RemarkSyntax> remarks) {
        return remarks.stream()
                .map(remark -> new Remark(
                        Remark.Kind.valueOf(remark.getKind().toUpperCase(Locale.ROOT)), joined(remark.getText())))
                .toList();
    }
}
