/** Choices that a seed repeats. */
@NullMarked
package dev.floorplan.testkit.random;

import org.jspecify.annotations.NullMarked;
