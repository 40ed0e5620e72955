package dev.floorplan.generator.java.template;

import org.jspecify.annotations.NullMarked;

/** The octets are not one valid message. */
@NullMarked
public final class DecodeException extends Exception {
    private static final long serialVersionUID = 1L;

    private final DecodeError.Kind kind;
    private final int offset;
    private final String reason;

    DecodeException(DecodeError error) {
        super(error.toString());
        this.kind = error.kind();
        this.offset = error.offset();
        this.reason = error.reason();
    }

    /** What is wrong, and where. */
    public DecodeError error() {
        return new DecodeError(kind, offset, reason);
    }
}
