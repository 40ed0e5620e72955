package dev.floorplan.ir.layout;

import dev.floorplan.ir.Wire;

/** How often a field or group travels in what holds it. */
public enum Presence {
    REQUIRED,
    OPTIONAL,
    REPEATED;

    public static Presence of(Wire.Slot slot) {
        return slot.repeated() ? REPEATED : slot.min() == 0 ? OPTIONAL : REQUIRED;
    }
}
