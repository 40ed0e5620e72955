package dev.floorplan.generator.java.node;

import dev.floorplan.ir.CamelCase;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Hands out names that differ from each other and from those reserved. A name that is taken gains an underscore. */
final class Namespace {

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
        return CamelCase.upper(words);
    }

    /** {@code PTTPressed} as {@code pttPressed}. */
    static String lowerCamel(String words) {
        return CamelCase.lower(words);
    }
}
