/** Source text and what is said about it. Nothing here loads Xtext, so a build with nothing to do stays quick. */
@NullMarked
package dev.floorplan.support.source;

import org.jspecify.annotations.NullMarked;
