package dev.floorplan.benchmarks.codec;

import dev.floorplan.mcptt.ListView;
import dev.floorplan.mcptt.MessageView;
import dev.floorplan.mcptt.MessageView.QueuedParticipantView;
import dev.floorplan.mcptt.NumbersView;

/**
 * Reads the numeric fields of a valid message through either view, and adds them up. Both read the same fields of the
 * ten messages in the {@link Traffic}, and only the header of any other.
 */
final class NumberSums {
    private NumberSums() {}

    static long of(MessageView view) {
        long sum = view.ssrc() + (view.ackRequired() ? 1 : 0);
        return sum
                + switch (view.type()) {
                    case FLOOR_REQUEST -> {
                        var m = view.asFloorRequest();
                        yield (m.hasPriority() ? m.priority() : 0)
                                + (m.hasIndicators() ? m.indicators() : 0)
                                + (m.hasTrackInfo() ? track(m.trackInfo()) : 0);
                    }
                    case FLOOR_GRANTED -> {
                        var m = view.asFloorGranted();
                        yield queue(m.queue())
                                + (m.hasDuration() ? m.duration() : 0)
                                + (m.hasPriority() ? m.priority() : 0)
                                + (m.hasGrantedSsrc() ? m.grantedSsrc() : 0)
                                + (m.hasIndicators() ? m.indicators() : 0)
                                + (m.hasTrackInfo() ? track(m.trackInfo()) : 0);
                    }
                    case FLOOR_TAKEN -> {
                        var m = view.asFloorTaken();
                        yield (m.hasGrantedSsrc() ? m.grantedSsrc() : 0)
                                + (m.hasPermission() ? m.permission() : 0)
                                + (m.hasSequenceNumber() ? m.sequenceNumber() : 0)
                                + (m.hasIndicators() ? m.indicators() : 0)
                                + (m.hasTrackInfo() ? track(m.trackInfo()) : 0);
                    }
                    case FLOOR_IDLE -> {
                        var m = view.asFloorIdle();
                        yield (m.hasSequenceNumber() ? m.sequenceNumber() : 0)
                                + (m.hasIndicators() ? m.indicators() : 0)
                                + (m.hasTrackInfo() ? track(m.trackInfo()) : 0);
                    }
                    case FLOOR_RELEASE -> {
                        var m = view.asFloorRelease();
                        yield (m.hasIndicators() ? m.indicators() : 0) + (m.hasTrackInfo() ? track(m.trackInfo()) : 0);
                    }
                    case FLOOR_ACK -> {
                        var m = view.asFloorAck();
                        yield m.acknowledged().messageType()
                                + (m.hasSource() ? m.source() : 0)
                                + (m.hasTrackInfo() ? track(m.trackInfo()) : 0);
                    }
                    case FLOOR_DENY -> {
                        var m = view.asFloorDeny();
                        yield m.reason().cause()
                                + (m.hasIndicators() ? m.indicators() : 0)
                                + (m.hasTrackInfo() ? track(m.trackInfo()) : 0);
                    }
                    case FLOOR_REVOKE -> {
                        var m = view.asFloorRevoke();
                        yield m.reason().cause()
                                + (m.hasIndicators() ? m.indicators() : 0)
                                + (m.hasTrackInfo() ? track(m.trackInfo()) : 0);
                    }
                    case FLOOR_QUEUE_POSITION_REQUEST -> {
                        var m = view.asFloorQueuePositionRequest();
                        yield m.hasTrackInfo() ? track(m.trackInfo()) : 0;
                    }
                    case FLOOR_QUEUE_POSITION_INFO -> {
                        var m = view.asFloorQueuePositionInfo();
                        yield (m.hasQueuedSsrc() ? m.queuedSsrc() : 0)
                                + queueInfo(m.queueInfo())
                                + (m.hasIndicators() ? m.indicators() : 0)
                                + (m.hasTrackInfo() ? track(m.trackInfo()) : 0);
                    }
                    default -> 0;
                };
    }

    static long of(HandView view) {
        long sum = view.ssrc() + (view.ackRequired() ? 1 : 0);
        return sum
                + switch (view.type()) {
                    case 0 -> priority(view) + common(view);
                    case 1 -> queue(view) + number(view, Wire.DURATION) + priority(view) + ssrc(view) + common(view);
                    case 2 -> ssrc(view) + number(view, Wire.PERMISSION) + number(view, Wire.SEQUENCE) + common(view);
                    case 5 -> number(view, Wire.SEQUENCE) + common(view);
                    case 4, 8 -> common(view);
                    case 10 -> (view.octet(Wire.MESSAGE_TYPE, 0) & 0xf) + number(view, Wire.SOURCE) + common(view);
                    case 3, 6 -> view.number(Wire.REJECT_CAUSE) + common(view);
                    case 9 ->
                        ssrc(view) + view.octet(Wire.QUEUE_INFO, 0) + view.octet(Wire.QUEUE_INFO, 1) + common(view);
                    default -> 0;
                };
    }

    private static long track(MessageView.TrackInfoView track) {
        long sum = track.queueing();
        NumbersView references = track.references();
        for (int i = 0; i < references.size(); i++) {
            sum += references.get(i);
        }
        return sum;
    }

    private static long queue(ListView<QueuedParticipantView> queue) {
        long sum = 0;
        for (int i = 0; i < queue.size(); i++) {
            QueuedParticipantView entry = queue.get(i);
            sum += entry.ssrc() + queueInfo(entry.queueInfo());
        }
        return sum;
    }

    private static long queue(HandView view) {
        long sum = 0;
        for (int i = 0; i < view.entryCount(); i++) {
            sum += view.entrySsrc(i) + view.entryInfo(i, 0) + view.entryInfo(i, 1);
        }
        return sum;
    }

    private static long queueInfo(MessageView.QueueInfoView info) {
        return (long) info.position() + info.priority();
    }

    /** The Floor Indicator and Track Info. */
    private static long common(HandView view) {
        long sum = number(view, Wire.INDICATORS);
        if (view.has(Wire.TRACK_INFO)) {
            sum += view.octet(Wire.TRACK_INFO, 0);
            for (int i = view.referenceCount() - 1; i >= 0; i--) {
                sum += view.reference(i);
            }
        }
        return sum;
    }

    private static long number(HandView view, int id) {
        return view.has(id) ? view.number(id) : 0;
    }

    private static long priority(HandView view) {
        return view.has(Wire.PRIORITY) ? view.octet(Wire.PRIORITY, 0) : 0;
    }

    private static long ssrc(HandView view) {
        return view.has(Wire.SSRC) ? view.word(Wire.SSRC) : 0;
    }
}
