/** The templates that are copied into the package of a spec's nodes. */
@NullMarked
package dev.floorplan.generator.java.template.node;

import org.jspecify.annotations.NullMarked;
