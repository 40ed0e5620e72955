package dev.floorplan.generator.java.base;

/** A top-level type that the back end makes up. A spec's own type of the same name is escaped. */
public enum SupportType {
    BYTES("Bytes"),
    CHECKS("Checks"),
    CONSTANTS("Constants"),
    MESSAGE("Message"),
    UNKNOWN_FIELD("UnknownField"),
    CODEC("MessageCodec"),
    VIEW("MessageView"),
    OCTETS_VIEW("OctetsView"),
    NUMBERS_VIEW("NumbersView"),
    LIST_VIEW("ListView"),
    VIEW_BASE("WireView"),
    CURSOR("WireCursor"),
    DATAGRAM("Datagram"),
    DECODE_ERROR("DecodeError"),
    DECODE_EXCEPTION("DecodeException"),
    DECODE_LISTENER("DecodeListener"),
    ENCODE_EXCEPTION("EncodeException"),
    DECODER("WireDecoder"),
    ENCODER("WireEncoder"),
    OUTPUT("WireOutput"),
    VALIDATOR("WireValidator"),
    FAULT("WireFault"),
    OCTETS("WireOctets"),
    WORDS("WireWords");

    private final String simpleName;

    SupportType(String simpleName) {
        this.simpleName = simpleName;
    }

    public String simpleName() {
        return simpleName;
    }
}
