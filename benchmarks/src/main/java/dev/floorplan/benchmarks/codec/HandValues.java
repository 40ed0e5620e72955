package dev.floorplan.benchmarks.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.floorplan.mcptt.Bytes;
import dev.floorplan.mcptt.Location;
import dev.floorplan.mcptt.LocationType;
import dev.floorplan.mcptt.QueueInfo;
import dev.floorplan.mcptt.QueuedParticipant;
import dev.floorplan.mcptt.QueueingCapability;
import dev.floorplan.mcptt.TrackInfo;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The hand-written decoder's readers of single values. Each gives null for a malformed one. */
final class HandValues {
    private HandValues() {}

    /** Lets the JDK check while it copies: only text with a replacement character needs a second look. */
    static @Nullable String text(ByteBuffer packet, int at, int size) {
        if (size == 0) {
            return "";
        }
        String text = new String(packet.array(), packet.arrayOffset() + at, size, UTF_8);
        return text.indexOf(0xfffd) < 0 || HandChecks.isText(packet, at, size) ? text : null;
    }

    static @Nullable TrackInfo trackInfo(ByteBuffer packet, int at, int span) {
        int size = packet.get(at + 3) & 0xff;
        String type = text(packet, at + 4, size);
        if (type == null) {
            return null;
        }
        int first = 4 + Wire.align(size);
        return new TrackInfo(
                QueueingCapability.of(packet.get(at + 2) & 0xff), type, words(packet, at + first, (span - first) / 4));
    }

    static @Nullable QueuedParticipant entry(ByteBuffer packet, int at, int end) {
        if (packet.get(at + 1) != 6) {
            return null;
        }
        int size = packet.get(at + 9) & 0xff;
        String user = text(packet, at + 10, size);
        if (user == null || packet.get(at + 9 + Wire.align(2 + size)) != 2) {
            return null;
        }
        QueueInfo info = new QueueInfo(packet.get(end - 2) & 0xff, packet.get(end - 1) & 0xff);
        return new QueuedParticipant(word(packet, at + 2), user, info);
    }

    /** The value of a field with an ID from 15 up, which few packets have. */
    static @Nullable Object rare(ByteBuffer packet, int id, int at, int size) {
        if (!HandChecks.isRareValid(packet, id, at, size)) {
            return null;
        }
        return switch (id) {
            case Wire.ALIAS, Wire.REVOKED_USER -> text(packet, at, size);
            case Wire.SSRCS -> words(packet, at + 2, size / 4);
            case Wire.LOCATION -> location(packet, at, at + size);
            case Wire.LOCATIONS -> locations(packet, at, at + size);
            case Wire.PURPOSE, Wire.RESPONSE, Wire.FLOW -> Integer.valueOf(packet.getShort(at) & 0xffff);
            default -> texts(packet, at);
        };
    }

    static long word(ByteBuffer packet, int at) {
        return packet.getInt(at) & 0xffffffffL;
    }

    static Bytes bytes(ByteBuffer packet, int at, int size) {
        return Bytes.of(packet.array(), packet.arrayOffset() + at, size);
    }

    private static List<Long> words(ByteBuffer packet, int at, int count) {
        if (count == 1) {
            return List.of(word(packet, at));
        }
        Long[] words = new Long[count];
        for (int i = 0; i < count; i++) {
            words[i] = word(packet, at + 4 * i);
        }
        return List.of(words);
    }

    private static List<String> texts(ByteBuffer packet, int start) {
        String[] texts = new String[packet.get(start) & 0xff];
        int at = start + 1;
        for (int i = 0; i < texts.length; i++) {
            int size = packet.get(at) & 0xff;
            texts[i] = new String(packet.array(), packet.arrayOffset() + at + 1, size, UTF_8);
            at += 1 + size;
        }
        return List.of(texts);
    }

    private static List<Location> locations(ByteBuffer packet, int start, int end) {
        Location[] locations = new Location[packet.get(start) & 0xff];
        int at = start + 1;
        for (int i = 0; i < locations.length; i++) {
            locations[i] = location(packet, at, end);
            at += 1 + locations[i].value().size();
        }
        return List.of(locations);
    }

    private static Location location(ByteBuffer packet, int at, int end) {
        int type = packet.get(at) & 0xff;
        int size = Wire.locationSize(type);
        return new Location(LocationType.of(type), bytes(packet, at + 1, size < 0 ? end - at - 1 : size));
    }
}
