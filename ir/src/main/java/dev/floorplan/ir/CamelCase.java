package dev.floorplan.ir;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Joins words into one name. They may come from names that the front end made up, which hold any character. */
public final class CamelCase {
    private static final Pattern NOT_IN_A_NAME = Pattern.compile("[^A-Za-z0-9_]+");
    private static final Pattern LEADING_CAPITALS = Pattern.compile("^[A-Z]+?(?=[A-Z][a-z])|^[A-Z]+");

    private CamelCase() {}

    /** {@code Go from Floor} as {@code GoFromFloor}. */
    public static String upper(String words) {
        return NOT_IN_A_NAME
                .splitAsStream(words)
                .filter(word -> !word.isEmpty())
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining());
    }

    /** {@code PTTPressed} as {@code pttPressed}. */
    public static String lower(String words) {
        return LEADING_CAPITALS
                .matcher(upper(words))
                .replaceFirst(capitals -> capitals.group().toLowerCase(Locale.ROOT));
    }
}
