package dev.floorplan.mcptt.fuzz;

import dev.floorplan.mcptt.Datagram;
import dev.floorplan.mcptt.DecodeException;
import dev.floorplan.mcptt.EncodeException;
import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.MessageCodec;
import dev.floorplan.mcptt.TrackInfo;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** A Jazzer target: any octets give messages or typed errors, every way of decoding agrees, and nothing is lost. */
public final class DecoderFuzzer {
    private static final int MARGIN = 5;
    /** It lives on from input to input, so that anything which it fails to reset shows. */
    private static final ViewCheck VIEW = new ViewCheck();

    private DecoderFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        check(input);
        if (input.length > 0) {
            check(Packets.of(input[0], 1, Arrays.copyOfRange(input, 1, input.length)));
        }
    }

    private static void check(byte[] octets) {
        Datagram datagram = MessageCodec.decodeAll(octets);
        require(!datagram.messages().isEmpty() || !datagram.errors().isEmpty(), "it gives no result", octets);
        Stream.concat(datagram.errors().stream(), datagram.dropped().stream())
                .forEach(error -> require(
                        error.offset() >= 0
                                && error.offset() <= octets.length
                                && !error.reason().isBlank(),
                        "an error has no place or no reason",
                        octets));

        byte[] embedded = new byte[octets.length + 2 * MARGIN];
        Arrays.fill(embedded, (byte) 0x80);
        System.arraycopy(octets, 0, embedded, MARGIN, octets.length);
        ByteBuffer buffer = ByteBuffer.wrap(embedded, MARGIN, octets.length).asReadOnlyBuffer();
        require(MessageCodec.decodeAll(embedded, MARGIN, octets.length).equals(datagram), "a slice differs", octets);
        require(MessageCodec.decodeAll(buffer).equals(datagram), "a buffer differs", octets);

        boolean isOneMessage =
                datagram.messages().size() == 1 && datagram.errors().isEmpty();
        require(
                decodeOne(octets).equals(isOneMessage ? datagram.messages() : List.of()),
                "decode and decodeAll differ",
                octets);
        require(VIEW.agrees(octets, datagram), "the view differs", octets);
        datagram.messages().forEach(message -> checkRelay(message, octets));
    }

    private static List<Message> decodeOne(byte[] octets) {
        try {
            return List.of(MessageCodec.decode(octets));
        } catch (DecodeException e) {
            return List.of();
        }
    }

    private static void checkRelay(Message message, byte[] octets) {
        byte[] again;
        try {
            again = MessageCodec.encode(message);
        } catch (EncodeException e) {
            require(hasOverlongTrackInfo(message), "it cannot be relayed: " + e.getMessage(), octets);
            return;
        }
        require(
                MessageCodec.decodeAll(again).equals(new Datagram(List.of(message), List.of(), List.of())),
                "relaying changes it",
                octets);
    }

    /** One that came with the literal length may be too long for the length of its whole value, which is sent. */
    private static boolean hasOverlongTrackInfo(Message message) {
        return ViewCheck.call(message, "trackInfo") instanceof TrackInfo track
                && track.participantType().getBytes(StandardCharsets.UTF_8).length
                                + 4 * track.references().size()
                        > 252;
    }

    private static void require(boolean holds, String otherwise, byte[] octets) {
        if (!holds) {
            throw new AssertionError(otherwise + ": " + HexFormat.of().formatHex(octets));
        }
    }
}
