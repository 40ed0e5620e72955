package dev.floorplan.testkit.code;

import java.util.HexFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Takes messages through the generated encoder and decoder. */
public final class WireTrip {
    private final GeneratedCode code;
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
        Codec codec = code.codec();
        byte[] packet;
        try {
            packet = codec.encode(message);
        } catch (IllegalArgumentException e) {
            if (!codec.isRefusal(e)) {
                throw e;
            }
            refused++;
            lastRefusal = String.valueOf(e.getMessage());
            return message;
        }
        Object decoded;
        try {
            decoded = codec.decode(packet);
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
            code.codec().encode(message);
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
}
