package dev.floorplan.dsl.ide;

public class FloorIdeModule extends AbstractFloorIdeModule {}
