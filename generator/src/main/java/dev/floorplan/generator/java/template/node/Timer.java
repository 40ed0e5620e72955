package dev.floorplan.generator.java.template.node;

import org.jspecify.annotations.NullMarked;

/**
 * Names one timer of a node, and can be a key of a map.
 *
 * @param name its name in the spec
 * @param key the key of the machine instance that owns it; 0 in a single machine
 */
@NullMarked
public record Timer(String name, long key) {}
