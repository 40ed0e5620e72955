/** Compares two versions of a spec by meaning: clauses, transitions, packets and the Java API. Internal. */
@NullMarked
package dev.floorplan.review.diff;

import org.jspecify.annotations.NullMarked;
