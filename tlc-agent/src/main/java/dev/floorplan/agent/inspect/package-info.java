/**
 * Reads a model's syntax tree in TLC's JVM, once TLC has finished, for what could make the verdict mean less than it
 * seems to. Uses only the JDK and TLC.
 */
@NullMarked
package dev.floorplan.agent.inspect;

import org.jspecify.annotations.NullMarked;
