/** Sockets and timers around any generated node. Copy this package into your own project. */
@NullMarked
package dev.floorplan.examples.udp.host;

import org.jspecify.annotations.NullMarked;
