package dev.floorplan.benchmarks.codec;

import static dev.floorplan.benchmarks.codec.HandFields.atMost;
import static dev.floorplan.benchmarks.codec.HandFields.common;
import static dev.floorplan.benchmarks.codec.HandFields.location;
import static dev.floorplan.benchmarks.codec.HandFields.locations;
import static dev.floorplan.benchmarks.codec.HandFields.number;
import static dev.floorplan.benchmarks.codec.HandFields.pair;
import static dev.floorplan.benchmarks.codec.HandFields.priority;
import static dev.floorplan.benchmarks.codec.HandFields.queueInfo;
import static dev.floorplan.benchmarks.codec.HandFields.reason;
import static dev.floorplan.benchmarks.codec.HandFields.ssrc;
import static dev.floorplan.benchmarks.codec.HandFields.ssrcs;
import static dev.floorplan.benchmarks.codec.HandFields.text;
import static dev.floorplan.benchmarks.codec.HandFields.texts;
import static dev.floorplan.benchmarks.codec.HandFields.unknownFields;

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
import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.QueuedFloorRequests;
import dev.floorplan.mcptt.QueuedParticipant;
import dev.floorplan.mcptt.UnicastMediaFlowControl;
import dev.floorplan.mcptt.UnknownField;
import java.nio.ByteBuffer;
import java.util.List;

/** A hand-written encoder of the generated records into a heap buffer, in one pass and without allocating. */
final class HandEncoder {
    private HandEncoder() {}

    /** Writes at the position and advances it. Refuses what does not fit with an {@code IllegalArgumentException}. */
    static int encode(Message message, ByteBuffer out) {
        int start = out.position();
        int at = start + Wire.HEADER;
        if (message instanceof FloorTaken m) {
            at = finish(out, start, taken(out, at, m), 2, m.ackRequired(), m.ssrc(), m.unknownFields());
        } else if (message instanceof FloorIdle m) {
            at = number(out, at, Wire.SEQUENCE, m.sequenceNumber());
            at = common(out, at, m.trackInfo(), m.indicators());
            at = finish(out, start, at, 5, m.ackRequired(), m.ssrc(), m.unknownFields());
        } else if (message instanceof FloorRequest m) {
            at = text(out, priority(out, at, m.priority()), Wire.USER_ID, m.userId());
            at = common(out, at, m.trackInfo(), m.indicators());
            at = location(out, text(out, at, Wire.ALIAS, m.functionalAlias()), m.location());
            at = finish(out, start, at, 0, false, m.ssrc(), m.unknownFields());
        } else if (message instanceof FloorGranted m) {
            at = finish(out, start, granted(out, at, m), 1, m.ackRequired(), m.ssrc(), m.unknownFields());
        } else if (message instanceof FloorRelease m) {
            at = common(out, text(out, at, Wire.USER_ID, m.userId()), m.trackInfo(), m.indicators());
            at = finish(out, start, at, 4, m.ackRequired(), m.ssrc(), m.unknownFields());
        } else if (message instanceof FloorAck m) {
            at = m.source() == null ? at : pair(out, at, Wire.SOURCE, m.source().code());
            int acknowledged = m.acknowledged().highBits() << 4
                    | m.acknowledged().messageType().code();
            at = common(out, pair(out, at, Wire.MESSAGE_TYPE, acknowledged << 8), m.trackInfo(), null);
            at = finish(out, start, location(out, at, m.location()), 10, false, m.ssrc(), m.unknownFields());
        } else {
            at = uncommon(message, out, start);
        }
        out.position(at);
        return at - start;
    }

    private static int uncommon(Message message, ByteBuffer out, int start) {
        int at = start + Wire.HEADER;
        if (message instanceof FloorDeny m) {
            at = reason(out, at, m.reason().cause().code(), m.reason().phrase());
            at = common(out, text(out, at, Wire.USER_ID, m.userId()), m.trackInfo(), m.indicators());
            return finish(out, start, at, 3, m.ackRequired(), m.ssrc(), m.unknownFields());
        } else if (message instanceof FloorQueuePositionInfo m) {
            at = ssrc(out, text(out, at, Wire.USER_ID, m.userId()), m.queuedSsrc());
            at = queueInfo(out, text(out, at, Wire.QUEUED_USER, m.queuedUserId()), m.queueInfo());
            at = common(out, at, m.trackInfo(), m.indicators());
            return finish(out, start, at, 9, m.ackRequired(), m.ssrc(), m.unknownFields());
        } else if (message instanceof FloorQueuePositionRequest m) {
            at = common(out, text(out, at, Wire.USER_ID, m.userId()), m.trackInfo(), null);
            return finish(out, start, at, 8, false, m.ssrc(), m.unknownFields());
        } else if (message instanceof FloorRevoke m) {
            at = reason(out, at, m.reason().cause().code(), m.reason().phrase());
            return finish(
                    out, start, common(out, at, m.trackInfo(), m.indicators()), 6, false, m.ssrc(), m.unknownFields());
        } else if (message instanceof FloorRevokeRequest m) {
            at = common(out, text(out, at, Wire.REVOKED_USER, m.revokedUserId()), m.trackInfo(), null);
            return finish(out, start, at, 7, false, m.ssrc(), m.unknownFields());
        } else if (message instanceof UnicastMediaFlowControl m) {
            at = m.resume() == null ? at : pair(out, at, Wire.FLOW, m.resume() ? 0x8000 : 0);
            return finish(out, start, at, 11, m.ackRequired(), m.ssrc(), m.unknownFields());
        } else if (message instanceof QueuedFloorRequests m) {
            at = m.purpose() == null
                    ? at
                    : pair(out, at, Wire.PURPOSE, m.purpose().code());
            at = number(out, texts(out, at, Wire.QUEUED_USERS, m.queuedUsers()), Wire.RESPONSE, m.responseState());
            at = common(out, text(out, at, Wire.USER_ID, m.userId()), m.trackInfo(), null);
            return finish(out, start, at, 14, m.ackRequired(), m.ssrc(), m.unknownFields());
        }
        FloorReleaseMultiTalker m = (FloorReleaseMultiTalker) message;
        at = common(out, text(out, ssrc(out, at, m.releasedSsrc()), Wire.USER_ID, m.userId()), null, m.indicators());
        return finish(out, start, at, 15, false, m.ssrc(), m.unknownFields());
    }

    private static int taken(ByteBuffer out, int start, FloorTaken m) {
        int at = text(out, start, Wire.GRANTED_PARTY, m.grantedParty());
        at = m.permission() == null
                ? at
                : pair(out, at, Wire.PERMISSION, m.permission().code());
        at = number(out, text(out, at, Wire.USER_ID, m.userId()), Wire.SEQUENCE, m.sequenceNumber());
        at = ssrc(out, common(out, at, m.trackInfo(), m.indicators()), m.grantedSsrc());
        at = texts(out, text(out, at, Wire.ALIAS, m.functionalAlias()), Wire.GRANTED_USERS, m.grantedUsers());
        at = texts(out, ssrcs(out, at, m.grantedSsrcs()), Wire.ALIASES, m.functionalAliases());
        return locations(out, location(out, at, m.location()), m.locations());
    }

    private static int granted(ByteBuffer out, int start, FloorGranted m) {
        int at = priority(out, number(out, start, Wire.DURATION, m.duration()), m.priority());
        at = text(out, ssrc(out, at, m.grantedSsrc()), Wire.USER_ID, m.userId());
        List<QueuedParticipant> queue = m.queue();
        if (!queue.isEmpty()) {
            at = pair(out, at, Wire.QUEUE_SIZE, atMost(queue.size(), 0xffff));
            for (int i = 0; i < queue.size(); i++) {
                QueuedParticipant entry = queue.get(i);
                at = text(out, ssrc(out, at, entry.ssrc()), Wire.QUEUED_USER, entry.userId());
                at = queueInfo(out, at, entry.queueInfo());
            }
        }
        return common(out, at, m.trackInfo(), m.indicators());
    }

    private static int finish(
            ByteBuffer out, int start, int known, int type, boolean ack, long ssrc, List<UnknownField> unknown) {
        int end = unknown.isEmpty() ? known : unknownFields(out, known, Wire.LISTED[type], unknown);
        out.putInt(start, 0x80cc0000 | (ack ? 1 << 28 : 0) | type << 24 | atMost((end - start) / 4 - 1, 0xffff));
        out.putInt(start + 4, (int) ssrc);
        out.putInt(start + 8, Wire.NAME);
        return end;
    }
}
