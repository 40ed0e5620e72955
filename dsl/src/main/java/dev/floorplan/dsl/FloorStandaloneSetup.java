package dev.floorplan.dsl;

public class FloorStandaloneSetup extends FloorStandaloneSetupGenerated {}
