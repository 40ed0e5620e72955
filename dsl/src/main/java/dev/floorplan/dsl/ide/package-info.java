/** The language server. Internal. */
@NullMarked
package dev.floorplan.dsl.ide;

import org.jspecify.annotations.NullMarked;
