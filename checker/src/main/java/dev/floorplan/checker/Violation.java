package dev.floorplan.checker;

import dev.floorplan.checker.explain.Ladder;
import dev.floorplan.checker.model.Property;

/** A property, and how it is broken. */
public record Violation(Property property, Ladder ladder) {}
