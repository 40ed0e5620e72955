package dev.floorplan.agent.inspect;

/** What an expression speaks of: no state, one, two, or a whole behaviour. */
enum Level {
    CONSTANT,
    STATE,
    ACTION,
    TEMPORAL;

    /** The least that an expression with this operator has. */
    static Level of(String operator) {
        return switch (operator) {
            case "[]", "<>", "~>", "-+->", "$WF", "$SF", "$TemporalExists", "$TemporalForall" -> TEMPORAL;
            case Syntax.PRIME, "UNCHANGED", "$SquareAct", "$AngleAct", "\\cdot" -> ACTION;
            case "ENABLED", "TLCGet" -> STATE;
            default -> CONSTANT;
        };
    }
}
