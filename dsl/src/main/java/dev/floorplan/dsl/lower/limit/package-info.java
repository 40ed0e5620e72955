/** Refuses a spec that is too large for Java. Internal. */
@NullMarked
package dev.floorplan.dsl.lower.limit;

import org.jspecify.annotations.NullMarked;
