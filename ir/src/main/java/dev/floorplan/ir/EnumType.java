package dev.floorplan.ir;

import java.util.List;

/** An enumeration. {@code bits} is its width on the wire, or 0 for the kinds that never travel. */
public record EnumType(String name, Kind kind, int bits, List<Literal> literals, Origin origin) {
    /** The name of the open enum that has one literal for each message, with the message's name and number. */
    public static final String MESSAGE_TYPE = "MessageType";

    public enum Kind {
        /** Only the listed literals exist; codes are their positions. */
        CLOSED,
        /** Any code that fits is a value, listed or not. */
        OPEN,
        /** Each code is one bit; bits that are not listed are kept. */
        FLAGS,
        /** The states of a machine, named after it with the suffix {@code State}; otherwise as {@link #CLOSED}. */
        STATES
    }

    public record Literal(String name, long code, String title, Origin origin) {}

    public Literal literal(String literalName) {
        return Names.find(literals, Literal::name, literalName);
    }

    /** The codes that a value can have; for flags, their combinations. */
    public Type.Int codes() {
        return switch (kind) {
            case OPEN, FLAGS -> Type.Int.unsigned(bits);
            case CLOSED, STATES -> new Type.Int(0, literals.size() - 1L);
        };
    }
}
