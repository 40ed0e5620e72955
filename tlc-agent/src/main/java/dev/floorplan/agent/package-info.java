/** What runs inside TLC's JVM. It needs nothing but TLC, and suits several of its releases. Internal. */
@NullMarked
package dev.floorplan.agent;

import org.jspecify.annotations.NullMarked;
