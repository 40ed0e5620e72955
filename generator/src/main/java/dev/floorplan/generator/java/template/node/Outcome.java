package dev.floorplan.generator.java.template.node;

import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/**
 * What a node did with an event.
 *
 * @param kind whether it was taken
 * @param reason why it was not, for people to read; empty if it was
 */
@NullMarked
public record Outcome(Kind kind, String reason) {
    static final Outcome TAKEN = new Outcome(Kind.TAKEN, "");

    /** The ways in which an event can end. */
    public enum Kind {
        /** A handler ran, and the host was told its effects. */
        TAKEN,
        /** No handler matched. The node is as it was. */
        IGNORED,
        /** The event was out of range, or a step refused it. The node is as it was, and nothing went out. */
        REFUSED
    }

    static Outcome ignored(String reason) {
        return new Outcome(Kind.IGNORED, reason);
    }

    static Outcome refused(@Nullable String reason) {
        return new Outcome(Kind.REFUSED, reason == null ? "" : reason);
    }

    /** {@return whether a handler ran to its end} */
    public boolean isTaken() {
        return kind == Kind.TAKEN;
    }

    @Override
    public String toString() {
        return switch (kind) {
            case TAKEN -> "taken";
            case IGNORED -> "ignored: " + reason;
            case REFUSED -> "refused: " + reason;
        };
    }
}
