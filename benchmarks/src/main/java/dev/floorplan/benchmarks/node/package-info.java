/** The generated nodes: a client beside its rivals, and a server at scale. */
@NullMarked
package dev.floorplan.benchmarks.node;

import org.jspecify.annotations.NullMarked;
