/** The entry point of the front end: compiles source files to the IR. */
@NullMarked
package dev.floorplan.dsl.compile;

import org.jspecify.annotations.NullMarked;
