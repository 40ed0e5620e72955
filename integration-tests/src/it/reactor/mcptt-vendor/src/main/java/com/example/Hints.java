package com.example;

import dev.floorplan.mcptt.FloorIdle;

/** Compiles only if the vendor's change has reached the generated code. */
final class Hints {
    private Hints() {}

    static boolean hasHangTime(FloorIdle idle) {
        return idle.hangTime() != null;
    }
}
