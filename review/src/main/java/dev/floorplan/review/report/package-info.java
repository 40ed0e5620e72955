/** Writes a spec as a static site: diagrams, tables and the clause index. Internal. */
@NullMarked
package dev.floorplan.review.report;

import org.jspecify.annotations.NullMarked;
