/** The way into the front end. */
@NullMarked
package dev.floorplan.dsl.compile;

import org.jspecify.annotations.NullMarked;
