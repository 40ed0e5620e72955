package dev.floorplan.ir;

import java.util.List;

/**
 * Steps in order: the body of a handler or procedure, or one branch.
 *
 * @param id names the branch for coverage, such as {@code 6.5.4.8#2}; the copies of an expanded routine share theirs
 */
public record Block(String id, List<Step> steps, Location location) {}
