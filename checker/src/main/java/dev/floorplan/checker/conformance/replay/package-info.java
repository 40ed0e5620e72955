/** Model to code: what TLC explored, run on the generated Java. Internal. */
@NullMarked
package dev.floorplan.checker.conformance.replay;

import org.jspecify.annotations.NullMarked;
