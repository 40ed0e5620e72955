/** The {@code floorplan} command. Its arguments and output are public; these classes are not. */
@NullMarked
package dev.floorplan.cli;

import org.jspecify.annotations.NullMarked;
