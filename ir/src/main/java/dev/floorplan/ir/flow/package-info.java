/** What handlers can do, with their procedures followed. Internal. */
@NullMarked
package dev.floorplan.ir.flow;

import org.jspecify.annotations.NullMarked;
