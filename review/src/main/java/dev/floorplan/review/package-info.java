/** The diff and the report, as far as they need generated code or models to run. Internal. */
@NullMarked
package dev.floorplan.review;

import org.jspecify.annotations.NullMarked;
