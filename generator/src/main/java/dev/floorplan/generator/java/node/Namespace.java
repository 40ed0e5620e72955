package dev.floorplan.generator.java.node;

import dev.floorplan.generator.java.base.JavaNames;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Hands out names that differ from each other and from those reserved. A name that is taken gains an underscore. */
final class Namespace {
    private static final Pattern NOT_IN_A_NAME = Pattern.compile("[^A-Za-z0-9_]+");
    private static final Pattern LEADING_CAPITALS = Pattern.compile("^[A-Z]+?(?=[A-Z][a-z])|^[A-Z]+");

    private final Set<String> taken = new HashSet<>();
    private final UnaryOperator<String> identity;

    private Namespace(UnaryOperator<String> identity, Collection<String> reserved) {
        this.identity = identity;
        reserved.forEach(name -> taken.add(identity.apply(name)));
    }

    static Namespace reserving(String... reserved) {
        return new Namespace(UnaryOperator.identity(), List.of(reserved));
    }

    /** For classes, whose files some file systems tell apart only by more than case. */
    static Namespace ofClasses(Collection<String> reserved) {
        return new Namespace(name -> name.toLowerCase(Locale.ROOT), reserved);
    }

    Namespace copy() {
        return new Namespace(identity, taken);
    }

    String claim(String wanted) {
        return claim(wanted, "");
    }

    /** Keeps the suffix at the end. */
    String claim(String stem, String suffix) {
        String name = stem;
        while (!taken.add(identity.apply(name + suffix))) {
            name += "_";
        }
        return name + suffix;
    }

    /** For made-up names that are often wanted several times. */
    String claimNumbered(String wanted) {
        String name = wanted;
        for (int number = 2; !taken.add(identity.apply(name)); number++) {
            name = wanted + "_" + number;
        }
        return name;
    }

    /** Joins words, which may come from names that the front end made up: {@code Go from Floor} as {@code GoFromFloor}. */
    static String upperCamel(String words) {
        return NOT_IN_A_NAME
                .splitAsStream(words)
                .filter(word -> !word.isEmpty())
                .map(JavaNames::capitalized)
                .collect(Collectors.joining());
    }

    /** {@code PTTPressed} as {@code pttPressed}. */
    static String lowerCamel(String words) {
        return LEADING_CAPITALS
                .matcher(upperCamel(words))
                .replaceFirst(capitals -> capitals.group().toLowerCase(Locale.ROOT));
    }
}
