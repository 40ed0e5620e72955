/** Decides whether conditions can hold together, and says when. Internal. */
@NullMarked
package dev.floorplan.ir.logic;

import org.jspecify.annotations.NullMarked;
