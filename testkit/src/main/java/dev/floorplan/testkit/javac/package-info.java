/** Compiles generated Java, and loads it. */
@NullMarked
package dev.floorplan.testkit.javac;

import org.jspecify.annotations.NullMarked;
