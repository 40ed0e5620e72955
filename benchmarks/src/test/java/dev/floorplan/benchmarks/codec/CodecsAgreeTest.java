package dev.floorplan.benchmarks.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.floorplan.benchmarks.codec.kaitai.FloorPacket;
import dev.floorplan.mcptt.Bytes;
import dev.floorplan.mcptt.Datagram;
import dev.floorplan.mcptt.DecodeError;
import dev.floorplan.mcptt.DecodeException;
import dev.floorplan.mcptt.FloorGranted;
import dev.floorplan.mcptt.FloorQueuePositionInfo;
import dev.floorplan.mcptt.FloorReleaseMultiTalker;
import dev.floorplan.mcptt.FloorRevokeRequest;
import dev.floorplan.mcptt.FloorTaken;
import dev.floorplan.mcptt.Indicators;
import dev.floorplan.mcptt.Location;
import dev.floorplan.mcptt.LocationType;
import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.MessageCodec;
import dev.floorplan.mcptt.MessageView;
import dev.floorplan.mcptt.Purpose;
import dev.floorplan.mcptt.QueueInfo;
import dev.floorplan.mcptt.QueuedFloorRequests;
import dev.floorplan.mcptt.QueuedParticipant;
import dev.floorplan.mcptt.QueueingCapability;
import dev.floorplan.mcptt.TrackInfo;
import dev.floorplan.mcptt.UnicastMediaFlowControl;
import dev.floorplan.mcptt.UnknownField;
import io.kaitai.struct.ByteBufferKaitaiStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CodecsAgreeTest {
    private static final Location CELL = new Location(LocationType.ECGI, Bytes.fromHex("01020304050607"));
    private static final TrackInfo TRACK = new TrackInfo(QueueingCapability.of(3), "équipe", List.of(1L, 2L, 3L));

    /** The traffic, and the fields and messages that it lacks. */
    private final List<Message> messages = Stream.concat(
                    Traffic.mix().stream().limit(60),
                    Stream.of(
                            FloorTaken.builder()
                                    .ssrc(1)
                                    .userId("€😀")
                                    .functionalAlias("alias")
                                    .grantedUsers(List.of("a", "bc"))
                                    .grantedSsrcs(List.of(4L, 5L))
                                    .functionalAliases(List.of(""))
                                    .location(CELL)
                                    .locations(List.of(CELL, new Location(LocationType.ALTITUDE, Bytes.fromHex("09"))))
                                    .build(),
                            FloorGranted.builder()
                                    .ssrc(1)
                                    .grantedSsrc(2L)
                                    .queue(List.of(new QueuedParticipant(3, "q", new QueueInfo(1, 2))))
                                    .trackInfo(TRACK)
                                    .build(),
                            new FloorQueuePositionInfo(true, 1, "u", 2L, "q", new QueueInfo(3, 4), TRACK, null),
                            new FloorRevokeRequest(1, "u", TRACK, List.of(new UnknownField(200, Bytes.fromHex("ab")))),
                            new UnicastMediaFlowControl(true, 1, true, List.of(new UnknownField(99, Bytes.EMPTY))),
                            new QueuedFloorRequests(true, 1, Purpose.CANCEL_RESULT, List.of("a"), 2, "u", TRACK),
                            new FloorReleaseMultiTalker(1, 2L, "u", Indicators.MULTI_TALKER)))
            .toList();

    private final MessageView view = new MessageView();
    private final HandView handView = new HandView();

    @Test
    void allContendersAgreeOnTheTraffic() {
        for (Message message :
                Stream.concat(Traffic.mix().stream(), messages.stream()).toList()) {
            byte[] packet = MessageCodec.encode(message);
            assertThat(compare(packet)).isEqualTo(message);
            assertThat(KaitaiPackets.rebuild(new FloorPacket(new ByteBufferKaitaiStream(packet))))
                    .isEqualTo(packet);
        }
    }

    @Test
    void theTrafficHasMessagesWithAndWithoutTrackInfo() {
        long tracked = Traffic.mix().stream()
                .filter(message -> message.toString().contains("TrackInfo["))
                .count();
        assertThat(tracked).isBetween(Traffic.SIZE * 3L / 10, Traffic.SIZE * 4L / 10);
    }

    @Test
    void theHandWrittenCodeValidatesAsTheGeneratedDoes() {
        Random random = new Random(1);
        Set<DecodeError.Kind> rejected = EnumSet.noneOf(DecodeError.Kind.class);
        Set<DecodeError.Kind> dropped = EnumSet.noneOf(DecodeError.Kind.class);
        for (int i = 0; i < 100_000; i++) {
            byte[] packet =
                    MessageCodec.encode(messages.get(messages.size() - 1 - random.nextInt(i % 2 == 0 ? 7 : 67)));
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                packet[random.nextInt(packet.length)] = (byte) random.nextInt(random.nextBoolean() ? 27 : 256);
            }
            compare(packet);
            Datagram datagram = MessageCodec.decodeAll(packet);
            datagram.errors().forEach(error -> rejected.add(error.kind()));
            datagram.dropped().forEach(error -> dropped.add(error.kind()));
        }
        assertThat(rejected).hasSizeGreaterThanOrEqualTo(7);
        assertThat(dropped).hasSizeGreaterThanOrEqualTo(5);
    }

    @Test
    void bothEncodersRefuseWhatDoesNotFit() {
        FloorTaken taken = FloorTaken.builder().ssrc(1).build();
        Location open = new Location(LocationType.ALTITUDE, Bytes.EMPTY);
        for (Message message : List.of(
                taken.withUserId("x".repeat(256)),
                taken.withUserId("\ud800"),
                taken.withTrackInfo(TRACK.withReferences(List.of())),
                taken.withLocation(CELL.withValue(Bytes.EMPTY)),
                taken.withLocations(List.of(open, CELL)),
                taken.withUnknownFields(List.of(new UnknownField(6, Bytes.EMPTY))))) {
            ByteBuffer target = ByteBuffer.allocate(1500);
            assertThatIllegalArgumentException().isThrownBy(() -> MessageCodec.encode(message, target));
            assertThatIllegalArgumentException().isThrownBy(() -> HandEncoder.encode(message, target));
        }
    }

    /** The message, or null, having checked that the decoders, the views and the encoders agree on it. */
    private Message compare(byte[] packet) {
        ByteBuffer buffer = ByteBuffer.wrap(packet);
        Message message;
        try {
            message = MessageCodec.decode(buffer);
        } catch (DecodeException e) {
            message = null;
        }
        String hex = HexFormat.of().formatHex(packet);
        assertThat(HandDecoder.decode(buffer)).as(hex).isEqualTo(message);
        assertThat(view.wrap(buffer) && !view.hasNext()).as(hex).isEqualTo(message != null);
        assertThat(handView.wrap(buffer)).as(hex).isEqualTo(message != null);
        if (message != null) {
            assertThat(NumberSums.of(handView)).as(hex).isEqualTo(NumberSums.of(view));
            ByteBuffer byHand = ByteBuffer.allocate(1500);
            HandEncoder.encode(message, byHand);
            assertThat(Arrays.copyOf(byHand.array(), byHand.position()))
                    .as(hex)
                    .isEqualTo(MessageCodec.encode(message));
        }
        return message;
    }
}
