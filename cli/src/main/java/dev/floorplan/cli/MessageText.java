package dev.floorplan.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.floorplan.support.Escape;
import dev.floorplan.testkit.json.JsonCodec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Shows a decoded message to a person. */
final class MessageText {
    private static final Pattern CONSTANT = Pattern.compile("[A-Z][A-Z0-9_]*");

    private MessageText() {}

    /** The name, then the members, indented. */
    static List<String> lines(JsonNode message) {
        List<String> lines =
                new ArrayList<>(List.of(message.path(JsonCodec.MESSAGE).asText()));
        for (Map.Entry<String, JsonNode> member : message.properties()) {
            if (!List.of(JsonCodec.MESSAGE, JsonCodec.DROPPED).contains(member.getKey())) {
                add(lines, "  ", member.getKey(), member.getValue());
            }
        }
        return lines;
    }

    private static void add(List<String> lines, String indent, String name, JsonNode value) {
        if (value.isObject()) {
            lines.add(indent + name + ":");
            value.properties().forEach(member -> add(lines, indent + "  ", member.getKey(), member.getValue()));
        } else if (value.path(0).isContainerNode()) {
            for (int i = 0; i < value.size(); i++) {
                add(lines, indent, name + "[" + i + "]", value.get(i));
            }
        } else {
            lines.add(indent + name + ": " + inline(value));
        }
    }

    private static String inline(JsonNode value) {
        if (value.isArray()) {
            return value.valueStream().map(MessageText::inline).collect(Collectors.joining(", ", "[", "]"));
        }
        return value.isTextual() && CONSTANT.matcher(value.asText()).matches()
                ? value.asText()
                : Escape.spelledOut(value.toString());
    }
}
