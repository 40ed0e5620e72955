package dev.floorplan.mcptt.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.floorplan.mcptt.Bytes;
import dev.floorplan.mcptt.Datagram;
import dev.floorplan.mcptt.DecodeError;
import dev.floorplan.mcptt.DecodeException;
import dev.floorplan.mcptt.DenyCause;
import dev.floorplan.mcptt.DenyReason;
import dev.floorplan.mcptt.EncodeException;
import dev.floorplan.mcptt.FloorDeny;
import dev.floorplan.mcptt.FloorGranted;
import dev.floorplan.mcptt.FloorRelease;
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
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Packets worked out from clause 8. */
class PacketsTest {
    private static final String SENDER = " 00000001 4d435054 ";
    private static final TrackInfo OPS = new TrackInfo(QueueingCapability.SUPPORTED, "ops", List.of(7L));
    private static final FloorRelease RELEASE = FloorRelease.builder().ssrc(1).build();

    @Test
    void bothTrackInfoLengthsAreReadAndTheWholeOneIsSent() throws DecodeException {
        assertSentAs(RELEASE.withTrackInfo(OPS), "84cc0005" + SENDER + "0b0a0103 6f707300 00000007");
        assertThat(decode("84cc0006" + SENDER + "0b050103 6f707300 00000007 0d028000"))
                .isEqualTo(RELEASE.withTrackInfo(OPS).withIndicators(Indicators.NORMAL_CALL));
    }

    @Test
    void aLiteralTrackInfoMayBeTooLongToSendOn() throws DecodeException {
        Message received = decode("84cc0043" + SENDER + "0bfd0103 6f707300" + "00000007".repeat(63));
        assertThat(received).isEqualTo(RELEASE.withTrackInfo(OPS.withReferences(Collections.nCopies(63, 7L))));
        assertThatThrownBy(() -> MessageCodec.encode(received))
                .isInstanceOf(EncodeException.class)
                .hasMessage("TrackInfo takes 258 octets, and its length can count at most 255");
    }

    @Test
    void theGrantedSsrcIsToldFromThoseOfTheQueueWhereverItStands() throws DecodeException {
        String granted = " 0e060000 00020000 ";
        String size = " 07020001 ";
        String entry = " 0e060000 00030000 09016200 03020105 ";
        FloorGranted handover = FloorGranted.builder()
                .ssrc(1)
                .grantedSsrc(2L)
                .queue(List.of(new QueuedParticipant(3, "b", new QueueInfo(1, 5))))
                .build();
        assertSentAs(handover, "81cc0009" + SENDER + granted + size + entry);
        assertThat(decode("81cc0009" + SENDER + size + granted + entry)).isEqualTo(handover);
        assertThat(decode("81cc0009" + SENDER + entry + granted + size)).isEqualTo(handover);
        assertSentAs(handover.withGrantedSsrc(null), "81cc0007" + SENDER + size + entry);
        assertSentAs(handover.withQueue(List.of()), "81cc0004" + SENDER + granted);
    }

    @Test
    void fieldsThatWiresharkCannotJudgeHaveTheirLayouts() throws DecodeException {
        Location area = new Location(LocationType.MBSFN_AREA, Bytes.fromHex("09"));
        assertSentAs(
                FloorTaken.builder()
                        .ssrc(1)
                        .grantedSsrcs(List.of(2L))
                        .locations(List.of(area, area))
                        .build(),
                "82cc0006" + SENDER + "10060100 00000002 14050205 09050900");
        assertSentAs(
                new QueuedFloorRequests(true, 1, Purpose.CANCEL_RESULT, List.of("a", "bc"), 3, null, null),
                "9ecc0006" + SENDER + "15020001 16060201 61026263 17020003");
        assertSentAs(new UnicastMediaFlowControl(false, 1, true), "8bcc0003" + SENDER + "18028000");
        assertSentAs(new FloorRevokeRequest(1, "a", null), "87cc0003" + SENDER + "19016100");
        assertSentAs(
                RELEASE.withTrackInfo(OPS.withParticipantType("fire")),
                "84cc0005" + SENDER + "0b0a0104 66697265 00000007");
    }

    @Test
    void unknownFieldsAndValuesSurvive() throws DecodeException {
        FloorDeny deny = FloorDeny.builder()
                .ssrc(1)
                .reason(new DenyReason(DenyCause.of(99), "no"))
                .indicators(new Indicators(1))
                .unknownFields(List.of(new UnknownField(200, Bytes.fromHex("aabb"))))
                .build();
        assertSentAs(deny, "83cc0007" + SENDER + "02040063 6e6f0000 0d020001 c80002aa bb000000");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "80cc00 | offset 0: the packet header is cut short after 3 of 12 octets",
                "40cc0002 00000001 4d435054 | offset 0: version is 1, not 2",
                "80c80002 00000001 4d435054 | offset 1: packetType is 200, not 204",
                "80cc0002 00000001 4d435043 | offset 8: name is not \"MCPT\"",
                "80cc0001 00000001 4d435054 | offset 2: the length makes the message 8 octets, which is less than its header",
                "8ccc0002 00000001 4d435054 | offset 0: no message has the number 12",
                "90cc0002 00000001 4d435054 | offset 0: FloorRequest cannot have ackRequired set",
                "83cc0002 00000001 4d435054 | offset 12: FloorDeny lacks its DenyReason field",
                "84cc0002 00000001 4d435054 00 | offset 12: octets follow the message; decodeAll reads several"
            })
    void anErrorNamesItsPlaceAndCause(String hex, String message) {
        assertThatThrownBy(() -> decode(hex))
                .isInstanceOf(DecodeException.class)
                .hasMessage(message);
    }

    @Test
    void aRejectedMessageOrADroppedFieldCostsNothingElse() {
        byte[] datagram = octets("8ccc0002" + SENDER + "84cc0004" + SENDER + "0b020100 06016100");
        assertThat(MessageCodec.decodeAll(datagram))
                .isEqualTo(new Datagram(
                        List.of(RELEASE.withUserId("a")),
                        List.of(new DecodeError(DecodeError.Kind.UNKNOWN_MESSAGE, 0, "no message has the number 12")),
                        List.of(new DecodeError(
                                DecodeError.Kind.BAD_COUNT,
                                28,
                                "TrackInfo.references has 0 elements, and must have at least 1"))));
    }

    @Test
    void aViewRefusesToBeReadAsWhatItIsNot() {
        MessageView view = new MessageView();
        assertThatIllegalStateException().isThrownBy(view::ssrc).withMessage("nothing has been wrapped");
        assertThat(view.wrap(octets("8ccc0002" + SENDER + "84cc0002" + SENDER))).isFalse();
        assertThatIllegalStateException()
                .isThrownBy(view::asFloorRelease)
                .withMessage("the message is not valid: offset 0: no message has the number 12");
        assertThat(view.next()).isTrue();
        assertThat(List.of(view.offset(), view.size(), view.ssrc(), view.hasNext()))
                .isEqualTo(List.of(12, 12, 1L, false));
        assertThatIllegalStateException()
                .isThrownBy(view::asFloorIdle)
                .withMessage("the message is FLOOR_RELEASE, not FloorIdle");
        assertThatIllegalStateException().isThrownBy(view::error);
    }

    @Test
    void aMessageMayBeAsLongAsItsLengthCanCount() throws DecodeException {
        UnknownField large = new UnknownField(200, Bytes.of(new byte[65_529]));
        FloorRelease longest =
                RELEASE.withUnknownFields(Collections.nCopies(4, large)).withUserId("ab");
        assertThat(MessageCodec.encode(longest)).hasSize(262_144);
        assertThat(MessageCodec.decode(MessageCodec.encode(longest))).isEqualTo(longest);
        assertThatThrownBy(() -> MessageCodec.encode(longest.withUserId("abc")))
                .hasMessage("FloorRelease takes 262148 octets, and its length can count at most 262144");
        assertThatThrownBy(() -> MessageCodec.encode(RELEASE.withUnknownFields(Collections.nCopies(300, large))))
                .hasMessage("FLOOR_RELEASE takes more than 16777216 octets");
    }

    private static void assertSentAs(Message message, String hex) throws DecodeException {
        assertThat(MessageCodec.encode(message)).inHexadecimal().isEqualTo(octets(hex));
        assertThat(decode(hex)).isEqualTo(message);
    }

    private static Message decode(String hex) throws DecodeException {
        return MessageCodec.decode(octets(hex));
    }

    private static byte[] octets(String hex) {
        return HexFormat.of().parseHex(hex.replace(" ", ""));
    }
}
