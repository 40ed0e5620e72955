/** Finds events that take a generated node into every corner, knowing only its IR and its byte code. Internal. */
@NullMarked
package dev.floorplan.testkit.drive;

import org.jspecify.annotations.NullMarked;
