package dev.floorplan.benchmarks.codec;

import java.nio.ByteBuffer;

/** What the hand-written contenders know of the format. They take heap buffers only, and say nothing of why they reject. */
final class Wire {
    static final int HEADER = 12;
    static final int NAME = 0x4d435054;

    static final int PRIORITY = 0;
    static final int DURATION = 1;
    static final int REJECT_CAUSE = 2;
    static final int QUEUE_INFO = 3;
    static final int GRANTED_PARTY = 4;
    static final int PERMISSION = 5;
    static final int USER_ID = 6;
    static final int QUEUE_SIZE = 7;
    static final int SEQUENCE = 8;
    static final int QUEUED_USER = 9;
    static final int SOURCE = 10;
    static final int TRACK_INFO = 11;
    static final int MESSAGE_TYPE = 12;
    static final int INDICATORS = 13;
    static final int SSRC = 14;
    static final int GRANTED_USERS = 15;
    static final int SSRCS = 16;
    static final int ALIAS = 17;
    static final int ALIASES = 18;
    static final int LOCATION = 19;
    static final int LOCATIONS = 20;
    static final int PURPOSE = 21;
    static final int QUEUED_USERS = 22;
    static final int RESPONSE = 23;
    static final int FLOW = 24;
    static final int REVOKED_USER = 25;
    static final int FIRST_WIDE = 192;

    static final int GRANTED = 1;

    /** The fields of a queue entry but its SSRC, which Floor Granted takes only inside an entry. */
    static final int ONLY_IN_ENTRY = bits(QUEUED_USER, QUEUE_INFO);

    /** By message number: the IDs that it lists, as bits. */
    static final int[] LISTED = {
        bits(PRIORITY, USER_ID, TRACK_INFO, INDICATORS, ALIAS, LOCATION),
        bits(DURATION, PRIORITY, SSRC, USER_ID, QUEUE_SIZE, TRACK_INFO, INDICATORS) | ONLY_IN_ENTRY,
        bits(GRANTED_PARTY, PERMISSION, USER_ID, SEQUENCE, TRACK_INFO, INDICATORS, SSRC)
                | bits(ALIAS, GRANTED_USERS, SSRCS, ALIASES, LOCATION, LOCATIONS),
        bits(REJECT_CAUSE, USER_ID, TRACK_INFO, INDICATORS),
        bits(USER_ID, TRACK_INFO, INDICATORS),
        bits(SEQUENCE, TRACK_INFO, INDICATORS),
        bits(REJECT_CAUSE, TRACK_INFO, INDICATORS),
        bits(REVOKED_USER, TRACK_INFO),
        bits(USER_ID, TRACK_INFO),
        bits(USER_ID, SSRC, QUEUED_USER, QUEUE_INFO, TRACK_INFO, INDICATORS),
        bits(SOURCE, MESSAGE_TYPE, TRACK_INFO, LOCATION),
        bits(FLOW),
        0,
        0,
        bits(PURPOSE, QUEUED_USERS, RESPONSE, USER_ID, TRACK_INFO),
        bits(SSRC, USER_ID, INDICATORS)
    };

    /** The fields that are required wherever they are listed, except in Floor Granted. */
    static final int REQUIRED = bits(REJECT_CAUSE, QUEUE_INFO, MESSAGE_TYPE);

    private static final int SUBTYPES =
            bits(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 14, 15, 17, 18, 19, 20, 21, 25, 27, 30);
    private static final int[] LOCATION_SIZES = {0, 7, 5, 3, 2, 1, 6};

    private Wire() {}

    /** The subtype of the one message that fills the buffer, or -1. */
    static int subtype(ByteBuffer packet) {
        int at = packet.position();
        if (packet.remaining() < HEADER) {
            return -1;
        }
        int word = packet.getInt(at);
        int subtype = (word >>> 24) & 0x1f;
        boolean valid = (word & 0xe0ff0000) == 0x80cc0000
                && (word & 0xffff) * 4 + 4 == packet.remaining()
                && packet.getInt(at + 8) == NAME
                && ((SUBTYPES >>> subtype) & 1) != 0;
        return valid ? subtype : -1;
    }

    /** The octets that a Track Info field takes by either reading of its length, or -1. */
    static int trackInfoSpan(ByteBuffer packet, int at, int length, int end) {
        int type = align(packet.get(at + 3) & 0xff);
        int references = (length & 3) == 1 ? length - 1 : length - 2 - type;
        int span = 4 + type + references;
        return references < 4 || (references & 3) != 0 || span > end - at ? -1 : span;
    }

    /** The end of the queue entry whose SSRC field ends at {@code at}, or -1 if other fields follow. */
    static int entryEnd(ByteBuffer packet, int at, int end) {
        if (at == end || packet.get(at) != QUEUED_USER) {
            return -1;
        }
        int info = at + align(2 + (packet.get(at + 1) & 0xff));
        if (info >= end || packet.get(info) != QUEUE_INFO) {
            return -1;
        }
        int stop = info + align(2 + (packet.get(info + 1) & 0xff));
        return stop <= end ? stop : -1;
    }

    /** The size of a location's value, or -1 if it takes the rest. */
    static int locationSize(int type) {
        return type < LOCATION_SIZES.length ? LOCATION_SIZES[type] : -1;
    }

    static int align(int size) {
        return (size + 3) & -4;
    }

    private static int bits(int... positions) {
        int bits = 0;
        for (int position : positions) {
            bits |= 1 << position;
        }
        return bits;
    }
}
