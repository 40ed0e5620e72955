/** Model to code: what TLC explored, run on the generated Java. Internal. */
@NullMarked
package dev.floorplan.testkit.replay;

import org.jspecify.annotations.NullMarked;
