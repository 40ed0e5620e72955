/** Back ends, one package for each output. They read the IR and never the syntax tree. Internal. */
@NullMarked
package dev.floorplan.generator;

import org.jspecify.annotations.NullMarked;
