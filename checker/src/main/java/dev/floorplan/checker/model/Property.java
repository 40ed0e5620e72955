package dev.floorplan.checker.model;

/** Something that a run checks. {@code sentence} is empty if nobody wrote one. */
public record Property(String name, String sentence) {}
