/** Works out what a handler can do, including the procedures that it calls. Internal. */
@NullMarked
package dev.floorplan.ir.flow;

import org.jspecify.annotations.NullMarked;
