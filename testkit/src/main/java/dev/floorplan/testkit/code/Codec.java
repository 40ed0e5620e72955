package dev.floorplan.testkit.code;

import dev.floorplan.generator.java.base.SupportType;
import java.util.List;

/** The generated encoder and decoder. */
public final class Codec {
    /** A generated {@code DecodeError}. */
    public record Fault(String kind, int offset, String reason) {}

    /** Hears what a datagram holds, in order. */
    public interface Listener {
        void message(Object message);

        void error(Fault fault);

        /** A field that the next message has lost. */
        void dropped(Fault fault);
    }

    private final Call encode;
    private final Call encodeAll;
    private final Call decode;
    private final Call decodeAll;
    private final Call faultKind;
    private final Call faultOffset;
    private final Call faultReason;
    private final Class<?> listenerType;
    private final Class<?> refusal;

    Codec(GeneratedCode code) {
        Class<?> codec = code.load(SupportType.CODEC);
        Class<?> fault = code.load(SupportType.DECODE_ERROR);
        listenerType = code.load(SupportType.DECODE_LISTENER);
        refusal = code.load(SupportType.ENCODE_EXCEPTION);
        encode = Reflection.method(codec, "encode", 1);
        encodeAll = Reflection.method(codec, "encodeAll", List.class);
        decode = Reflection.method(codec, "decode", byte[].class);
        decodeAll = Reflection.method(codec, "decodeAll", byte[].class, listenerType);
        faultKind = Reflection.method(fault, "kind", 0);
        faultOffset = Reflection.method(fault, "offset", 0);
        faultReason = Reflection.method(fault, "reason", 0);
    }

    public byte[] encode(Object message) {
        return (byte[]) encode.get(message);
    }

    public byte[] encodeAll(List<Object> messages) {
        return (byte[]) encodeAll.get(messages);
    }

    /** Whether this is how the encoder says that a message does not fit the wire. */
    public boolean isRefusal(RuntimeException thrown) {
        return refusal.isInstance(thrown);
    }

    /** For a packet of one message. It throws the generated {@code DecodeException}. */
    public Object decode(byte[] packet) {
        return decode.get(packet);
    }

    public void decodeAll(byte[] datagram, Listener listener) {
        decodeAll.run(datagram, Reflection.proxy(listenerType, (proxy, method, arguments) -> {
            switch (method.getName()) {
                case "message" -> listener.message(arguments[0]);
                case "error" -> listener.error(fault(arguments[0]));
                case "dropped" -> listener.dropped(fault(arguments[0]));
                default -> throw new UnsupportedOperationException(method.getName());
            }
            return null;
        }));
    }

    private Fault fault(Object error) {
        return new Fault(
                faultKind.get(error).toString(), (Integer) faultOffset.get(error), (String) faultReason.get(error));
    }
}
