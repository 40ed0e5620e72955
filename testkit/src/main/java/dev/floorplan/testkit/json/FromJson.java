package dev.floorplan.testkit.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.floorplan.generator.java.base.JavaNames;
import dev.floorplan.support.FaultException;
import dev.floorplan.support.source.Spelling;
import dev.floorplan.testkit.code.CodeShape;
import dev.floorplan.testkit.code.RecordShape;
import dev.floorplan.testkit.code.Shape;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Builds generated values from JSON. Whatever does not fit is a {@link FaultException} that names its path. */
final class FromJson implements Shape.Visitor<Object> {
    private static final int MOST_SHOWN = 40;

    private final JsonNode node;
    private final String path;

    private FromJson(JsonNode node, String path) {
        this.node = node;
        this.path = path;
    }

    /** {@code keys} gives each member's key. A member that is left out has its default. */
    static Object record(RecordShape shape, JsonNode object, String path, UnaryOperator<String> keys) {
        expect(object.isObject(), "an object", object, path);
        Map<String, RecordShape.Component> members = new LinkedHashMap<>();
        shape.components().forEach(member -> members.put(keys.apply(member.name()), member));
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> given : object.properties()) {
            RecordShape.Component member = members.get(given.getKey());
            if (member == null) {
                throw unknown(path + " has no member", given.getKey(), members.keySet());
            }
            boolean primitive = member.shape() instanceof Shape.Bool || member.shape() instanceof Shape.Int;
            values.put(
                    member.name(),
                    given.getValue().isNull() && !primitive
                            ? null
                            : member.shape().accept(new FromJson(given.getValue(), path + "." + given.getKey())));
        }
        if (!shape.hasBuilder()) {
            return withoutBuilder(shape, values, path);
        }
        try {
            return shape.build(values);
        } catch (NullPointerException refused) {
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

    @Override
    public Object visit(Shape.Bool shape) {
        return expect(node.isBoolean(), "true or false", node, path).booleanValue();
    }

    @Override
    public Object visit(Shape.Int shape) {
        return shape.box(fitted(shape, number(node, path)));
    }

    @Override
    public Object visit(Shape.Text shape) {
        return expect(node.isTextual(), "text", node, path).textValue();
    }

    @Override
    public Object visit(Shape.Octets shape) {
        String digits = node.asText();
        boolean hex =
                node.isTextual() && digits.length() % 2 == 0 && digits.chars().allMatch(HexFormat::isHexDigit);
        expect(hex, "pairs of hexadecimal digits", node, path);
        return shape.of(HexFormat.of().parseHex(digits));
    }

    @Override
    public Object visit(Shape.Maybe shape) {
        return shape.present().accept(this);
    }

    @Override
    public Object visit(Shape.Many shape) {
        List<Object> list = new ArrayList<>();
        for (JsonNode each : expect(node.isArray(), "an array", node, path)) {
            list.add(shape.element().accept(new FromJson(each, path + "[" + list.size() + "]")));
        }
        return shape.of(list);
    }

    @Override
    public Object visit(Shape.Table shape) {
        throw new UnsupportedOperationException("no message holds a map");
    }

    @Override
    public Object visit(CodeShape shape) {
        if (shape.isFlags()) {
            return flags(shape);
        } else if (node.isTextual()) {
            return constant(shape, node.textValue());
        }
        expect(node.isNumber(), "a name or a number", node, path);
        return shape.ofCode(fitted(shape.codes(), number(node, path)));
    }

    @Override
    public Object visit(RecordShape shape) {
        return record(shape, node, path, UnaryOperator.identity());
    }

    private static Object withoutBuilder(RecordShape shape, Map<String, @Nullable Object> values, String path) {
        List<@Nullable Object> arguments = new ArrayList<>();
        for (RecordShape.Component member : shape.components()) {
            Object value = values.get(member.name());
            if (value == null) {
                throw new FaultException(path + " lacks \"" + member.name() + "\"");
            }
            arguments.add(value);
        }
        return shape.of(arguments);
    }

    private static long number(JsonNode node, String path) {
        expect(node.canConvertToExactIntegral(), "a whole number", node, path);
        if (!node.canConvertToLong()) {
            throw outOfRange(path, node.toString());
        }
        return node.longValue();
    }

    /** Whether it fits the Java type. The generated code checks the spec's range. */
    private long fitted(Shape.Int shape, long number) {
        if (!shape.range().wide() && number != (int) number) {
            throw outOfRange(path, String.valueOf(number));
        }
        return number;
    }

    private Object flags(CodeShape shape) {
        long bits = 0;
        for (JsonNode flag : node.isArray() ? node : List.of(node)) {
            expect(flag.isTextual() || flag.isNumber(), "names or numbers", flag, path);
            bits |= flag.isTextual() ? shape.codeOf(constant(shape, flag.textValue())) : number(flag, path);
        }
        return shape.ofCode(fitted(shape.codes(), bits));
    }

    private Object constant(CodeShape shape, String name) {
        Map<String, Object> constants = shape.constants();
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
