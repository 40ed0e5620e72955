/** Lowers types, enums, records, constants and variables. Internal. */
@NullMarked
package dev.floorplan.dsl.lower.data;

import org.jspecify.annotations.NullMarked;
