/** Writes the IR as the language would, for witnesses, diffs and reports. Internal. */
@NullMarked
package dev.floorplan.ir.print;

import org.jspecify.annotations.NullMarked;
