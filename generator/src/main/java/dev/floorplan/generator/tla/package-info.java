/** Writes a spec as TLA+: pure operators for each node, and a default model. See docs/models.md for their shape. */
@NullMarked
package dev.floorplan.generator.tla;

import org.jspecify.annotations.NullMarked;
