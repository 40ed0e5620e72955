/** Decides whether conditions can hold together, and finds values for which they do. Internal. */
@NullMarked
package dev.floorplan.ir.logic;

import org.jspecify.annotations.NullMarked;
