/** Generated Java seen through reflection, and its values as TLA+ values. Internal. */
@NullMarked
package dev.floorplan.checker.conformance.code;

import org.jspecify.annotations.NullMarked;
