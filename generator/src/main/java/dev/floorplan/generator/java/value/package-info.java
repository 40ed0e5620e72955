/** Generates the values of a spec: enums, flags, records, messages and constants. Internal. */
@NullMarked
package dev.floorplan.generator.java.value;

import org.jspecify.annotations.NullMarked;
