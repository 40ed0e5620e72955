package dev.floorplan.ir;

import org.jspecify.annotations.Nullable;

/** Where a declaration stands: the number of its clause, if any, and its doc comment, possibly empty. */
public record Origin(@Nullable String clause, Location location, String doc) {}
