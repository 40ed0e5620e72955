package dev.floorplan.mcptt.wire;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.floorplan.mcptt.Datagram;
import dev.floorplan.mcptt.DecodeError;
import dev.floorplan.mcptt.DecodeException;
import dev.floorplan.mcptt.FloorRelease;
import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.MessageCodec;
import dev.floorplan.mcptt.MessageType;
import dev.floorplan.mcptt.MessageView;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

@PropertyDefaults(edgeCases = EdgeCasesMode.NONE)
class CodecPropertiesTest {
    private static final Arbitrary<Message> MESSAGES = Messages.any();

    @Provide
    Arbitrary<Message> messages() {
        return MESSAGES;
    }

    @Provide
    Arbitrary<List<Message>> datagrams() {
        return MESSAGES.list().ofMinSize(1).ofMaxSize(4);
    }

    @Provide
    Arbitrary<byte[]> damaged() {
        Arbitrary<Integer> places = Arbitraries.integers().between(0, 400);
        return Combinators.combine(
                        MESSAGES,
                        Arbitraries.maps(places, Arbitraries.bytes())
                                .ofMinSize(1)
                                .ofMaxSize(3))
                .as((message, edits) -> {
                    byte[] packet = MessageCodec.encode(message);
                    edits.forEach((place, octet) -> packet[packet.length - 1 - place % packet.length] = octet);
                    return packet;
                });
    }

    @Provide
    Arbitrary<byte[]> nearlyText() {
        return Arbitraries.of(
                        0x00, 0x41, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xe0, 0xed, 0xef, 0xf0, 0xf4,
                        0xf5)
                .map(Integer::byteValue)
                .array(byte[].class)
                .ofMinSize(1)
                .ofMaxSize(4);
    }

    @Property(tries = 1500)
    @StatisticsReport(onFailureOnly = true)
    void everyMessageSurvivesEncodingAndDecoding(@ForAll("messages") Message message) throws DecodeException {
        assertThat(MessageCodec.decode(MessageCodec.encode(message))).isEqualTo(message);
        Statistics.collect(message.type());
        Statistics.coverage(coverage -> {
            for (MessageType.Known type : MessageType.Known.values()) {
                coverage.check(type).count(count -> count >= 20);
            }
        });
    }

    @Property(tries = 100)
    void aDatagramGivesItsMessagesInOrder(@ForAll("datagrams") List<Message> messages) {
        assertThat(MessageCodec.decodeAll(MessageCodec.encodeAll(messages)))
                .isEqualTo(new Datagram(messages, List.of(), List.of()));
    }

    @Property(tries = 100)
    void everyKindOfBufferGetsTheSameOctets(@ForAll("messages") Message message, @ForAll boolean direct)
            throws DecodeException {
        byte[] expected = MessageCodec.encode(message);
        ByteBuffer whole =
                direct ? ByteBuffer.allocateDirect(expected.length + 9) : ByteBuffer.allocate(expected.length + 9);
        byte[] dirt = new byte[whole.capacity()];
        Arrays.fill(dirt, (byte) -1);
        ByteBuffer buffer = whole.put(0, dirt).slice(3, expected.length + 4).position(2);

        assertThatThrownBy(() -> MessageCodec.encode(message, buffer.limit(expected.length + 1)))
                .isInstanceOf(BufferOverflowException.class);
        assertThat(whole.get(expected.length + 4)).isEqualTo((byte) -1);
        assertThat(MessageCodec.encode(message, buffer.limit(expected.length + 2)))
                .isEqualTo(expected.length);
        assertThat(buffer.flip().position(2)).isEqualTo(ByteBuffer.wrap(expected));
        assertThat(MessageCodec.decode(buffer)).isEqualTo(message);
        assertThat(MessageCodec.decodeAll(buffer.asReadOnlyBuffer()).messages()).containsExactly(message);
        MessageView view = new MessageView();
        assertThat(view.wrap(buffer)).isTrue();
        assertThat(view.toMessage()).isEqualTo(message);
        assertThat(MessageCodec.encode(message, dirt, 9)).isEqualTo(expected.length);
        assertThat(dirt).endsWith(expected);
    }

    @Property(tries = 60)
    void aMessageCutAnywhereIsATypedError(@ForAll("messages") Message message) {
        byte[] packet = MessageCodec.encode(message);
        for (int length = 0; length < packet.length; length++) {
            Datagram cut = MessageCodec.decodeAll(packet, 0, length);
            assertThat(cut.messages()).isEmpty();
            assertThat(cut.errors()).extracting(DecodeError::kind).containsExactly(DecodeError.Kind.TRUNCATED);
            if (length >= 12 && length % 4 == 0) {
                // With a length that agrees, the cut is found inside the fields.
                byte[] relabelled = Arrays.copyOf(packet, length);
                ByteBuffer.wrap(relabelled).putShort(2, (short) (length / 4 - 1));
                givesAMessageOrATypedError(relabelled);
            }
        }
    }

    @Property(tries = 300)
    void randomOctetsGiveAMessageOrATypedError(@ForAll @Size(max = 64) byte[] octets, @ForAll byte subtype) {
        givesAMessageOrATypedError(octets);
        int words = 3 + octets.length / 4;
        givesAMessageOrATypedError(ByteBuffer.allocate(words * 4)
                .putInt(0x80cc0000 | (subtype & 0x1f) << 24 | (words - 1))
                .putLong(0x4d435054)
                .put(octets, 0, words * 4 - 12)
                .array());
    }

    @Property(tries = 1500)
    void aDamagedMessageGivesAMessageOrATypedError(@ForAll("damaged") byte[] packet) {
        givesAMessageOrATypedError(packet);
    }

    @Property(tries = 3000)
    void textIsAcceptedExactlyIfItIsUtf8(@ForAll("nearlyText") byte[] octets, @ForAll boolean first) {
        String ascii = "0123456789abcdefg";
        byte[] packet =
                MessageCodec.encode(FloorRelease.builder().ssrc(1).userId(ascii).build());
        System.arraycopy(octets, 0, packet, first ? 14 : 14 + ascii.length() - octets.length, octets.length);
        boolean valid = Arrays.equals(new String(octets, UTF_8).getBytes(UTF_8), octets);
        FloorRelease release =
                (FloorRelease) MessageCodec.decodeAll(packet).messages().get(0);
        assertThat(release.userId()).isEqualTo(valid ? new String(packet, 14, ascii.length(), UTF_8) : null);
    }

    private static void givesAMessageOrATypedError(byte[] packet) {
        Datagram datagram = MessageCodec.decodeAll(packet);
        assertThat(datagram.messages().size() + datagram.errors().size()).isPositive();
        for (DecodeError error : datagram.errors()) {
            assertThat(error.offset()).isBetween(0, packet.length);
            assertThat(error.reason()).isNotBlank();
        }
        try {
            Message message = MessageCodec.decode(packet);
            assertThat(datagram.messages()).containsExactly(message);
            assertThat(MessageCodec.decodeAll(MessageCodec.encode(message)).messages())
                    .containsExactly(message);
        } catch (DecodeException e) {
            assertThat(datagram.errors().isEmpty() && datagram.messages().size() == 1)
                    .isFalse();
        }
    }
}
