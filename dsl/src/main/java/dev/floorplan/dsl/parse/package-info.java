/** Text to syntax trees, with syntax errors in the user's terms. Internal. */
@NullMarked
package dev.floorplan.dsl.parse;

import org.jspecify.annotations.NullMarked;
