/** Tells results in the terms of the spec: ladders, coverage and report files. */
@NullMarked
package dev.floorplan.checker.explain;

import org.jspecify.annotations.NullMarked;
