package dev.floorplan.testkit.json;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.floorplan.generator.java.base.JavaNames;
import dev.floorplan.support.FaultException;
import dev.floorplan.support.source.Spelling;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Builds generated values from JSON. Whatever does not fit is a {@link FaultException} that names its path. */
final class FromJson {
    private static final int MOST_SHOWN = 40;

    private FromJson() {}

    /** {@code keys} gives each member's key. A member that is left out has its default. */
    static Object record(Class<?> type, JsonNode object, String path, UnaryOperator<String> keys) {
        expect(object.isObject(), "an object", object, path);
        Map<String, RecordComponent> members = new LinkedHashMap<>();
        Reflected.components(type).forEach(member -> members.put(keys.apply(member.getName()), member));
        Map<RecordComponent, @Nullable Object> values = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> given : object.properties()) {
            RecordComponent member = members.get(given.getKey());
            if (member == null) {
                throw unknown(path + " has no member", given.getKey(), members.keySet());
            } else if (given.getValue().isNull() && !member.getType().isPrimitive()) {
                values.put(member, null);
            } else {
                values.put(member, value(member.getGenericType(), given.getValue(), path + "." + given.getKey()));
            }
        }
        if (type.getDeclaredClasses().length == 0) {
            return withoutBuilder(type, values, path);
        }
        Object builder = requireNonNull(Reflected.call(Reflected.method(type, "builder"), null));
        values.forEach((member, value) -> Reflected.call(
                Reflected.method(builder.getClass(), member.getName(), member.getType()), builder, value));
        try {
            return Reflected.get(builder, "build");
        } catch (Reflected.NullRefused e) {
            throw new FaultException(path + " has null for a member that is not optional");
        }
    }

    static FaultException unknown(String what, String name, Collection<String> known) {
        String closest = Spelling.suggest(name, known);
        String hint = closest != null
                ? closest
                : known.isEmpty() ? "there is none" : "choose from " + String.join(", ", known);
        return new FaultException(what + " " + shown(JsonCodec.quoted(name)) + "; " + hint);
    }

    private static Object withoutBuilder(Class<?> type, Map<RecordComponent, @Nullable Object> values, String path) {
        List<Object> arguments = new ArrayList<>();
        for (RecordComponent member : Reflected.components(type)) {
            Object value = values.get(member);
            if (value == null) {
                throw new FaultException(path + " lacks \"" + member.getName() + "\"");
            }
            arguments.add(value);
        }
        return Reflected.construct(type, arguments.toArray());
    }

    private static Object value(Type type, JsonNode node, String path) {
        Class<?> raw = type instanceof Class<?> plain ? plain : List.class;
        return switch (ValueKind.of(raw)) {
            case BOOL -> expect(node.isBoolean(), "true or false", node, path).booleanValue();
            case INT, LONG -> fitted(raw, number(node, path), path);
            case TEXT -> expect(node.isTextual(), "text", node, path).textValue();
            case BYTES -> bytes(raw, node, path);
            case ENUM -> code(raw, node, path);
            case FLAGS -> flags(raw, node, path);
            case RECORD -> record(raw, node, path, UnaryOperator.identity());
            case LIST -> {
                Type element = ((ParameterizedType) type).getActualTypeArguments()[0];
                List<Object> list = new ArrayList<>();
                for (JsonNode each : expect(node.isArray(), "an array", node, path)) {
                    list.add(value(element, each, path + "[" + list.size() + "]"));
                }
                yield list;
            }
        };
    }

    private static long number(JsonNode node, String path) {
        expect(node.canConvertToExactIntegral(), "a whole number", node, path);
        if (!node.canConvertToLong()) {
            throw outOfRange(path, node.toString());
        }
        return node.longValue();
    }

    private static Object fitted(Class<?> type, long number, String path) {
        if (ValueKind.of(type) == ValueKind.LONG) {
            return number;
        } else if (number != (int) number) {
            throw outOfRange(path, String.valueOf(number));
        }
        return (int) number;
    }

    private static Object bytes(Class<?> type, JsonNode node, String path) {
        String digits = node.asText();
        boolean hex =
                node.isTextual() && digits.length() % 2 == 0 && digits.chars().allMatch(HexFormat::isHexDigit);
        expect(hex, "pairs of hexadecimal digits", node, path);
        return requireNonNull(Reflected.call(Reflected.method(type, "fromHex", String.class), null, digits));
    }

    private static Object code(Class<?> type, JsonNode node, String path) {
        if (node.isTextual()) {
            return constant(type, node.textValue(), path);
        }
        expect(node.isNumber(), "a name or a number", node, path);
        Class<?> code = Reflected.method(type, "code").getReturnType();
        return requireNonNull(
                Reflected.call(Reflected.method(type, "of", code), null, fitted(code, number(node, path), path)));
    }

    private static Object flags(Class<?> type, JsonNode node, String path) {
        long bits = 0;
        for (JsonNode flag : node.isArray() ? node : List.of(node)) {
            expect(flag.isTextual() || flag.isNumber(), "names or numbers", flag, path);
            bits |= flag.isTextual() ? ToJson.bits(constant(type, flag.textValue(), path)) : number(flag, path);
        }
        return Reflected.construct(
                type, fitted(Reflected.components(type).get(0).getType(), bits, path));
    }

    private static Object constant(Class<?> type, String name, String path) {
        Map<String, Object> constants = new LinkedHashMap<>();
        Reflected.constants(type).forEach(constant -> constants.put(constant.name(), constant.value()));
        Object found = constants.getOrDefault(name, constants.get(JavaNames.upperSnake(name)));
        if (found == null) {
            throw unknown(path + " has no value", name, constants.keySet());
        }
        return found;
    }

    private static JsonNode expect(boolean holds, String wanted, JsonNode node, String path) {
        if (!holds) {
            throw new FaultException(path + " must be " + wanted + ", not " + shown(node.toString()));
        }
        return node;
    }

    private static FaultException outOfRange(String path, String number) {
        return new FaultException(path + " cannot hold " + shown(number));
    }

    private static String shown(String json) {
        return json.length() <= MOST_SHOWN ? json : json.substring(0, MOST_SHOWN) + "...";
    }
}
