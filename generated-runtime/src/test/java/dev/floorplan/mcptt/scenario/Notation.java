package dev.floorplan.mcptt.scenario;

import dev.floorplan.mcptt.Acknowledged;
import dev.floorplan.mcptt.DenyReason;
import dev.floorplan.mcptt.Indicators;
import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.Permission;
import dev.floorplan.mcptt.QueueInfo;
import dev.floorplan.mcptt.QueuedParticipant;
import dev.floorplan.mcptt.RevokeReason;
import dev.floorplan.mcptt.Source;
import dev.floorplan.mcptt.TrackInfo;
import dev.floorplan.mcptt.UnknownField;
import java.lang.reflect.RecordComponent;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Writes a message with every field that it has, in the order of its layout, and with the standard's numbers for codes.
 *
 * <ul>
 *   <li>{@code ack}: the message asks for a Floor Ack.
 *   <li>{@code ssrc=C}: the header's SSRC, shown only if it is not the sender's.
 *   <li>{@code seq=S+2}: two more than the sequence number that server S had before this part of the scenario.
 *   <li>{@code queueInfo=2/5}: position and priority.
 *   <li>{@code track=1/unknown/C,G}: queueing capability, participant type and references.
 * </ul>
 */
final class Notation {
    /** Servers count from numbers that are this far apart, so a number shows whose counter it comes from. */
    static final int COUNTER_SPACING = 1000;

    private final List<Station<?>> stations;
    private final Map<String, Integer> counters = new LinkedHashMap<>();

    private Notation(Network network) {
        this.stations = network.stations();
    }

    static Notation withPlainNumbers(Network network) {
        return new Notation(network);
    }

    /** Writes sequence numbers relative to the servers' counters as they are now. */
    static Notation fromNowOn(Network network) {
        Notation notation = new Notation(network);
        for (Station<?> station : network.stations()) {
            if (station instanceof Group group) {
                notation.counters.put(group.name, group.server.snapshot().sequenceNumber());
            }
        }
        return notation;
    }

    String of(Station<?> sender, Message message) {
        StringJoiner text =
                new StringJoiner(" ").add(message.getClass().getSimpleName().replace("Floor", ""));
        for (RecordComponent component : message.getClass().getRecordComponents()) {
            Object value = valueOf(component, message);
            boolean ownSsrc = component.getName().equals("ssrc") && message.ssrc() == sender.ssrc;
            if (value != null && !ownSsrc && !value.equals(false) && !value.equals(List.of())) {
                text.add(field(component.getName(), value));
            }
        }
        return text.toString();
    }

    private String field(String name, Object value) {
        if (value instanceof TrackInfo track) {
            return "track=" + track.queueing().code() + "/" + track.participantType() + "/"
                    + track.references().stream().map(this::reference).collect(Collectors.joining(","));
        } else if (value instanceof DenyReason reason) {
            return ("cause=" + reason.cause().code() + " " + reason.phrase()).strip();
        } else if (value instanceof RevokeReason reason) {
            return ("cause=" + reason.cause().code() + " " + reason.phrase()).strip();
        } else if (value instanceof Acknowledged acknowledged) {
            return "type="
                    + (16 * acknowledged.highBits() + acknowledged.messageType().code());
        }
        return switch (name) {
            case "ackRequired" -> "ack";
            case "sequenceNumber" -> "seq=" + relative((Integer) value);
            case "ssrc", "grantedSsrc", "queuedSsrc" -> name + "=" + ownerOf((Long) value);
            default -> name + "=" + plain(value);
        };
    }

    private String plain(Object value) {
        if (value instanceof QueueInfo info) {
            return info.position() + "/" + info.priority();
        } else if (value instanceof QueuedParticipant queued) {
            return ownerOf(queued.ssrc()) + " " + queued.userId() + " " + plain(queued.queueInfo());
        } else if (value instanceof Indicators indicators) {
            return HexFormat.of().toHexDigits((short) indicators.bits());
        } else if (value instanceof Permission permission) {
            return String.valueOf(permission.code());
        } else if (value instanceof Source source) {
            return String.valueOf(source.code());
        } else if (value instanceof UnknownField field) {
            return "field " + field.id();
        }
        return value instanceof List<?> list
                ? list.stream().map(this::plain).toList().toString()
                : value.toString();
    }

    private String relative(int number) {
        return counters.entrySet().stream()
                .filter(counter -> Math.abs(number - counter.getValue()) < COUNTER_SPACING / 2)
                .map(counter -> String.format(Locale.ROOT, "%s%+d", counter.getKey(), number - counter.getValue()))
                .findFirst()
                .orElse(String.valueOf(number));
    }

    private String ownerOf(long ssrc) {
        return nameOr(ssrc, station -> station.ssrc == ssrc);
    }

    private String reference(long id) {
        return nameOr(id, station -> station.id == id);
    }

    private String nameOr(long number, Predicate<Station<?>> isMeant) {
        return stations.stream()
                .filter(isMeant)
                .map(station -> station.name)
                .findFirst()
                .orElse(Long.toString(number));
    }

    private static Object valueOf(RecordComponent component, Message message) {
        try {
            return component.getAccessor().invoke(message);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(component.toString(), e);
        }
    }
}
