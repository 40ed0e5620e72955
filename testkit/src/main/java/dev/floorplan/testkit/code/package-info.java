/** The bridge to generated classes, driven by the IR: values, nodes and the codec. Internal. */
@NullMarked
package dev.floorplan.testkit.code;

import org.jspecify.annotations.NullMarked;
