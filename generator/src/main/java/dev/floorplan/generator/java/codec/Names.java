package dev.floorplan.generator.java.codec;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The names that are in use in one scope of generated code. */
final class Names {
    private final Set<String> taken;

    Names(String... reserved) {
        this.taken = new HashSet<>(List.of(reserved));
    }

    /** {@code wanted}, with underscores after it if it is taken. */
    String claim(String wanted) {
        String name = wanted;
        while (!taken.add(name)) {
            name += "_";
        }
        return name;
    }
}
