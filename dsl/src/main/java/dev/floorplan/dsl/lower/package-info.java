/** Resolves names, checks types and lowers syntax trees to the IR. Internal. */
@NullMarked
package dev.floorplan.dsl.lower;

import org.jspecify.annotations.NullMarked;
