package dev.floorplan.generator.java.template;

import java.io.ByteArrayOutputStream;
import java.nio.Buffer;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.NullMarked;

/**
 * Turns octets into messages and back. Decoding is liberal: unknown fields and codes are kept, and a malformed optional
 * field is dropped. Encoding is strict: a value that does not fit is refused, never cut. All methods are thread-safe.
 */
@NullMarked
public final class MessageCodec {
    private static final int MOST_OCTETS = 16 << 20;
    private static final int MOST_KEPT = 64 << 10;

    /** A message is written in one pass, so its size is not known until it stands here. */
    private static final ThreadLocal<byte[]> SCRATCH = ThreadLocal.withInitial(() -> new byte[512]);

    private MessageCodec() {}

    /** Reads exactly one message. Dropped fields go unreported. */
    public static Message decode(byte[] packet) throws DecodeException {
        return decode(packet, 0, packet.length);
    }

    /** Reads exactly one message from part of an array. Dropped fields go unreported. */
    public static Message decode(byte[] bytes, int offset, int length) throws DecodeException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        int end = offset + length;
        if (WireValidator.packetEnd(bytes, offset, end, WireFault.IGNORED) == end) {
            Message message = WireDecoder.message(bytes, offset, end, WireFault.IGNORED);
            if (message != null) {
                return message;
            }
        }
        throw new DecodeException(explain(bytes, offset, end));
    }

    /** Reads exactly one message from the position to the limit, and moves neither. Dropped fields go unreported. */
    public static Message decode(ByteBuffer packet) throws DecodeException {
        return packet.hasArray()
                ? decode(packet.array(), packet.arrayOffset() + packet.position(), packet.remaining())
                : decode(copy(packet));
    }

    /** Reads every message of a datagram. Bad input throws nothing. */
    public static Datagram decodeAll(byte[] datagram) {
        return decodeAll(datagram, 0, datagram.length);
    }

    /** Reads every message of a datagram in part of an array. Bad input throws nothing. */
    public static Datagram decodeAll(byte[] bytes, int offset, int length) {
        Gatherer gatherer = new Gatherer();
        decodeAll(bytes, offset, length, gatherer);
        return gatherer.datagram();
    }

    /** Reads every message from the position to the limit, and moves neither. Bad input throws nothing. */
    public static Datagram decodeAll(ByteBuffer datagram) {
        Gatherer gatherer = new Gatherer();
        decodeAll(datagram, gatherer);
        return gatherer.datagram();
    }

    /** Tells the listener what a datagram holds, in order. */
    public static void decodeAll(byte[] datagram, DecodeListener listener) {
        decodeAll(datagram, 0, datagram.length, listener);
    }

    /** Tells the listener what a datagram in part of an array holds, in order. */
    public static void decodeAll(byte[] bytes, int offset, int length, DecodeListener listener) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        int end = offset + length;
        WireFault fault = new WireFault(true);
        int at = offset;
        do {
            fault.reset(offset);
            int next = WireValidator.packetEnd(bytes, at, end, fault);
            Message message = next < 0 ? null : WireDecoder.message(bytes, at, next, fault);
            if (message == null) {
                listener.error(fault.error());
            } else {
                for (int i = 0; i < fault.droppedCount(); i++) {
                    listener.dropped(fault.dropped().get(i));
                }
                listener.message(message);
            }
            at = next;
        } while (at >= 0 && at < end);
    }

    /** Tells the listener what a buffer holds from its position to its limit, and moves neither. */
    public static void decodeAll(ByteBuffer datagram, DecodeListener listener) {
        if (datagram.hasArray()) {
            decodeAll(datagram.array(), datagram.arrayOffset() + datagram.position(), datagram.remaining(), listener);
        } else {
            decodeAll(copy(datagram), listener);
        }
    }

    /**
     * The octets of one message.
     *
     * @throws EncodeException if a value does not fit its layout
     */
    public static byte[] encode(Message message) {
        for (byte[] scratch = SCRATCH.get(); ; scratch = larger(scratch, message)) {
            int size = tryEncode(message, scratch);
            if (size >= 0) {
                return Arrays.copyOf(scratch, size);
            }
        }
    }

    /**
     * Several messages as one datagram.
     *
     * @throws EncodeException if a value does not fit its layout, or if packets have no length to tell them apart
     */
    public static byte[] encodeAll(List<? extends Message> messages) {
        if (messages.size() > 1 && !WireEncoder.PACKET_HAS_LENGTH) {
            throw new EncodeException("a packet has no length, so a datagram holds only one message");
        }
        ByteArrayOutputStream datagram = new ByteArrayOutputStream();
        for (Message message : messages) {
            byte[] packet = encode(message);
            datagram.write(packet, 0, packet.length);
        }
        return datagram.toByteArray();
    }

    /**
     * Writes a message from {@code offset} on without allocating, and returns its size. After an exception, octets
     * from {@code offset} on may have been written.
     *
     * @throws EncodeException if a value does not fit its layout
     * @throws BufferOverflowException if the target is too small
     */
    public static int encode(Message message, byte[] target, int offset) {
        Objects.checkFromToIndex(offset, target.length, target.length);
        return WireEncoder.message(message, target, offset, target.length) - offset;
    }

    /**
     * Writes a message at the position without allocating, advances the position and returns the size. After an
     * exception the position is unchanged, but octets beyond it may have been written.
     *
     * @throws EncodeException if a value does not fit its layout
     * @throws BufferOverflowException if the target is too small
     * @throws ReadOnlyBufferException if the target is read-only
     */
    public static int encode(Message message, ByteBuffer target) {
        if (!target.hasArray()) {
            return encodeByCopy(message, target);
        }
        int base = target.arrayOffset();
        int position = target.position();
        int next = WireEncoder.message(message, target.array(), base + position, base + target.limit()) - base;
        // Older versions of Android lack ByteBuffer's override of this method.
        ((Buffer) target).position(next);
        return next - position;
    }

    private static int encodeByCopy(Message message, ByteBuffer target) {
        for (byte[] scratch = SCRATCH.get(); ; scratch = larger(scratch, message)) {
            int size = tryEncode(message, scratch);
            if (size >= 0) {
                target.put(scratch, 0, size);
                return size;
            }
        }
    }

    private static int tryEncode(Message message, byte[] scratch) {
        try {
            return WireEncoder.message(message, scratch, 0, scratch.length);
        } catch (BufferOverflowException tooSmall) {
            return -1;
        }
    }

    private static byte[] larger(byte[] scratch, Message message) {
        if (scratch.length >= MOST_OCTETS) {
            throw new EncodeException(message.type() + " takes more than " + MOST_OCTETS + " octets");
        }
        byte[] larger = new byte[scratch.length * 2];
        if (larger.length <= MOST_KEPT) {
            SCRATCH.set(larger);
        }
        return larger;
    }

    /** Reads a bad packet again, so that a good one need not pay for a place to note faults. */
    private static DecodeError explain(byte[] bytes, int offset, int end) {
        WireFault fault = new WireFault(false);
        fault.reset(offset);
        int next = WireValidator.packetEnd(bytes, offset, end, fault);
        if (next >= 0 && WireDecoder.message(bytes, offset, next, fault) != null) {
            fault.note(DecodeError.Kind.BAD_LENGTH, next, "octets follow the message; decodeAll reads several");
        }
        return fault.error();
    }

    private static byte[] copy(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.remaining()];
        WireOctets.copy(buffer, bytes);
        return bytes;
    }

    private static final class Gatherer implements DecodeListener {
        private List<Message> messages = List.of();
        private List<DecodeError> errors = List.of();
        private List<DecodeError> dropped = List.of();

        @Override
        public void message(Message message) {
            messages = WireOctets.append(messages, message);
        }

        @Override
        public void error(DecodeError error) {
            errors = WireOctets.append(errors, error);
        }

        @Override
        public void dropped(DecodeError error) {
            dropped = WireOctets.append(dropped, error);
        }

        Datagram datagram() {
            return new Datagram(messages, errors, dropped);
        }
    }
}
