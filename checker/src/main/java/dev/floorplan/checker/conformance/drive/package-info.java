/** Finds events that take a generated node into every corner, knowing only its IR and its byte code. Internal. */
@NullMarked
package dev.floorplan.checker.conformance.drive;

import org.jspecify.annotations.NullMarked;
