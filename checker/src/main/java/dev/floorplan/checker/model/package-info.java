/** Reads what users write: models, their configurations, findings and mutants. */
@NullMarked
package dev.floorplan.checker.model;

import org.jspecify.annotations.NullMarked;
