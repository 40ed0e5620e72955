/**
 * The checked meaning of a spec, as immutable records. Every name is resolved, every expression is typed, and routines
 * over several message types are already expanded to one copy for each. No list's order depends on file names.
 *
 * <p>Internal: not covered by the compatibility promise.
 */
@NullMarked
package dev.floorplan.ir;

import org.jspecify.annotations.NullMarked;
