/** Code to model: runs of the generated Java, and TLC's verdict on them. Internal. */
@NullMarked
package dev.floorplan.testkit.trace;

import org.jspecify.annotations.NullMarked;
