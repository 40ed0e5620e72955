package dev.floorplan.testkit.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Writes generated values as JSON. */
final class ToJson {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private ToJson() {}

    /** Adds the members of a record under the given keys. None and [] are left out where they are the default. */
    static ObjectNode members(Object record, ObjectNode object, UnaryOperator<String> keys) {
        for (RecordComponent member : Reflected.components(record.getClass())) {
            Object value = Reflected.call(member.getAccessor(), record);
            boolean empty = value == null || (value instanceof List<?> list && list.isEmpty());
            if (!empty || !Objects.equals(value, Reflected.defaultOf(member))) {
                object.set(
                        keys.apply(member.getName()),
                        value == null ? NODES.nullNode() : value(member.getGenericType(), value));
            }
        }
        return object;
    }

    private static JsonNode value(Type type, Object value) {
        Class<?> raw = type instanceof Class<?> plain ? plain : List.class;
        return switch (ValueKind.of(raw)) {
            case BOOL -> NODES.booleanNode((Boolean) value);
            case INT, LONG -> number(value);
            case TEXT, BYTES -> NODES.textNode(value.toString());
            case ENUM ->
                value instanceof Enum<?> known ? NODES.textNode(known.name()) : number(Reflected.get(value, "code"));
            case FLAGS -> flags(value);
            case RECORD -> members(value, NODES.objectNode(), UnaryOperator.identity());
            case LIST -> {
                Type element = ((ParameterizedType) type).getActualTypeArguments()[0];
                ArrayNode array = NODES.arrayNode();
                ((List<?>) value).forEach(each -> array.add(value(element, each)));
                yield array;
            }
        };
    }

    /** The names of the listed flags, then the other bits as one number. */
    private static JsonNode flags(Object flags) {
        ArrayNode names = NODES.arrayNode();
        long rest = bits(flags);
        for (Reflected.Constant flag : Reflected.constants(flags.getClass())) {
            if ((rest & bits(flag.value())) != 0) {
                names.add(flag.name());
                rest &= ~bits(flag.value());
            }
        }
        return rest == 0 ? names : names.add(number(rest));
    }

    static long bits(Object flags) {
        return ((Number) Reflected.get(flags, "bits")).longValue();
    }

    /** The same node as parsing its text gives, so that trees compare equal. */
    private static JsonNode number(Object value) {
        long number = ((Number) value).longValue();
        return number == (int) number ? NODES.numberNode((int) number) : NODES.numberNode(number);
    }
}
