package dev.floorplan.generator.java.template;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** The latest fault and the dropped fields of one message. Noting a fault allocates nothing. */
@NullMarked
final class WireFault {
    /** What a method that returns a position returns after noting a fault. */
    static final int FAILED = -1;

    /** Returned instead for a fault that rejects the message even inside an optional field. */
    static final int FATAL = -2;

    /** Notes nothing, so every thread can share it. */
    static final WireFault IGNORED = new WireFault(false);

    private final boolean keepsDropped;
    private int origin;
    private int droppedCount;
    private List<DecodeError> dropped = List.of();

    private DecodeError.@Nullable Kind kind;
    private int position;
    private String before = "";
    private long number;
    private @Nullable String after;

    WireFault(boolean keepsDropped) {
        this.keepsDropped = keepsDropped;
    }

    /** Starts on a message of the datagram that begins at {@code origin}. */
    void reset(int origin) {
        this.origin = origin;
        if (droppedCount > 0) {
            droppedCount = 0;
            dropped = List.of();
        }
    }

    int note(DecodeError.Kind kind, int position, String reason) {
        return note(kind, position, reason, 0, null);
    }

    /** For a reason with a number in it, which is put together only when someone asks. */
    int note(DecodeError.Kind kind, int position, String before, long number, @Nullable String after) {
        if (this != IGNORED) {
            this.kind = kind;
            this.position = position;
            this.before = before;
            this.number = number;
            this.after = after;
        }
        return FAILED;
    }

    /** The latest fault costs only its field. */
    void drop() {
        if (this != IGNORED) {
            droppedCount++;
        }
        if (keepsDropped) {
            dropped = WireOctets.append(dropped, error());
        }
    }

    DecodeError error() {
        return new DecodeError(
                Objects.requireNonNull(kind), position - origin, after == null ? before : before + number + after);
    }

    int droppedCount() {
        return droppedCount;
    }

    List<DecodeError> dropped() {
        return dropped;
    }
}
