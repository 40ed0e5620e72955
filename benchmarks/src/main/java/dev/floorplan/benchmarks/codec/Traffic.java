package dev.floorplan.benchmarks.codec;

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
import dev.floorplan.mcptt.FloorRequest;
import dev.floorplan.mcptt.FloorRevoke;
import dev.floorplan.mcptt.FloorTaken;
import dev.floorplan.mcptt.Indicators;
import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.MessageType;
import dev.floorplan.mcptt.Permission;
import dev.floorplan.mcptt.QueueInfo;
import dev.floorplan.mcptt.QueuedParticipant;
import dev.floorplan.mcptt.QueueingCapability;
import dev.floorplan.mcptt.RevokeCause;
import dev.floorplan.mcptt.RevokeReason;
import dev.floorplan.mcptt.Source;
import dev.floorplan.mcptt.TrackInfo;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** The messages of many talk bursts in small groups, shuffled as a server with many calls would see them. */
final class Traffic {
    static final int SIZE = 1024;

    private static final Indicators NORMAL = Indicators.NORMAL_CALL.with(Indicators.QUEUEING_SUPPORTED);

    private final Random random = new Random(24_380);
    private final List<Message> messages = new ArrayList<>();

    private Traffic() {}

    static List<Message> mix() {
        Traffic traffic = new Traffic();
        for (int burst = 0; traffic.messages.size() < SIZE; burst++) {
            traffic.talkBurst(burst);
        }
        Collections.shuffle(traffic.messages, traffic.random);
        return List.copyOf(traffic.messages.subList(0, SIZE));
    }

    /** Every third burst passes a non-controlling function, and so has Track Info. */
    private void talkBurst(int burst) {
        TrackInfo track = burst % 3 == 0 ? track(burst % 12 == 0 ? 2 : 1) : null;
        long talker = ssrc();
        long server = ssrc();
        int sequence = random.nextInt(65_535);
        messages.add(new FloorRequest(talker, random.nextInt(16), null, track, NORMAL, null, null));
        messages.add(new FloorGranted(true, server, 30, random.nextInt(16), talker, null, List.of(), track, NORMAL));
        messages.add(new FloorAck(
                talker, Source.FLOOR_PARTICIPANT, new Acknowledged(0, MessageType.FLOOR_GRANTED), track, null));
        messages.add(new FloorRelease(false, talker, null, track, NORMAL));
        String user = user();
        for (int listener = 0; listener < 3; listener++) {
            messages.add(FloorTaken.builder()
                    .ssrc(server)
                    .grantedParty(user)
                    .permission(Permission.PERMITTED)
                    .sequenceNumber(sequence)
                    .trackInfo(track)
                    .indicators(NORMAL)
                    .grantedSsrc(talker)
                    .build());
            messages.add(new FloorIdle(false, server, sequence + 1, track, NORMAL));
        }
        contention(burst, server, track);
    }

    private void contention(int burst, long server, @Nullable TrackInfo track) {
        switch (burst % 8) {
            case 0, 4 -> {
                messages.add(new FloorQueuePositionRequest(ssrc(), null, track));
                messages.add(new FloorQueuePositionInfo(
                        false, server, null, null, null, new QueueInfo(1, 5), track, NORMAL));
            }
            case 1, 5 -> {
                DenyReason reason = new DenyReason(DenyCause.ANOTHER_CLIENT_HAS_PERMISSION, "");
                messages.add(new FloorDeny(false, server, reason, null, track, NORMAL));
            }
            case 2 -> {
                RevokeReason reason = new RevokeReason(RevokeCause.MEDIA_BURST_TOO_LONG, "Media burst too long");
                messages.add(new FloorRevoke(server, reason, track, NORMAL));
            }
            case 7 -> {
                List<QueuedParticipant> queue = List.of(
                        new QueuedParticipant(ssrc(), user(), new QueueInfo(1, 7)),
                        new QueuedParticipant(ssrc(), user(), new QueueInfo(2, 3)));
                messages.add(new FloorGranted(false, ssrc(), null, 5, ssrc(), user(), queue, null, NORMAL));
            }
            default -> {}
        }
    }

    private TrackInfo track(int hops) {
        List<Long> references = hops == 1 ? List.of(ssrc()) : List.of(ssrc(), ssrc());
        return new TrackInfo(QueueingCapability.SUPPORTED, random.nextBoolean() ? "dispatcher" : "unknown", references);
    }

    private long ssrc() {
        return Integer.toUnsignedLong(random.nextInt());
    }

    private String user() {
        return "sip:unit" + random.nextInt(1 << (4 + random.nextInt(12))) + "@mcptt.example.org";
    }
}
