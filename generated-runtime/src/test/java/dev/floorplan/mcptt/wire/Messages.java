package dev.floorplan.mcptt.wire;

import static java.util.stream.Collectors.toList;

import dev.floorplan.mcptt.Bytes;
import dev.floorplan.mcptt.Location;
import dev.floorplan.mcptt.LocationType;
import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.MessageType;
import dev.floorplan.mcptt.QueueingCapability;
import dev.floorplan.mcptt.UnknownField;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Messages that fit the wire. They are built by reflection, so a new message or member is covered at once. */
final class Messages {
    private static final List<String> REQUIRED = List.of("reason", "queueInfo", "acknowledged");
    private static final int[] LOCATION_SIZES = {0, 7, 5, 3, 2, 1, 6};

    private Messages() {}

    static Arbitrary<Message> any() {
        return Arbitraries.oneOf(Stream.of(Message.class.getPermittedSubclasses())
                .map(Messages::of)
                .collect(toList()));
    }

    static Arbitrary<Message> of(Class<?> type) {
        return record(type).map(Message.class::cast);
    }

    private static Arbitrary<Object> record(Class<?> type) {
        List<Arbitrary<Object>> members =
                Stream.of(type.getRecordComponents()).map(Messages::member).toList();
        return Combinators.combine(members).as(values -> construct(type, values));
    }

    private static Arbitrary<Object> member(RecordComponent member) {
        String name = member.getName();
        Arbitrary<Object> values = value(name, member.getGenericType()).asGeneric();
        boolean optional = Message.class.isAssignableFrom(member.getDeclaringRecord())
                && !member.getType().isPrimitive()
                && !REQUIRED.contains(name)
                && !List.of("queue", "unknownFields").contains(name);
        return optional ? values.injectNull(0.3) : values;
    }

    private static Arbitrary<?> value(String name, Type type) {
        if (type instanceof ParameterizedType list) {
            return value(name, list.getActualTypeArguments()[0])
                    .list()
                    .ofMinSize(name.equals("references") ? 1 : 0)
                    .ofMaxSize(4);
        } else if (type == boolean.class || type == Boolean.class) {
            return Arbitraries.of(true, false);
        } else if (type == long.class || type == Long.class) {
            return Arbitraries.longs().between(0, 0xffffffffL);
        } else if (type == int.class || type == Integer.class) {
            return upTo(
                    name.equals("highBits")
                            ? 15
                            : List.of("priority", "position").contains(name) ? 255 : 65_535);
        } else if (type == String.class) {
            return text();
        } else if (type == Location.class) {
            return location(name.equals("locations") ? LOCATION_SIZES.length - 1 : 9);
        } else if (type == UnknownField.class) {
            return Combinators.combine(Arbitraries.integers().between(26, 255), bytes(0, 9))
                    .as(UnknownField::new);
        }
        Class<?> named = (Class<?>) type;
        return named.isRecord() ? record(named) : code(named);
    }

    /** Up to 15 code points of every size, so that four such texts fit one field. */
    private static Arbitrary<String> text() {
        return Arbitraries.oneOf(
                        upTo(0x7f),
                        upTo(0x7ff),
                        upTo(Character.MAX_CODE_POINT).filter(c -> Character.getType(c) != Character.SURROGATE))
                .map(Character::toString)
                .list()
                .ofMaxSize(15)
                .map(characters -> String.join("", characters));
    }

    private static Arbitrary<Location> location(int highestType) {
        return upTo(highestType)
                .flatMap(type -> (type < LOCATION_SIZES.length
                                ? bytes(LOCATION_SIZES[type], LOCATION_SIZES[type])
                                : bytes(0, 9))
                        .map(value -> new Location(LocationType.of(type), value)));
    }

    private static Arbitrary<Bytes> bytes(int min, int max) {
        return Arbitraries.bytes()
                .array(byte[].class)
                .ofMinSize(min)
                .ofMaxSize(max)
                .map(Bytes::of);
    }

    private static Arbitrary<Object> code(Class<?> wireEnum) {
        int max = wireEnum == MessageType.class ? 15 : wireEnum == QueueingCapability.class ? 255 : 65_535;
        return upTo(max).map(code -> {
            try {
                return wireEnum.getMethod("of", int.class).invoke(null, code);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        });
    }

    private static Arbitrary<Integer> upTo(int max) {
        return Arbitraries.integers().between(0, max);
    }

    private static Object construct(Class<?> type, List<Object> values) {
        Class<?>[] parameters = Stream.of(type.getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new);
        try {
            return type.getConstructor(parameters).newInstance(values.toArray());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
