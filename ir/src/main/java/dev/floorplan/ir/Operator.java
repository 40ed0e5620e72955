package dev.floorplan.ir;

/** What an {@link Expr.Apply} computes. Integers that meet in one operation are both narrow or both wide. */
public enum Operator {
    NOT,
    /** Evaluates its right operand only when needed, as do {@link #OR} and {@link #OR_ELSE}. */
    AND,
    OR,
    /** By value. Both operands are optional or neither is, and neither is the literal none. */
    EQUAL,
    NOT_EQUAL,
    LESS,
    LESS_OR_EQUAL,
    GREATER,
    GREATER_OR_EQUAL,
    ADD,
    SUBTRACT,
    MULTIPLY,
    /** The dividend is never negative and the divisor is positive, as for {@link #REMAINDER}. */
    DIVIDE,
    REMAINDER,
    MIN,
    MAX,
    /** Brings an integer into the range of the result type by the floored modulus. */
    WRAP,
    /** Brings an integer to the nearest value of the result type. */
    CLAMP,
    /** (optional): whether it has a value. */
    IS_PRESENT,
    /** (optional, fallback): the fallback has the result type, which may be optional too. */
    OR_ELSE,
    /** (collection, element): in a list or set; a key of a map; for flags, all the flags of the second. */
    CONTAINS,
    /** (list, set or map). */
    SIZE,
    /** (text or bytes): the length in octets, text as UTF-8. */
    OCTETS,
    /** (list): optional, as is {@link #LAST}. */
    FIRST,
    LAST,
    /** (list, n): the first n elements, or all if there are fewer; n is never negative. */
    TAKE,
    /** (list, n): all but the first n elements. */
    DROP,
    /** (list): all but the last element, if there is one. */
    DROP_LAST,
    /** (list, list). */
    CONCAT,
    /** (set, set) or (flags, flags), as is {@link #DIFFERENCE}. */
    UNION,
    DIFFERENCE,
    /** (map, key): optional. */
    GET,
    /** (map, key, value). */
    PUT,
    /** (map, key). */
    REMOVE,
    /** (set or map): the list of its elements or keys, integers ascending and enums by ascending code. */
    SORTED
}
