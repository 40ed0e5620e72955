package dev.floorplan.testkit.json;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.floorplan.generator.java.base.SupportType;
import dev.floorplan.support.FaultException;
import dev.floorplan.testkit.javac.LoadedJava;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.LinkedHashMap;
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

    private final Class<?> listener;
    private final Method decodeAll;
    private final Method encodeAll;
    private final Map<String, Class<?>> messages = new LinkedHashMap<>();

    private JsonCodec(LoadedJava java, Class<?> codec) {
        Class<?> message = java.type(SupportType.MESSAGE.simpleName());
        this.listener = java.type(SupportType.DECODE_LISTENER.simpleName());
        this.decodeAll = Reflected.method(codec, "decodeAll", byte[].class, listener);
        this.encodeAll = Reflected.method(codec, "encodeAll", List.class);
        for (Class<?> type : message.getPermittedSubclasses()) {
            messages.put(type.getSimpleName(), type);
        }
    }

    /** A {@link FaultException} if the spec has no messages. */
    public static JsonCodec of(LoadedJava java) {
        Class<?> codec;
        try {
            codec = java.type(SupportType.CODEC.simpleName());
        } catch (IllegalArgumentException absent) {
            throw new FaultException("the spec has no messages");
        }
        return new JsonCodec(java, codec);
    }

    /** One object for each message or fault of the datagram, in order. */
    public List<ObjectNode> decode(byte[] datagram) {
        List<ObjectNode> results = new ArrayList<>();
        List<ObjectNode> dropped = new ArrayList<>();
        Object hearer = Proxy.newProxyInstance(
                listener.getClassLoader(), new Class<?>[] {listener}, (proxy, method, arguments) -> {
                    Object heard = arguments[0];
                    switch (method.getName()) {
                        case "dropped" -> dropped.add(fault(heard));
                        case "error" -> results.add(fault(heard));
                        default -> {
                            results.add(toJson(heard, dropped));
                            dropped.clear();
                        }
                    }
                    return null;
                });
        Reflected.call(decodeAll, null, datagram, hearer);
        return results;
    }

    /** The octets of one message or of an array of them, or a {@link FaultException} that says why there are none. */
    public byte[] encode(JsonNode json) {
        List<Object> datagram = new ArrayList<>();
        for (JsonNode message : json.isArray() && !json.isEmpty() ? json : List.of(json)) {
            datagram.add(fromJson(message));
        }
        return (byte[]) requireNonNull(Reflected.call(encodeAll, null, datagram));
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

    private static ObjectNode fault(Object error) {
        return fault(Reflected.get(error, "kind").toString(), (Integer) Reflected.get(error, "offset"), (String)
                Reflected.get(error, "reason"));
    }

    private static ObjectNode toJson(Object message, List<ObjectNode> dropped) {
        ObjectNode object = JsonNodeFactory.instance.objectNode();
        ToJson.members(message, object.put(MESSAGE, message.getClass().getSimpleName()), JsonCodec::key);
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
        Class<?> type = messages.get(name);
        if (type == null) {
            throw FromJson.unknown("there is no message", name, messages.keySet());
        }
        ObjectNode members = JsonNodeFactory.instance.objectNode().setAll((ObjectNode) node);
        return FromJson.record(type, members.remove(List.of(MESSAGE, DROPPED)), name, JsonCodec::key);
    }

    /** A message's member gives way to the keys of the format. */
    public static String key(String member) {
        return OWN_KEY.matcher(member).matches() ? member + "_" : member;
    }
}
