package dev.floorplan.mcptt.fuzz;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A fuzzer's input, read as choices and packets. Past its end it gives zeros. */
final class Script {
    private static final int[] SHORT_FIELDS = {0, 2, 3, 8, 12, 13};
    private static final int TRACK_INFO = 11;

    private final ByteBuffer input;

    Script(byte[] input) {
        this.input = ByteBuffer.wrap(input);
    }

    boolean hasMore() {
        return input.hasRemaining();
    }

    int octet() {
        return input.hasRemaining() ? input.get() & 0xFF : 0;
    }

    int below(int bound) {
        return octet() % bound;
    }

    <T> T oneOf(T[] choices) {
        return choices[below(choices.length)];
    }

    boolean flag() {
        return below(2) == 1;
    }

    /** Some well-framed fields with any values, then any octets at all; or, now and then, not even a header. */
    byte[] datagram() {
        int subtype = octet();
        if (subtype >= 0xF0) {
            return octets(octet());
        }
        ByteBuffer fields = ByteBuffer.allocate(2048);
        int chosen = octet();
        for (int i = 0; i < SHORT_FIELDS.length; i++) {
            if ((chosen & (1 << i)) != 0) {
                fields.put((byte) SHORT_FIELDS[i]).put((byte) 2).put(octets(2));
            }
        }
        if ((chosen & 0x40) != 0) {
            putTrackInfo(fields);
        }
        if ((chosen & 0x80) != 0) {
            putIdentities(fields);
        }
        if (subtype >= 0x80) {
            fields.put(octets(octet()));
        }
        return Packets.of(subtype, below(4), Arrays.copyOf(fields.array(), fields.position()));
    }

    /** In either reading of the length, up to the most that each allows. */
    private void putTrackInfo(ByteBuffer fields) {
        int shape = octet();
        int references = (shape & 0x80) == 0 ? 1 + below(3) : 1 + below(63);
        int type = (shape & 0x40) == 0 ? 0 : 4 * below(64);
        int length = (shape & 0x20) == 0 ? 2 + type + 4 * references : 1 + 4 * references;
        fields.put((byte) TRACK_INFO).put((byte) length).put((byte) (shape & 1)).put((byte) type);
        fields.put("t".repeat(type).getBytes(StandardCharsets.US_ASCII));
        int path = octet();
        for (int i = references - 1; i >= 0; i--) {
            fields.putInt((path >> Math.min(2 * i, 8)) & 3);
        }
    }

    /** A User ID and some queue sets, for the users "u0" to "u3". */
    private void putIdentities(ByteBuffer fields) {
        int user = below(4);
        fields.putShort((short) 0x0E06).putInt(user).putShort((short) 0);
        fields.putShort((short) 0x0602).put((byte) 'u').put((byte) ('0' + user));
        for (int sets = below(4); sets > 0; sets--) {
            int queued = below(4);
            fields.putShort((short) 0x0E06).putInt(queued).putShort((short) 0);
            fields.putShort((short) 0x0902).put((byte) 'u').put((byte) ('0' + queued));
            fields.putShort((short) 0x0302).put(octets(2));
        }
        if (flag()) {
            fields.putShort((short) 0x0902).put((byte) 'u').put((byte) ('0' + user));
        }
    }

    private byte[] octets(int count) {
        byte[] octets = new byte[count];
        input.get(octets, 0, Math.min(count, input.remaining()));
        return octets;
    }
}
