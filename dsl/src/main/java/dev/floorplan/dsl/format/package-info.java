/** The formatter that the command line and the language server share. Internal. */
@NullMarked
package dev.floorplan.dsl.format;

import org.jspecify.annotations.NullMarked;
