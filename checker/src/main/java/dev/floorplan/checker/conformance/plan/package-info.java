/** What the conformance goal writes, and the generated tests read. Internal. */
@NullMarked
package dev.floorplan.checker.conformance.plan;

import org.jspecify.annotations.NullMarked;
