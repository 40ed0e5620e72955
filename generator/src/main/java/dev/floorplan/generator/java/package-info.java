/** The Java back end, and the naming and type mapping that all its parts share. Internal. */
@NullMarked
package dev.floorplan.generator.java;

import org.jspecify.annotations.NullMarked;
