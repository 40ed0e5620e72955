package dev.floorplan.ir;

public record Parameter(String name, Type type) {}
