package dev.floorplan.ir;

import org.jspecify.annotations.Nullable;

/**
 * Where a declaration stands: the number of its clause, if any, and its doc comment, possibly empty.
 *
 * @param since the {@linkplain Versions version} that added it, or {@link Versions#FIRST}
 */
public record Origin(@Nullable String clause, Location location, String doc, String since) {
    public Origin(@Nullable String clause, Location location, String doc) {
        this(clause, location, doc, Versions.FIRST);
    }
}
