/** Runs TLC in a JVM of its own, and keeps the results. */
@NullMarked
package dev.floorplan.checker.tlc;

import org.jspecify.annotations.NullMarked;
