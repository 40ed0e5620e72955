/** What every part of the lowering uses: errors, literals, symbols, conditions and conversions. Internal. */
@NullMarked
package dev.floorplan.dsl.lower.base;

import org.jspecify.annotations.NullMarked;
