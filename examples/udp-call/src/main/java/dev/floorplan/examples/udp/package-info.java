/** Plays a call over loopback, and shows it as a ladder and a packet capture. */
@NullMarked
package dev.floorplan.examples.udp;

import org.jspecify.annotations.NullMarked;
