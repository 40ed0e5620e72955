/** Measures the generated code and the generator, and prints the performance table of docs/figures.md. */
@NullMarked
package dev.floorplan.benchmarks;

import org.jspecify.annotations.NullMarked;
