/** Checks the models, findings and mutants of a spec. Internal. */
@NullMarked
package dev.floorplan.checker;

import org.jspecify.annotations.NullMarked;
