/** What the conformance goal writes, and the generated tests read. Internal. */
@NullMarked
package dev.floorplan.testkit.plan;

import org.jspecify.annotations.NullMarked;
