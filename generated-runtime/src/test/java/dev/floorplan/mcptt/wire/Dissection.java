package dev.floorplan.mcptt.wire;

import dev.floorplan.mcptt.FloorGranted;
import dev.floorplan.mcptt.Indicators;
import dev.floorplan.mcptt.Message;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The values of a message under the names that Wireshark gives them, without their prefixes. */
final class Dissection {
    private static final Map<String, String> NAMES = Map.ofEntries(
            Map.entry("priority", "priority"),
            Map.entry("duration", "duration"),
            Map.entry("grantedParty", "granted_partys_id"),
            Map.entry("permission", "perm_to_req_floor"),
            Map.entry("userId", "user_id"),
            Map.entry("grantedUsers", "user_id"),
            Map.entry("sequenceNumber", "msg_seq_num"),
            Map.entry("queuedUserId", "queued_user_id"),
            Map.entry("source", "source"),
            Map.entry("indicators", "floor_ind"),
            Map.entry("grantedSsrc", "rtcp"),
            Map.entry("queuedSsrc", "rtcp"),
            Map.entry("releasedSsrc", "rtcp"),
            Map.entry("functionalAlias", "func_alias"),
            Map.entry("functionalAliases", "func_alias"),
            Map.entry("DenyReason.cause", "rej_cause"),
            Map.entry("RevokeReason.cause", "rej_cause"),
            Map.entry("DenyReason.phrase", "rej_phrase"),
            Map.entry("RevokeReason.phrase", "rej_phrase"),
            Map.entry("QueueInfo.position", "queue_pos_inf"),
            Map.entry("QueueInfo.priority", "queue_pri_lev"),
            Map.entry("QueuedParticipant.ssrc", "rtcp"),
            Map.entry("QueuedParticipant.userId", "queued_user_id"),
            Map.entry("TrackInfo.queueing", "queueing_cap"),
            Map.entry("TrackInfo.participantType", "participant_type"),
            Map.entry("TrackInfo.references", "floor_participant_ref"),
            Map.entry("Acknowledged.messageType", "msg_type"),
            Map.entry("Location.type", "loc_type"));

    private final Map<String, List<String>> values = new TreeMap<>();

    /** The values of each name, in the order of the packet. A member that Wireshark does not know is left out. */
    static Map<String, List<String>> of(Message message) {
        Dissection dissection = new Dissection();
        dissection.add("app.subtype", String.valueOf(message.type().code() + (message.ackRequired() ? 16 : 0)));
        dissection.add("ssrc.identifier", String.format("0x%08x", message.ssrc()));
        if (message instanceof FloorGranted granted && !granted.queue().isEmpty()) {
            dissection.add("queue_size", String.valueOf(granted.queue().size()));
        }
        dissection.visit("", message);
        return dissection.values;
    }

    /** The same from what tshark printed, as names with values. Field headers and counts are left out. */
    static Map<String, List<String>> of(List<Map.Entry<String, String>> printed) {
        Set<String> others = Set.of("app.subtype", "ssrc.identifier", "queue_size", "malformed");
        Dissection dissection = new Dissection();
        for (Map.Entry<String, String> field : printed) {
            String name = field.getKey()
                    .replaceFirst("^(_ws\\.|rtcp\\.((app_data\\.)?mcptt\\.)?)", "")
                    .replaceFirst("^rej_cause.*", "rej_cause");
            if (others.contains(name) || NAMES.containsValue(name)) {
                dissection.add(name, field.getValue());
            }
        }
        return dissection.values;
    }

    private void visit(String member, Object value) {
        if (value instanceof List<?> list) {
            list.forEach(element -> visit(member, element));
        } else if (value != null && NAMES.containsKey(member)) {
            add(NAMES.get(member), text(value));
        } else if (value instanceof Record) {
            String prefix = value instanceof Message ? "" : value.getClass().getSimpleName() + ".";
            for (RecordComponent component : value.getClass().getRecordComponents()) {
                visit(prefix + component.getName(), call(value, component.getName()));
            }
        }
    }

    private void add(String name, String value) {
        if (!value.isEmpty() || name.equals("malformed")) {
            values.computeIfAbsent(name, unused -> new ArrayList<>()).add(value);
        }
    }

    private static String text(Object value) {
        if (value instanceof Indicators indicators) {
            return String.valueOf(indicators.bits());
        }
        return String.valueOf(value instanceof Number || value instanceof String ? value : call(value, "code"));
    }

    private static Object call(Object target, String method) {
        try {
            return target.getClass().getMethod(method).invoke(target);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
