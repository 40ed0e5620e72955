package dev.floorplan.generator.tla;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a TLA+ expression is at its top, with the range of precedence that the language gives it. */
enum Form {
    CASE("", 0, 0),
    IF("", 0, 0),
    /** Anything else that reaches as far right as it can: LET, LAMBDA, CHOOSE or a quantifier. */
    OPEN("", 0, 0),
    IMPLIES("=>", 1, 1),
    AND("/\\", 3, 3),
    OR("\\/", 3, 3),
    NOT("", 4, 4),
    EQUAL("=", 5, 5),
    UNEQUAL("#", 5, 5),
    LESS("<", 5, 5),
    AT_MOST("<=", 5, 5),
    GREATER(">", 5, 5),
    AT_LEAST(">=", 5, 5),
    IN("\\in", 5, 5),
    NOT_IN("\\notin", 5, 5),
    SUBSET_OF("\\subseteq", 5, 5),
    MERGE("@@", 6, 6),
    MAPS_TO(":>", 7, 7),
    CUP("\\cup", 8, 8),
    CAP("\\cap", 8, 8),
    WITHOUT("\\", 8, 8),
    UNION("", 8, 8),
    DOMAIN("", 9, 9),
    UNCHANGED("", 4, 15),
    RANGE("..", 9, 9),
    PLUS("+", 10, 10),
    MODULO("%", 10, 11),
    MINUS("-", 11, 11),
    TIMES("*", 13, 13),
    DIVIDED("\\div", 13, 13),
    CONCAT("\\o", 13, 13),
    /** A call, a selection, or anything in brackets. */
    CLOSED("", 17, 17),
    /** A name or a literal. */
    WORD("", 17, 17);

    private static final Map<String, Form> INFIX = Stream.of(values())
            .filter(form -> !form.symbol.isEmpty())
            .collect(Collectors.toMap(form -> form.symbol, form -> form));

    /** Empty unless it is an infix operator. */
    final String symbol;

    final int low;
    final int high;

    Form(String symbol, int low, int high) {
        this.symbol = symbol;
        this.low = low;
        this.high = high;
    }

    static @Nullable Form infix(String symbol) {
        return INFIX.get(symbol);
    }

    /** The operator that gives the other answer for the same operands, if this is a test of equality or membership. */
    @Nullable
    Form opposite() {
        return Map.of(EQUAL, UNEQUAL, UNEQUAL, EQUAL, IN, NOT_IN, NOT_IN, IN).get(this);
    }

    boolean isJunction() {
        return this == AND || this == OR;
    }

    /** Whether {@code a op b op c} is allowed, and means {@code (a op b) op c}. */
    boolean chains() {
        return Set.of(AND, OR, MERGE, CUP, CAP, PLUS, MINUS, TIMES, CONCAT).contains(this);
    }
}
