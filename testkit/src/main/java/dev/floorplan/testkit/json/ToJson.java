package dev.floorplan.testkit.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.floorplan.testkit.code.CodeShape;
import dev.floorplan.testkit.code.RecordShape;
import dev.floorplan.testkit.code.Shape;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Writes a generated value as JSON. */
final class ToJson implements Shape.Visitor<JsonNode> {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private final Object value;

    private ToJson(Object value) {
        this.value = value;
    }

    /** Adds the members of a record under the given keys. None and [] are left out where they are the default. */
    static ObjectNode members(RecordShape shape, Object record, ObjectNode object, UnaryOperator<String> keys) {
        for (int i = 0; i < shape.components().size(); i++) {
            RecordShape.Component component = shape.components().get(i);
            Object part = shape.component(record, i);
            boolean goesWithoutSaying =
                    switch (component.initially()) {
                        case NONE -> part == null;
                        case EMPTY_LIST -> List.of().equals(part);
                        case OTHER -> false;
                    };
            if (!goesWithoutSaying) {
                object.set(keys.apply(component.name()), of(component.shape(), part));
            }
        }
        return object;
    }

    private static JsonNode of(Shape shape, @Nullable Object value) {
        return value == null ? NODES.nullNode() : shape.accept(new ToJson(value));
    }

    @Override
    public JsonNode visit(Shape.Bool shape) {
        return NODES.booleanNode((Boolean) value);
    }

    @Override
    public JsonNode visit(Shape.Int shape) {
        return number(((Number) value).longValue());
    }

    @Override
    public JsonNode visit(Shape.Text shape) {
        return NODES.textNode((String) value);
    }

    @Override
    public JsonNode visit(Shape.Octets shape) {
        return NODES.textNode(HexFormat.of().formatHex(shape.octets(value)));
    }

    @Override
    public JsonNode visit(Shape.Maybe shape) {
        return shape.present().accept(this);
    }

    @Override
    public JsonNode visit(Shape.Many shape) {
        ArrayNode array = NODES.arrayNode();
        shape.elements(value).forEach(each -> array.add(of(shape.element(), each)));
        return array;
    }

    @Override
    public JsonNode visit(Shape.Table shape) {
        throw new UnsupportedOperationException("no message holds a map");
    }

    @Override
    public JsonNode visit(CodeShape shape) {
        if (shape.isFlags()) {
            return flags(shape);
        }
        return value instanceof Enum<?> listed ? NODES.textNode(listed.name()) : number(shape.codeOf(value));
    }

    @Override
    public JsonNode visit(RecordShape shape) {
        return members(shape, value, NODES.objectNode(), UnaryOperator.identity());
    }

    /** The names of the listed flags, then the other bits as one number. */
    private JsonNode flags(CodeShape shape) {
        ArrayNode names = NODES.arrayNode();
        long rest = shape.codeOf(value);
        for (Map.Entry<String, Object> flag : shape.constants().entrySet()) {
            long bit = shape.codeOf(flag.getValue());
            if ((rest & bit) != 0) {
                names.add(flag.getKey());
                rest &= ~bit;
            }
        }
        return rest == 0 ? names : names.add(number(rest));
    }

    /** The same node as parsing its text gives, so that trees compare equal. */
    private static JsonNode number(long number) {
        return number == (int) number ? NODES.numberNode((int) number) : NODES.numberNode(number);
    }
}
