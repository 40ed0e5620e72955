/** Runs inside the forked JVM and watches TLC. Uses only the JDK, TLC, and the value and inspect packages. */
@NullMarked
package dev.floorplan.agent.observer;

import org.jspecify.annotations.NullMarked;
