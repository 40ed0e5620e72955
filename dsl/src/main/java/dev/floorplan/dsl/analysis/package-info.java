/** Finds a standard's usual mistakes in a well-typed spec: overlaps, gaps and dead behaviour. */
@NullMarked
package dev.floorplan.dsl.analysis;

import org.jspecify.annotations.NullMarked;
