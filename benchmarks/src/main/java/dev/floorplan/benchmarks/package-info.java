/** Measures the generated code and the generator, and prints the table of docs/performance.md. */
@NullMarked
package dev.floorplan.benchmarks;

import org.jspecify.annotations.NullMarked;
