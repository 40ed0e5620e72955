package dev.floorplan.examples.udp;

import dev.floorplan.mcptt.FloorDeny;
import dev.floorplan.mcptt.FloorGranted;
import dev.floorplan.mcptt.FloorIdle;
import dev.floorplan.mcptt.FloorQueuePositionInfo;
import dev.floorplan.mcptt.FloorQueuePositionRequest;
import dev.floorplan.mcptt.FloorRelease;
import dev.floorplan.mcptt.FloorRequest;
import dev.floorplan.mcptt.FloorRevoke;
import dev.floorplan.mcptt.FloorTaken;
import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.TrackInfo;
import java.util.Locale;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Describes a message in a few words. */
final class Labels {
    private final LongFunction<String> nameOfReference;

    Labels(LongFunction<String> nameOfReference) {
        this.nameOfReference = nameOfReference;
    }

    String of(Message message) {
        return message.getClass().getSimpleName().replaceAll("(?<=.)(?=[A-Z])", " ") + details(message);
    }

    private String details(Message message) {
        if (message instanceof FloorRequest request) {
            return part("priority ", request.priority()) + track(request.trackInfo());
        } else if (message instanceof FloorGranted granted) {
            return track(granted.trackInfo());
        } else if (message instanceof FloorRelease release) {
            return track(release.trackInfo());
        } else if (message instanceof FloorQueuePositionRequest asking) {
            return track(asking.trackInfo());
        } else if (message instanceof FloorTaken taken) {
            return part("by ", taken.grantedParty()) + part("#", taken.sequenceNumber()) + track(taken.trackInfo());
        } else if (message instanceof FloorIdle idle) {
            return part("#", idle.sequenceNumber()) + track(idle.trackInfo());
        } else if (message instanceof FloorDeny deny) {
            return part("", words(deny.reason().cause())) + track(deny.trackInfo());
        } else if (message instanceof FloorRevoke revoke) {
            return part("", words(revoke.reason().cause())) + track(revoke.trackInfo());
        } else if (message instanceof FloorQueuePositionInfo info) {
            return part("place ", info.queueInfo().position()) + track(info.trackInfo());
        }
        return "";
    }

    private String track(@Nullable TrackInfo track) {
        return track == null
                ? ""
                : track.references().stream().map(nameOfReference::apply).collect(Collectors.joining(" ", " [", "]"));
    }

    private static String part(String words, @Nullable Object value) {
        return value == null ? "" : ", " + words + value;
    }

    private static String words(Object cause) {
        return cause.toString().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
