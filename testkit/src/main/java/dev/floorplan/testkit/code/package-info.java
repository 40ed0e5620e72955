/** Generated Java seen through reflection, and its values as TLA+ values. Internal. */
@NullMarked
package dev.floorplan.testkit.code;

import org.jspecify.annotations.NullMarked;
