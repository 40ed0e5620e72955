/** The front end: source text in, diagnostics and the IR out. Internal. */
@NullMarked
package dev.floorplan.dsl;

import org.jspecify.annotations.NullMarked;
