/** Source files, and the errors and warnings about them. Nothing here loads Xtext, so a build with nothing to do stays quick. */
@NullMarked
package dev.floorplan.support.source;

import org.jspecify.annotations.NullMarked;
