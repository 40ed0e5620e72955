/** Runs a generated codec with JSON in place of its records. Internal. */
@NullMarked
package dev.floorplan.testkit.json;

import org.jspecify.annotations.NullMarked;
