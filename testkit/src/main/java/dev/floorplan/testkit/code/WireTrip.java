package dev.floorplan.testkit.code;

import dev.floorplan.generator.java.base.SupportType;
import java.lang.reflect.Method;
import java.util.HexFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Takes messages through the generated encoder and decoder. */
public final class WireTrip {
    private record Codec(Method encode, Method decode, Class<?> refusal) {}

    private final GeneratedCode code;
    private @Nullable Codec codec;
    private long carried;
    private long refused;
    private String lastRefusal = "";

    WireTrip(GeneratedCode code) {
        this.code = code;
    }

    /**
     * The message as its receiver decodes it. One that the encoder refuses is counted, and returned as it is.
     *
     * @throws AssertionError if it does not arrive as it was sent
     */
    public Object carry(Object message) {
        Codec methods = codec();
        byte[] packet;
        try {
            packet = (byte[]) Reflection.get(methods.encode(), null, message);
        } catch (IllegalArgumentException e) {
            if (!methods.refusal().isInstance(e)) {
                throw e;
            }
            refused++;
            lastRefusal = String.valueOf(e.getMessage());
            return message;
        }
        Object decoded;
        try {
            decoded = Reflection.get(methods.decode(), null, (Object) packet);
        } catch (RuntimeException e) {
            throw changed(message, packet, Objects.requireNonNullElse(e.getCause(), e));
        }
        if (!decoded.equals(message)) {
            throw changed(message, packet, decoded);
        }
        carried++;
        return decoded;
    }

    /** Why the encoder refuses a message, or null if it takes it. Nothing is counted. */
    public @Nullable String objectionTo(Object message) {
        try {
            Reflection.get(codec().encode(), null, message);
            return null;
        } catch (IllegalArgumentException e) {
            return e.getMessage();
        }
    }

    public long carried() {
        return carried;
    }

    public long refused() {
        return refused;
    }

    public String lastRefusal() {
        return lastRefusal;
    }

    private static AssertionError changed(Object message, byte[] packet, Object decoded) {
        return new AssertionError("a message does not survive the codec\n  sent:    " + message + "\n  packet:  "
                + HexFormat.of().formatHex(packet) + "\n  decoded: " + decoded);
    }

    private Codec codec() {
        if (codec == null) {
            Class<?> type = code.load(SupportType.CODEC);
            codec = new Codec(
                    Reflection.method(type, "encode", 1),
                    Reflection.method(type, "decode", byte[].class),
                    code.load(SupportType.ENCODE_EXCEPTION));
        }
        return codec;
    }
}
