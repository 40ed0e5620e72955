/** What the other modules share, and that knows nothing of TLC, Xtext or a back end. Internal. */
@NullMarked
package dev.floorplan.support;

import org.jspecify.annotations.NullMarked;
