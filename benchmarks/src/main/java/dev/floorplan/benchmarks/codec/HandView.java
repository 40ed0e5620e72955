package dev.floorplan.benchmarks.codec;

import java.nio.ByteBuffer;

/** A hand-written view: one pass checks every field and notes where it is. */
final class HandView {
    private static final int MOST_ENTRIES = 65_536 / 4;

    /** The fields whose value is two octets, whatever they hold. */
    private static final int PAIRS = 1 << Wire.PRIORITY
            | 1 << Wire.DURATION
            | 1 << Wire.QUEUE_INFO
            | 1 << Wire.PERMISSION
            | 1 << Wire.QUEUE_SIZE
            | 1 << Wire.SEQUENCE
            | 1 << Wire.SOURCE
            | 1 << Wire.MESSAGE_TYPE
            | 1 << Wire.INDICATORS;

    private final int[] values = new int[32];
    private final int[] entries = new int[MOST_ENTRIES];
    private ByteBuffer packet = ByteBuffer.allocate(0);
    private int subtype;
    private int present;
    private int entryCount;
    private int trackEnd;

    /** Whether the buffer is one valid message. */
    @SuppressWarnings("ReferenceEquality") // Saves the barrier of storing the same buffer again.
    boolean wrap(ByteBuffer packet) {
        if (this.packet != packet) {
            this.packet = packet;
        }
        subtype = Wire.subtype(packet);
        if (subtype < 0) {
            return false;
        }
        boolean granted = type() == Wire.GRANTED;
        int listed = Wire.LISTED[type()] & (granted ? ~Wire.ONLY_IN_ENTRY : -1);
        int required = listed & Wire.REQUIRED;
        int found = 0;
        int end = packet.limit();
        entryCount = 0;
        int at = packet.position() + Wire.HEADER;
        while (at < end) {
            int word = packet.getInt(at);
            int id = word >>> 24;
            int size = (word >>> 16) & 0xff;
            int next = at + Wire.align(id < Wire.FIRST_WIDE ? 2 + size : 3 + ((word >>> 8) & 0xffff));
            if (next > end) {
                return false;
            }
            int bit = id < 32 ? (1 << id) & listed : 0;
            boolean valid;
            if ((bit & PAIRS) != 0) {
                valid = size == 2;
            } else if (bit == 1 << Wire.TRACK_INFO) {
                int span = Wire.trackInfoSpan(packet, at, size, end);
                valid = span > 0 && HandChecks.isText(packet, at + 4, word & 0xff);
                next = valid ? at + span : next;
                trackEnd = (found & bit) == 0 ? next : trackEnd;
            } else if (bit == 1 << Wire.SSRC) {
                int entryEnd = granted ? Wire.entryEnd(packet, next, end) : -1;
                valid = size == 6 && entryEnd < 0;
                if (entryEnd >= 0) {
                    addEntry(at, size);
                    next = entryEnd;
                }
            } else {
                valid = bit != 0 && isValid(id, at + 2, size);
            }
            if ((found & bit) == 0) {
                if (valid) {
                    found |= bit;
                    values[id & 31] = at + 2;
                } else if ((required & bit) != 0) {
                    return false;
                }
            }
            at = next;
        }
        present = found;
        return (required & ~found) == 0;
    }

    int type() {
        return subtype & 0xf;
    }

    boolean ackRequired() {
        return subtype > 0xf;
    }

    long ssrc() {
        return HandValues.word(packet, packet.position() + 4);
    }

    boolean has(int id) {
        return (present & (1 << id)) != 0;
    }

    int octet(int id, int index) {
        return packet.get(values[id] + index) & 0xff;
    }

    int number(int id) {
        return packet.getShort(values[id]) & 0xffff;
    }

    long word(int id) {
        return HandValues.word(packet, values[id]);
    }

    int referenceCount() {
        return (trackEnd - firstReference()) / 4;
    }

    long reference(int index) {
        return HandValues.word(packet, firstReference() + 4 * index);
    }

    int entryCount() {
        return entryCount;
    }

    long entrySsrc(int entry) {
        return HandValues.word(packet, entries[entry] + 2);
    }

    /** The position in the queue, or with {@code index} 1 the priority. */
    int entryInfo(int entry, int index) {
        return packet.get(infoOf(entries[entry]) + 2 + index) & 0xff;
    }

    private int firstReference() {
        return values[Wire.TRACK_INFO] + 2 + Wire.align(octet(Wire.TRACK_INFO, 1));
    }

    private int infoOf(int entry) {
        return entry + 8 + Wire.align(2 + (packet.get(entry + 9) & 0xff));
    }

    private void addEntry(int at, int ssrcSize) {
        if (ssrcSize == 6
                && HandChecks.isText(packet, at + 10, packet.get(at + 9) & 0xff)
                && packet.get(infoOf(at) + 1) == 2) {
            entries[entryCount++] = at;
        }
    }

    private boolean isValid(int id, int at, int size) {
        if (id == Wire.REJECT_CAUSE) {
            return size >= 2 && HandChecks.isText(packet, at + 2, size - 2);
        }
        return id < Wire.GRANTED_USERS
                ? HandChecks.isText(packet, at, size)
                : HandChecks.isRareValid(packet, id, at, size);
    }
}
