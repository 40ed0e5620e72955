package dev.floorplan.dsl.ide;

/** Binds the content-assist parser, which tells {@link Completion} what the grammar allows at the caret. */
public class FloorIdeModule extends AbstractFloorIdeModule {}
