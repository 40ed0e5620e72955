package dev.floorplan.testkit.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.FaultException;
import dev.floorplan.testkit.code.Codec;
import dev.floorplan.testkit.code.GeneratedCode;
import dev.floorplan.testkit.code.RecordShape;
import dev.floorplan.testkit.javac.LoadedJava;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A generated codec whose messages are JSON objects.
 *
 * <p>A message has {@link #MESSAGE}, its members by their Java names, and {@link #DROPPED} if it lost fields. A fault has
 * {@link #ERROR} (its kind), {@code offset} and {@code reason}.
 */
public final class JsonCodec {
    public static final String MESSAGE = "message";
    public static final String ERROR = "error";
    public static final String DROPPED = "dropped";

    private static final Pattern OWN_KEY = Pattern.compile("(message|error|dropped)_*");

    private final GeneratedCode code;
    private final Codec codec;
    private final Map<String, String> messages;

    private JsonCodec(GeneratedCode code, Map<String, String> messages) {
        this.code = code;
        this.codec = code.codec();
        this.messages = messages;
    }

    /** A {@link FaultException} if the spec has no messages. */
    public static JsonCodec of(GeneratedCode code) {
        Map<String, String> messages = code.messageNames();
        if (messages.isEmpty()) {
            throw new FaultException("the spec has no messages");
        }
        return new JsonCodec(code, messages);
    }

    /** Compiles the spec's codec first, which needs a JDK. */
    public static JsonCodec of(Spec spec) {
        return of(new GeneratedCode(spec, LoadedJava.codecOf(spec).loader()));
    }

    /** One object for each message or fault of the datagram, in order. */
    public List<ObjectNode> decode(byte[] datagram) {
        List<ObjectNode> results = new ArrayList<>();
        List<ObjectNode> dropped = new ArrayList<>();
        codec.decodeAll(datagram, new Codec.Listener() {
            @Override
            public void message(Object message) {
                results.add(toJson(message, dropped));
                dropped.clear();
            }

            @Override
            public void error(Codec.Fault fault) {
                results.add(fault(fault.kind(), fault.offset(), fault.reason()));
            }

            @Override
            public void dropped(Codec.Fault fault) {
                dropped.add(fault(fault.kind(), fault.offset(), fault.reason()));
            }
        });
        return results;
    }

    /** The octets of one message or of an array of them, or a {@link FaultException} that says why there are none. */
    public byte[] encode(JsonNode json) {
        List<Object> datagram = new ArrayList<>();
        try {
            for (JsonNode message : json.isArray() && !json.isEmpty() ? json : List.of(json)) {
                datagram.add(fromJson(message));
            }
            return codec.encodeAll(datagram);
        } catch (IllegalArgumentException | IllegalStateException refused) {
            throw new FaultException(String.valueOf(refused.getMessage()));
        }
    }

    public static ObjectNode fault(String kind, int offset, String reason) {
        return JsonNodeFactory.instance
                .objectNode()
                .put(ERROR, kind)
                .put("offset", offset)
                .put("reason", reason);
    }

    static String quoted(String text) {
        return JsonNodeFactory.instance.textNode(text).toString();
    }

    private ObjectNode toJson(Object message, List<ObjectNode> dropped) {
        RecordShape shape = code.shapeOfMessage(message);
        ObjectNode object = JsonNodeFactory.instance.objectNode();
        ToJson.members(shape, message, object.put(MESSAGE, shape.javaName()), JsonCodec::key);
        if (!dropped.isEmpty()) {
            object.putArray(DROPPED).addAll(dropped);
        }
        return object;
    }

    private Object fromJson(JsonNode node) {
        if (node.has(ERROR) && !node.has(MESSAGE)) {
            throw new FaultException("this is an error from decode, not a message");
        } else if (!(node instanceof ObjectNode) || !node.path(MESSAGE).isTextual()) {
            throw new FaultException("expected an object with \"message\", such as {\"message\": \""
                    + messages.keySet().iterator().next() + "\"}");
        }
        String name = node.path(MESSAGE).textValue();
        String type = messages.get(name);
        if (type == null) {
            throw FromJson.unknown("there is no message", name, messages.keySet());
        }
        ObjectNode members = JsonNodeFactory.instance.objectNode().setAll((ObjectNode) node);
        return FromJson.record(code.message(type), members.remove(List.of(MESSAGE, DROPPED)), name, JsonCodec::key);
    }

    /** A message's member gives way to the keys of the format. */
    public static String key(String member) {
        return OWN_KEY.matcher(member).matches() ? member + "_" : member;
    }
}
