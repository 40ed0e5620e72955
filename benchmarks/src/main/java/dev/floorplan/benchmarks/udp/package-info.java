/** The UDP example's latency on loopback. */
@NullMarked
package dev.floorplan.benchmarks.udp;

import org.jspecify.annotations.NullMarked;
