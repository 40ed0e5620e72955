/** Puts declarations into scopes, and looks names up. Internal. */
@NullMarked
package dev.floorplan.dsl.lower.scope;

import org.jspecify.annotations.NullMarked;
