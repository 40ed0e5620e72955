package dev.floorplan.ir;

/** Why a clause or step departs from the standard's wording, or goes beyond it. */
public record Remark(Kind kind, String text) {
    public enum Kind {
        REPAIR,
        INFERRED
    }
}
