package dev.floorplan.ir;

import java.util.List;
import java.util.function.Function;

/** Looks up a name that the front end has already resolved, so a miss is a bug. */
final class Names {
    private Names() {}

    static <T> T find(List<T> candidates, Function<T, String> nameOf, String name) {
        T indexed = candidates instanceof NamedList<T> list ? list.named(name) : null;
        if (indexed != null) {
            return indexed;
        }
        for (T candidate : candidates) {
            if (nameOf.apply(candidate).equals(name)) {
                return candidate;
            }
        }
        throw new IllegalArgumentException("nothing is named " + name);
    }
}
