/** The Kaitai Struct compiler's output for {@code src/main/kaitai/floor_packet.ksy}. Its nullness is unmarked. */
@NullUnmarked
package dev.floorplan.benchmarks.codec.kaitai;

import org.jspecify.annotations.NullUnmarked;
