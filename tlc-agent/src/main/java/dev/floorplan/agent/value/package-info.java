/** TLA+ values as plain data. Uses only the JDK, because it is also loaded beside TLC. */
@NullMarked
package dev.floorplan.agent.value;

import org.jspecify.annotations.NullMarked;
