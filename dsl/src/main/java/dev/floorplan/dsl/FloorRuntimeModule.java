package dev.floorplan.dsl;

public class FloorRuntimeModule extends AbstractFloorRuntimeModule {}
