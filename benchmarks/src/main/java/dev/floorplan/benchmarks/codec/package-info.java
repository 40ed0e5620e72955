/** The generated codec and view beside hand-written ones and a Kaitai Struct parser. */
@NullMarked
package dev.floorplan.benchmarks.codec;

import org.jspecify.annotations.NullMarked;
