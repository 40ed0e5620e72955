package dev.floorplan.generator.java.template;

import org.jspecify.annotations.NullMarked;

/** A value does not fit its layout. The message names the member. */
@NullMarked
public final class EncodeException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    EncodeException(String message) {
        super(message);
    }
}
