/**
 * The resolved layout: where each item of a {@link dev.floorplan.ir.Wire} stands, how wide it is, what pads it and when
 * it is there. Start at {@link dev.floorplan.ir.layout.WireLayout}. All of it is derived, so none is stored. Internal.
 */
@NullMarked
package dev.floorplan.ir.layout;

import org.jspecify.annotations.NullMarked;
