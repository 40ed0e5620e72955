package dev.floorplan.benchmarks.codec;

import static java.util.Objects.requireNonNull;

import dev.floorplan.mcptt.Acknowledged;
import dev.floorplan.mcptt.DenyCause;
import dev.floorplan.mcptt.DenyReason;
import dev.floorplan.mcptt.FloorAck;
import dev.floorplan.mcptt.FloorDeny;
import dev.floorplan.mcptt.FloorGranted;
import dev.floorplan.mcptt.FloorIdle;
import dev.floorplan.mcptt.FloorQueuePositionInfo;
import dev.floorplan.mcptt.FloorQueuePositionRequest;
import dev.floorplan.mcptt.FloorRelease;
import dev.floorplan.mcptt.FloorReleaseMultiTalker;
import dev.floorplan.mcptt.FloorRequest;
import dev.floorplan.mcptt.FloorRevoke;
import dev.floorplan.mcptt.FloorRevokeRequest;
import dev.floorplan.mcptt.FloorTaken;
import dev.floorplan.mcptt.Indicators;
import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.MessageType;
import dev.floorplan.mcptt.Permission;
import dev.floorplan.mcptt.Purpose;
import dev.floorplan.mcptt.QueueInfo;
import dev.floorplan.mcptt.QueuedFloorRequests;
import dev.floorplan.mcptt.QueuedParticipant;
import dev.floorplan.mcptt.RevokeCause;
import dev.floorplan.mcptt.RevokeReason;
import dev.floorplan.mcptt.Source;
import dev.floorplan.mcptt.TrackInfo;
import dev.floorplan.mcptt.UnicastMediaFlowControl;
import dev.floorplan.mcptt.UnknownField;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A hand-written decoder to the generated records: one pass, with the common fields in local variables. */
final class HandDecoder {
    private HandDecoder() {}

    /** Null if the buffer is not one valid message. */
    static @Nullable Message decode(ByteBuffer packet) {
        int subtype = Wire.subtype(packet);
        if (subtype < 0) {
            return null;
        }
        int type = subtype & 0xf;
        int listed = Wire.LISTED[type];
        int end = packet.limit();
        Integer priority = null;
        // No message lists two fields that share one of these variables.
        Integer number = null;
        int code = -1;
        int pair = -1;
        String text = null;
        String user = null;
        Long other = null;
        TrackInfo track = null;
        Indicators indicators = null;
        @Nullable Object[] rare = null;
        List<QueuedParticipant> queue = List.of();
        List<UnknownField> unknown = List.of();
        int at = packet.position() + Wire.HEADER;
        while (at < end) {
            int word = packet.getInt(at);
            int id = word >>> 24;
            int value = id < Wire.FIRST_WIDE ? at + 2 : at + 3;
            int size = id < Wire.FIRST_WIDE ? (word >>> 16) & 0xff : (word >>> 8) & 0xffff;
            int next = at + Wire.align(value - at + size);
            if (next > end) {
                return null;
            }
            switch (id < 32 && ((listed >>> id) & 1) != 0 ? id : -1) {
                case Wire.PRIORITY -> {
                    if (size == 2 && priority == null) {
                        priority = (word >>> 8) & 0xff;
                    }
                }
                case Wire.DURATION, Wire.SEQUENCE -> {
                    if (size == 2 && number == null) {
                        number = word & 0xffff;
                    }
                }
                case Wire.PERMISSION, Wire.SOURCE -> {
                    if (size == 2 && code < 0) {
                        code = word & 0xffff;
                    }
                }
                case Wire.REJECT_CAUSE -> {
                    if (code < 0) {
                        text = size < 2 ? null : HandValues.text(packet, at + 4, size - 2);
                        if (text == null) {
                            return null;
                        }
                        code = word & 0xffff;
                    }
                }
                case Wire.QUEUE_INFO, Wire.MESSAGE_TYPE -> {
                    if (pair < 0 && type != Wire.GRANTED) {
                        if (size != 2) {
                            return null;
                        }
                        pair = word & 0xffff;
                    }
                }
                case Wire.GRANTED_PARTY, Wire.QUEUED_USER ->
                    text = text == null ? HandValues.text(packet, value, size) : text;
                case Wire.USER_ID -> user = user == null ? HandValues.text(packet, value, size) : user;
                case Wire.QUEUE_SIZE -> {}
                case Wire.TRACK_INFO -> {
                    int span = Wire.trackInfoSpan(packet, at, size, end);
                    TrackInfo found = span < 0 ? null : HandValues.trackInfo(packet, at, span);
                    if (found != null) {
                        track = track == null ? found : track;
                        next = at + span;
                    }
                }
                case Wire.INDICATORS -> {
                    if (size == 2 && indicators == null) {
                        indicators = new Indicators(word & 0xffff);
                    }
                }
                case Wire.SSRC -> {
                    int entryEnd = type == Wire.GRANTED ? Wire.entryEnd(packet, next, end) : -1;
                    if (entryEnd >= 0) {
                        queue = append(queue, HandValues.entry(packet, at, entryEnd));
                        next = entryEnd;
                    } else if (size == 6 && other == null) {
                        other = HandValues.word(packet, value);
                    }
                }
                case -1 -> unknown = append(unknown, new UnknownField(id, HandValues.bytes(packet, value, size)));
                default -> {
                    rare = rare == null ? new Object[Wire.REVOKED_USER + 1] : rare;
                    rare[id] = rare[id] == null ? HandValues.rare(packet, id, value, size) : rare[id];
                }
            }
            at = next;
        }
        boolean ack = subtype > 0xf;
        long ssrc = HandValues.word(packet, packet.position() + 4);
        return switch (type) {
            case 0 ->
                new FloorRequest(
                        ssrc,
                        priority,
                        user,
                        track,
                        indicators,
                        get(rare, Wire.ALIAS),
                        get(rare, Wire.LOCATION),
                        unknown);
            case 1 -> new FloorGranted(ack, ssrc, number, priority, other, user, queue, track, indicators, unknown);
            case 2 ->
                new FloorTaken(
                        ack,
                        ssrc,
                        text,
                        code < 0 ? null : Permission.of(code),
                        user,
                        number,
                        track,
                        indicators,
                        other,
                        get(rare, Wire.ALIAS),
                        get(rare, Wire.GRANTED_USERS),
                        get(rare, Wire.SSRCS),
                        get(rare, Wire.ALIASES),
                        get(rare, Wire.LOCATION),
                        get(rare, Wire.LOCATIONS),
                        unknown);
            case 3 ->
                code < 0
                        ? null
                        : new FloorDeny(
                                ack,
                                ssrc,
                                new DenyReason(DenyCause.of(code), requireNonNull(text)),
                                user,
                                track,
                                indicators,
                                unknown);
            case 4 -> new FloorRelease(ack, ssrc, user, track, indicators, unknown);
            case 5 -> new FloorIdle(ack, ssrc, number, track, indicators, unknown);
            case 6 ->
                code < 0
                        ? null
                        : new FloorRevoke(
                                ssrc,
                                new RevokeReason(RevokeCause.of(code), requireNonNull(text)),
                                track,
                                indicators,
                                unknown);
            case 7 -> new FloorRevokeRequest(ssrc, get(rare, Wire.REVOKED_USER), track, unknown);
            case 8 -> new FloorQueuePositionRequest(ssrc, user, track, unknown);
            case 9 ->
                pair < 0
                        ? null
                        : new FloorQueuePositionInfo(
                                ack,
                                ssrc,
                                user,
                                other,
                                text,
                                new QueueInfo(pair >>> 8, pair & 0xff),
                                track,
                                indicators,
                                unknown);
            case 10 ->
                pair < 0
                        ? null
                        : new FloorAck(
                                ssrc,
                                code < 0 ? null : Source.of(code),
                                new Acknowledged(pair >>> 12, MessageType.of((pair >>> 8) & 0xf)),
                                track,
                                get(rare, Wire.LOCATION),
                                unknown);
            case 11 -> {
                Integer flow = get(rare, Wire.FLOW);
                yield new UnicastMediaFlowControl(ack, ssrc, flow == null ? null : flow >= 0x8000, unknown);
            }
            case 14 -> {
                Integer purpose = get(rare, Wire.PURPOSE);
                yield new QueuedFloorRequests(
                        ack,
                        ssrc,
                        purpose == null ? null : Purpose.of(purpose),
                        get(rare, Wire.QUEUED_USERS),
                        get(rare, Wire.RESPONSE),
                        user,
                        track,
                        unknown);
            }
            default -> new FloorReleaseMultiTalker(ssrc, other, user, indicators, unknown);
        };
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The ID decides the type.
    private static <T> @Nullable T get(@Nullable Object @Nullable [] rare, int id) {
        return rare == null ? null : (T) rare[id];
    }

    private static <T> List<T> append(List<T> list, @Nullable T element) {
        if (element == null) {
            return list;
        }
        List<T> grown = list.isEmpty() ? new ArrayList<>() : list;
        grown.add(element);
        return grown;
    }
}
