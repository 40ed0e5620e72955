/** The generator, as a user starts it. */
@NullMarked
package dev.floorplan.benchmarks.generate;

import org.jspecify.annotations.NullMarked;
