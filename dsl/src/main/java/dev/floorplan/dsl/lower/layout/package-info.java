/** Lowers the wire layouts of headers, messages, fields and groups. Internal. */
@NullMarked
package dev.floorplan.dsl.lower.layout;

import org.jspecify.annotations.NullMarked;
