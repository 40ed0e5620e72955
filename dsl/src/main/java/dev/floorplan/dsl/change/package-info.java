/**
 * Applies changes to the text of a spec. What is compiled is what {@code floorplan apply} would write, and each piece of
 * it remembers the file and the change that it came from.
 */
@NullMarked
package dev.floorplan.dsl.change;

import org.jspecify.annotations.NullMarked;
