/** From source files to output folders: the work that the Maven plugin and the command line share. Internal. */
@NullMarked
package dev.floorplan.driver;

import org.jspecify.annotations.NullMarked;
