/**
 * Generates the nodes of a spec as Java. For each node there is a public class that takes events, and for the node and
 * each of its machines a {@code *Machine} class with the spec's logic over a {@code *Data} class with the plumbing.
 *
 * <p>Internal: only the generated API is covered by the compatibility promise.
 */
@NullMarked
package dev.floorplan.generator.java.node;

import org.jspecify.annotations.NullMarked;
