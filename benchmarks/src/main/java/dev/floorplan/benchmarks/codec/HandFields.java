package dev.floorplan.benchmarks.codec;

import dev.floorplan.mcptt.Bytes;
import dev.floorplan.mcptt.Indicators;
import dev.floorplan.mcptt.Location;
import dev.floorplan.mcptt.QueueInfo;
import dev.floorplan.mcptt.TrackInfo;
import dev.floorplan.mcptt.UnknownField;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The hand-written encoder's writers of single fields. Each skips a null, and returns where the next field goes. */
final class HandFields {
    private HandFields() {}

    static int pair(ByteBuffer out, int at, int id, int value) {
        out.putInt(at, id << 24 | 2 << 16 | value);
        return at + 4;
    }

    static int number(ByteBuffer out, int at, int id, @Nullable Integer value) {
        return value == null ? at : pair(out, at, id, value);
    }

    static int priority(ByteBuffer out, int at, @Nullable Integer value) {
        return value == null ? at : pair(out, at, Wire.PRIORITY, value << 8);
    }

    static int queueInfo(ByteBuffer out, int at, QueueInfo info) {
        return pair(out, at, Wire.QUEUE_INFO, info.position() << 8 | info.priority());
    }

    static int ssrc(ByteBuffer out, int at, @Nullable Long value) {
        return value == null ? at : ssrc(out, at, value.longValue());
    }

    static int ssrc(ByteBuffer out, int at, long value) {
        out.putLong(at, 0x0e06L << 48 | value << 16);
        return at + 8;
    }

    static int text(ByteBuffer out, int at, int id, @Nullable String value) {
        return value == null ? at : close(out, at, id, utf8(out, at + 2, value));
    }

    static int reason(ByteBuffer out, int at, int cause, String phrase) {
        out.putShort(at + 2, (short) cause);
        return close(out, at, Wire.REJECT_CAUSE, utf8(out, at + 4, phrase));
    }

    /** Track Info and the Floor Indicator, which stand together in most messages. */
    static int common(ByteBuffer out, int start, @Nullable TrackInfo track, @Nullable Indicators indicators) {
        int at = track == null ? start : trackInfo(out, start, track);
        return indicators == null ? at : pair(out, at, Wire.INDICATORS, indicators.bits());
    }

    static int texts(ByteBuffer out, int start, int id, @Nullable List<String> values) {
        if (values == null) {
            return start;
        }
        out.put(start + 2, (byte) values.size());
        int at = start + 3;
        for (int i = 0; i < values.size(); i++) {
            int end = utf8(out, at + 1, values.get(i));
            out.put(at, (byte) (end - at - 1));
            at = end;
        }
        return close(out, start, id, at);
    }

    static int ssrcs(ByteBuffer out, int at, @Nullable List<Long> values) {
        if (values == null) {
            return at;
        }
        out.putShort(at + 2, (short) (values.size() << 8));
        return close(out, at, Wire.SSRCS, words(out, at + 4, values));
    }

    static int location(ByteBuffer out, int at, @Nullable Location value) {
        return value == null ? at : close(out, at, Wire.LOCATION, place(out, at + 2, value, true));
    }

    static int locations(ByteBuffer out, int start, @Nullable List<Location> values) {
        if (values == null) {
            return start;
        }
        out.put(start + 2, (byte) values.size());
        int at = start + 3;
        for (int i = 0; i < values.size(); i++) {
            at = place(out, at, values.get(i), i == values.size() - 1);
        }
        return close(out, start, Wire.LOCATIONS, at);
    }

    static int unknownFields(ByteBuffer out, int start, int listed, List<UnknownField> fields) {
        int at = start;
        for (int i = 0; i < fields.size(); i++) {
            int id = fields.get(i).id();
            Bytes value = fields.get(i).value();
            require(id >= 32 || ((listed >>> id) & 1) == 0);
            if (id < Wire.FIRST_WIDE) {
                at = close(out, at, id, bytes(out, at + 2, value));
            } else {
                out.put(at, (byte) id).putShort(at + 1, (short) atMost(value.size(), 0xffff));
                at = pad(out, at, bytes(out, at + 3, value));
            }
        }
        return at;
    }

    static int atMost(int value, int max) {
        require(value <= max);
        return value;
    }

    private static int trackInfo(ByteBuffer out, int at, TrackInfo track) {
        require(!track.references().isEmpty());
        int typeEnd = utf8(out, at + 4, track.participantType());
        int end = words(out, pad(out, at, typeEnd), track.references());
        int size = atMost(end - at - 2, 0xff);
        out.putInt(at, Wire.TRACK_INFO << 24 | size << 16 | track.queueing().code() << 8 | (typeEnd - at - 4));
        return end;
    }

    private static int place(ByteBuffer out, int at, Location location, boolean last) {
        int size = Wire.locationSize(location.type().code());
        require(size < 0 ? last : size == location.value().size());
        out.put(at, (byte) location.type().code());
        return bytes(out, at + 1, location.value());
    }

    private static int words(ByteBuffer out, int at, List<Long> values) {
        for (int i = 0; i < values.size(); i++) {
            out.putInt(at + 4 * i, values.get(i).intValue());
        }
        return at + 4 * values.size();
    }

    private static int bytes(ByteBuffer out, int at, Bytes value) {
        room(out, at + value.size());
        value.copyTo(out.array(), out.arrayOffset() + at);
        return at + value.size();
    }

    /** Writes the header and padding of the field from {@code at} to {@code end}. */
    private static int close(ByteBuffer out, int at, int id, int end) {
        out.putShort(at, (short) (id << 8 | atMost(end - at - 2, 0xff)));
        return pad(out, at, end);
    }

    private static int pad(ByteBuffer out, int start, int end) {
        int next = start + Wire.align(end - start);
        for (int at = end; at < next; at++) {
            out.put(at, (byte) 0);
        }
        return next;
    }

    private static int utf8(ByteBuffer out, int at, String text) {
        int size = text.length();
        room(out, at + size);
        byte[] array = out.array();
        int base = out.arrayOffset() + at;
        for (int i = 0; i < size; i++) {
            char c = text.charAt(i);
            if (c >= 0x80) {
                return beyondAscii(out, at + i, text, i);
            }
            array[base + i] = (byte) c;
        }
        return at + size;
    }

    private static int beyondAscii(ByteBuffer out, int start, String text, int from) {
        int at = start;
        for (int i = from; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int c = text.codePointAt(i);
            require(c < 0xd800 || c > 0xdfff);
            int more = c < 0x80 ? 0 : c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
            out.put(at++, (byte) (more == 0 ? c : (0xff80 >> more) | (c >> (6 * more))));
            for (int shift = 6 * (more - 1); shift >= 0; shift -= 6) {
                out.put(at++, (byte) (0x80 | ((c >> shift) & 0x3f)));
            }
        }
        return at;
    }

    private static void room(ByteBuffer out, int end) {
        if (end > out.limit()) {
            throw new BufferOverflowException();
        }
    }

    private static void require(boolean fits) {
        if (!fits) {
            throw new IllegalArgumentException("a value does not fit its field");
        }
    }
}
