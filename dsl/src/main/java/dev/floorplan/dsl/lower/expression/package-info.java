/** Lowers and types expressions. Internal. */
@NullMarked
package dev.floorplan.dsl.lower.expression;

import org.jspecify.annotations.NullMarked;
