/** Lowers nodes, machines, events, handlers, routines and steps. Internal. */
@NullMarked
package dev.floorplan.dsl.lower.behaviour;

import org.jspecify.annotations.NullMarked;
