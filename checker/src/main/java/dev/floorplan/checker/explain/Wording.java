package dev.floorplan.checker.explain;

import dev.floorplan.agent.value.TlaValue;
import dev.floorplan.generator.tla.TlaText;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes TLA+ values as the spec would. Members that are absent, empty or false are left out. */
public final class Wording {
    private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*|#\\d+");

    private Wording() {}

    public static String value(TlaValue value) {
        if (value instanceof TlaValue.Text text) {
            return NAME.matcher(text.value()).matches()
                    ? text.value()
                    : new TlaValue.Text(TlaText.decode(text.value())).toString();
        } else if (value instanceof TlaValue.Bool || value.isNone()) {
            return value.toString().toLowerCase(Locale.ROOT);
        } else if (value instanceof TlaValue.Sequence) {
            return value.elements().stream().map(Wording::value).collect(Collectors.joining(", ", "[", "]"));
        } else if (value instanceof TlaValue.SetOf) {
            return value.elements().stream().map(Wording::value).collect(Collectors.joining(", ", "{", "}"));
        } else if (value instanceof TlaValue.Mapping) {
            return isTagged(value) ? call(value.get("type").asString(), value) : "(" + members(value) + ")";
        }
        return value.toString();
    }

    /** Such as {@code Join(member: 1)} or {@code T1[2] expires}; for an arrival, the message and its port. */
    public static String event(TlaValue event) {
        return switch (event.get("type").asString()) {
            case "receive" -> value(event.get("message")) + " from " + port(event);
            case "input" -> call(event.get("name").asString(), event.get("args"));
            case "expiry" -> timer(event) + " expires";
            default -> value(event);
        };
    }

    public static String output(TlaValue output) {
        return switch (output.get("type").asString()) {
            case "send" -> "send " + value(output.get("message")) + " to " + port(output);
            case "notify" -> "notify " + call(output.get("name").asString(), output.get("args"));
            default -> output.get("type").asString() + " " + timer(output);
        };
    }

    /** An instance: {@code <<"client", 1>>} is "client 1". */
    public static String who(TlaValue who) {
        if (who instanceof TlaValue.Sequence) {
            return who.elements().stream().map(Wording::who).collect(Collectors.joining(" "));
        }
        return who instanceof TlaValue.Text text ? text.value() : value(who);
    }

    /** As in "12,345 states". */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** Whether it is a message, or a record that a model has tagged like one. */
    static boolean isTagged(TlaValue value) {
        return value.has("type") && value.get("type") instanceof TlaValue.Text;
    }

    static String port(TlaValue sendOrReceive) {
        return sendOrReceive.get("port").asString() + index(sendOrReceive.get("peer"));
    }

    private static String timer(TlaValue holder) {
        return holder.get("timer").asString() + index(holder.get("key"));
    }

    private static String index(TlaValue key) {
        return key.isNone() ? "" : "[" + value(key) + "]";
    }

    private static String call(String name, TlaValue record) {
        String members = members(record);
        return members.isEmpty() ? name : name + "(" + members + ")";
    }

    private static String members(TlaValue record) {
        return record.entries().entrySet().stream()
                .filter(entry -> !(entry.getKey() instanceof TlaValue.Text) || tells(entry))
                .map(entry -> value(entry.getKey()) + ": " + value(entry.getValue()))
                .collect(Collectors.joining(", "));
    }

    private static boolean tells(Map.Entry<TlaValue, TlaValue> member) {
        TlaValue value = member.getValue();
        boolean isCollection = value instanceof TlaValue.Sequence || value instanceof TlaValue.SetOf;
        return !(value.isNone()
                || value.equals(new TlaValue.Bool(false))
                || value.equals(new TlaValue.Text(""))
                || (isCollection && value.elements().isEmpty())
                || (member.getKey().asString().equals("type") && value instanceof TlaValue.Text));
    }
}
