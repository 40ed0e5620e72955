/** Flattens a spec into clauses, and applies changes to them. Internal. */
@NullMarked
package dev.floorplan.dsl.lower.clause;

import org.jspecify.annotations.NullMarked;
