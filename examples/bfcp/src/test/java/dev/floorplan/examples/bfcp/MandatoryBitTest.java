package dev.floorplan.examples.bfcp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class MandatoryBitTest {
    /** A request for floor 543, two words long, whose second attribute is still to come. */
    private static final String REQUEST = "20010002 000010e1 007b00ea 0504021f";

    private static byte[] octets(String hex) {
        return HexFormat.of().parseHex(hex.replace(" ", ""));
    }

    @Test
    void anUnknownAttributeWithoutItIsPassedOn() throws DecodeException {
        byte[] packet = octets(REQUEST + "c803aa00");
        FloorRequest request = (FloorRequest) MessageCodec.decode(packet);
        assertThat(request.unknownFields()).extracting(UnknownField::id).containsExactly(100);
        assertThat(MessageCodec.encode(request)).isEqualTo(packet);
    }

    @Test
    void anUnknownAttributeWithItRejectsTheMessage() {
        Datagram datagram = MessageCodec.decodeAll(octets(REQUEST + "c903aa00"));
        assertThat(datagram.messages()).isEmpty();
        assertThat(datagram.errors())
                .extracting(DecodeError::kind, DecodeError::offset)
                .containsExactly(tuple(DecodeError.Kind.UNKNOWN_FIELD, 16));
    }
}
