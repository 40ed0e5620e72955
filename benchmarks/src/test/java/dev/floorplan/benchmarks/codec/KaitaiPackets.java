package dev.floorplan.benchmarks.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.floorplan.benchmarks.codec.kaitai.FloorPacket;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Writes a packet from the values that Kaitai parsed, never from its raw octets. If it comes out the same, they are right. */
final class KaitaiPackets {
    private KaitaiPackets() {}

    static byte[] rebuild(FloorPacket packet) {
        ByteBuffer out = ByteBuffer.allocate(1500);
        out.put((byte) (packet.version() << 6 | (packet.ackRequired() ? 0x10 : 0) | packet.messageType()));
        out.put((byte) packet.packetType()).putShort((short) packet.length());
        out.putInt((int) packet.ssrc()).put(packet.name());
        for (FloorPacket.Field field : packet.body().fields()) {
            out.put((byte) field.id());
            if (field.wideLength() != null) {
                out.put((byte) (field.length() >> 8));
            }
            out.put(field.length().byteValue());
            put(out, field.trackInfo() == null ? field.value() : field.trackInfo());
            align(out);
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    private static void put(ByteBuffer out, Object value) {
        if (value instanceof FloorPacket.Number number) {
            out.putShort((short) number.value());
        } else if (value instanceof FloorPacket.OctetPair pair) {
            out.put((byte) pair.first()).put((byte) pair.second());
        } else if (value instanceof FloorPacket.Text text) {
            out.put(text.value().getBytes(UTF_8));
        } else if (value instanceof FloorPacket.RejectCause reason) {
            out.putShort((short) reason.cause()).put(reason.phrase().getBytes(UTF_8));
        } else if (value instanceof FloorPacket.SsrcValue ssrc) {
            out.putInt((int) ssrc.ssrc());
        } else if (value instanceof FloorPacket.TrackInfo track) {
            putPrefixed(out.put((byte) track.queueing()), track.participantType());
            align(out);
            track.references().forEach(reference -> out.putInt(reference.intValue()));
        } else if (value instanceof FloorPacket.TextList list) {
            out.put((byte) list.count());
            list.entries().forEach(entry -> putPrefixed(out, entry.value()));
        } else if (value instanceof FloorPacket.SsrcList list) {
            out.putShort((short) (list.count() << 8));
            list.entries().forEach(entry -> out.putInt(entry.intValue()));
        } else if (value instanceof FloorPacket.Location location) {
            out.put((byte) location.kind()).put(location.value());
        } else if (value instanceof FloorPacket.LocationList list) {
            out.put((byte) list.count());
            list.entries().forEach(entry -> put(out, entry));
        } else {
            out.put((byte[]) value);
        }
    }

    private static void putPrefixed(ByteBuffer out, String text) {
        out.put((byte) text.getBytes(UTF_8).length).put(text.getBytes(UTF_8));
    }

    private static void align(ByteBuffer out) {
        out.position(Wire.align(out.position()));
    }
}
