/** Writes the IR back as the text of a spec, for warnings, diffs and reports. Internal. */
@NullMarked
package dev.floorplan.ir.print;

import org.jspecify.annotations.NullMarked;
