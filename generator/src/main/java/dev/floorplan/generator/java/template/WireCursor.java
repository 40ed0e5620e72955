package dev.floorplan.generator.java.template;

import java.nio.ByteBuffer;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.NullMarked;

/**
 * The part of {@code MessageView} that is the same for every spec: it steps through a datagram. Its public methods are
 * not final, so that the compiler repeats them in the public class, where reflection can call them.
 */
@NullMarked
abstract class WireCursor {
    private static final int NOTHING = -2;

    private final WireFault fault = new WireFault(false);
    private byte[] copy = WireOctets.NONE;
    private int origin;
    private int next;
    private int end;

    /** The message's number; negative if there is no valid message. */
    private int number = NOTHING;

    byte[] bytes = WireOctets.NONE;
    int start;

    /** Checks the message from {@code at} to {@code end}, and returns its number or notes a fault. */
    abstract int scan(byte[] bytes, int at, int end, WireFault fault);

    /** Points this view at the first message of a datagram, and says whether that message is valid. */
    public boolean wrap(byte[] datagram) {
        return wrap(datagram, 0, datagram.length);
    }

    /** Points this view at the first message of a datagram in part of an array, and says whether it is valid. */
    public boolean wrap(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        if (this.bytes != bytes) {
            this.bytes = bytes;
        }
        origin = offset;
        end = offset + length;
        return moveTo(offset);
    }

    /**
     * Points this view at the first message from a buffer's position to its limit, moves neither, and says whether the
     * message is valid. A direct or read-only buffer is copied into an array that this view keeps for reuse.
     */
    public boolean wrap(ByteBuffer datagram) {
        int length = datagram.remaining();
        if (datagram.hasArray()) {
            return wrap(datagram.array(), datagram.arrayOffset() + datagram.position(), length);
        }
        if (copy.length < length) {
            copy = new byte[Math.max(length, 2048)];
        }
        WireOctets.copy(datagram, copy);
        return wrap(copy, 0, length);
    }

    /** Whether the datagram goes on after this message, be this one valid or not. */
    public boolean hasNext() {
        return next >= 0 && next < end;
    }

    /** Moves to the next message of the datagram, and says whether it is valid. */
    public boolean next() {
        if (!hasNext()) {
            throw new NoSuchElementException("the datagram has no further message");
        }
        return moveTo(next);
    }

    /** Where this message starts, in octets from the start of the datagram. */
    public int offset() {
        return validStart() - origin;
    }

    /** The octets of this message. */
    public int size() {
        return next - validStart();
    }

    /** How many fields of this message are malformed, repeated or misplaced, and so read as absent. */
    public int droppedFields() {
        validStart();
        return fault.droppedCount();
    }

    /** A new record of this message, with its unknown fields. */
    public Message toMessage() {
        return Objects.requireNonNull(WireDecoder.message(bytes, validStart(), next, WireFault.IGNORED));
    }

    /** A new record of why this message is not valid. */
    public DecodeError error() {
        if (number != WireFault.FAILED) {
            throw new IllegalStateException("the view is not at an invalid message");
        }
        return fault.error();
    }

    final int validNumber() {
        if (number < 0) {
            throw notValid();
        }
        return number;
    }

    final int validStart() {
        validNumber();
        return start;
    }

    final void require(int wanted, String name) {
        if (number != wanted) {
            throw new IllegalStateException("the message is " + MessageType.of(validNumber()) + ", not " + name);
        }
    }

    private boolean moveTo(int at) {
        fault.reset(origin);
        start = at;
        next = WireValidator.packetEnd(bytes, at, end, fault);
        number = next < 0 ? WireFault.FAILED : scan(bytes, at, next, fault);
        return number >= 0;
    }

    private IllegalStateException notValid() {
        return new IllegalStateException(
                number == NOTHING ? "nothing has been wrapped" : "the message is not valid: " + fault.error());
    }
}
