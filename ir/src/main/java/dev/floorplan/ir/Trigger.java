package dev.floorplan.ir;

import org.jspecify.annotations.Nullable;

/** What a handler reacts to. Equal triggers are the same event. */
public sealed interface Trigger {
    /** Has no defaults, so that a new kind does not compile until every consumer handles it. */
    interface Visitor<R extends @Nullable Object> {
        R visit(Receive trigger);

        R visit(Input trigger);

        R visit(Signal trigger);

        R visit(Expiry trigger);
    }

    <R extends @Nullable Object> R accept(Visitor<R> visitor);

    /** Whether the node raises it itself, for one machine, while it handles an event from outside. */
    boolean isInternal();

    /** Its arguments are the peer, if the port has several, then the message. */
    record Receive(String port, String message) implements Trigger {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public boolean isInternal() {
            return false;
        }
    }

    /** Its arguments are those of the node's input of this name. */
    record Input(String name) implements Trigger {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public boolean isInternal() {
            return false;
        }
    }

    /** Its arguments are those of the node's signal of this name. */
    record Signal(String name) implements Trigger {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public boolean isInternal() {
            return true;
        }
    }

    /** It has no arguments. The timer has stopped running before any guard is read, whatever follows. */
    record Expiry(String machine, String timer) implements Trigger {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public boolean isInternal() {
            return false;
        }
    }
}
