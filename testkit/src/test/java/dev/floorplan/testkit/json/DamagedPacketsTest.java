package dev.floorplan.testkit.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.floorplan.generator.java.base.JavaNames;
import dev.floorplan.testkit.code.CodeShape;
import dev.floorplan.testkit.code.RecordShape;
import dev.floorplan.testkit.code.Shape;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.platform.commons.support.ReflectionSupport;

/** On every layout and any octets, the view reads what the codec does, and what was read can be sent again. */
class DamagedPacketsTest {
    private static final int PACKETS = 4000;

    @ParameterizedTest
    @FieldSource("dev.floorplan.testkit.json.Layout#ALL")
    void theViewAndTheCodecAgree(Layout layout) throws ReflectiveOperationException {
        List<byte[]> seeds = layout.cases().stream()
                .filter(each -> !each.verb().equals("refuses"))
                .map(Layout.Case::octets)
                .toList();
        Object view = layout.java().type("MessageView").getConstructor().newInstance();
        Random random = new Random(1);
        int accepted = 0;
        for (int i = 0; i < PACKETS; i++) {
            byte[] packet = i < seeds.size() ? seeds.get(i) : damaged(seeds.get(i % seeds.size()), random);
            try {
                accepted += compare(layout, view, packet);
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError(HexFormat.of().formatHex(packet), e);
            }
        }
        assertThat(accepted).isBetween(PACKETS / 40, PACKETS);
    }

    private static byte[] damaged(byte[] seed, Random random) {
        byte[] packet = Arrays.copyOf(seed, random.nextInt(8) == 0 ? 1 + random.nextInt(seed.length + 4) : seed.length);
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
            packet[random.nextInt(packet.length)] = (byte) random.nextInt(random.nextBoolean() ? 12 : 256);
        }
        return packet;
    }

    /** The number of messages accepted. The packet stands in the middle of an array, to show up wrong offsets. */
    private static int compare(Layout layout, Object view, byte[] packet) {
        Class<?> codec = layout.java().type("MessageCodec");
        Method decodeAll = method(codec, "decodeAll", byte[].class);
        Object datagram = call(decodeAll, null, packet);
        byte[] framed = new byte[packet.length + 9];
        System.arraycopy(packet, 0, framed, 3, packet.length);
        List<Object> messages = new ArrayList<>();
        List<Object> errors = new ArrayList<>();
        int dropped = 0;
        Object valid = call(
                method(view.getClass(), "wrap", byte[].class, int.class, int.class), view, framed, 3, packet.length);
        for (; valid != null; valid = (Boolean) get(view, "hasNext") ? get(view, "next") : null) {
            if (!(Boolean) valid) {
                errors.add(get(view, "error"));
                continue;
            }
            Object message = get(view, "toMessage");
            messages.add(message);
            dropped += (Integer) get(view, "droppedFields");
            assertThat(get(view, "type")).isEqualTo(get(message, "type"));
            assertShows(
                    get(view, "as" + message.getClass().getSimpleName().replace("_", "")),
                    layout.code().shapeOfMessage(message),
                    message);
            Object again = layout.code().codec().encode(message);
            assertThat(get(call(decodeAll, null, again), "messages")).isEqualTo(List.of(message));
        }
        assertThat(messages).isEqualTo(get(datagram, "messages"));
        assertThat(errors).isEqualTo(get(datagram, "errors"));
        assertThat((List<?>) get(datagram, "dropped")).hasSize(dropped);
        return messages.size();
    }

    private static void assertShows(Object view, Shape shape, Object value) {
        if (shape instanceof Shape.Maybe maybe) {
            assertShows(view, maybe.present(), value);
        } else if (shape instanceof RecordShape record) {
            for (int i = 0; i < record.members().size(); i++) {
                assertShowsMember(view, record.components().get(i), record.component(value, i));
            }
        } else if (view.getClass().isMemberClass()) {
            // An entry of a list of fields with one member.
            assertShows(call(accessors(view).findFirst().orElseThrow(), view), shape, value);
        } else if (shape instanceof Shape.Int) {
            assertThat(((Number) view).longValue()).isEqualTo(((Number) value).longValue());
        } else if (shape instanceof CodeShape coded) {
            assertShows(view, coded.codes(), coded.codeOf(value));
        } else if (shape instanceof Shape.Octets) {
            assertThat(get(view, "toBytes")).isEqualTo(value);
        } else if (shape instanceof Shape.Text) {
            assertThat(get(view, "toText")).isEqualTo(value);
            assertThat(get(view, "size")).isEqualTo(value.toString().getBytes(UTF_8).length);
            Method contentEquals = method(view.getClass(), "contentEquals", String.class);
            assertThat(call(contentEquals, view, value)).isEqualTo(true);
            assertThat(call(contentEquals, view, value + "é")).isEqualTo(false);
        } else if (shape instanceof Shape.Many many) {
            List<?> list = (List<?>) value;
            assertThat(get(view, "size")).isEqualTo(list.size());
            for (int i = list.size() - 1; i >= 0; i--) {
                assertShows(call(method(view.getClass(), "get", int.class), view, i), many.element(), list.get(i));
            }
        } else {
            assertThat(view).isEqualTo(value);
        }
    }

    private static void assertShowsMember(Object view, RecordShape.Component member, Object value) {
        // A member called hasX keeps its name, and the test for the presence of x becomes hasX_.
        Method accessor = accessors(view)
                .filter(method -> method.getName().matches(member.name() + "_?"))
                .min(comparing(Method::getName))
                .orElseThrow();
        accessors(view)
                .filter(method -> method.getReturnType() == boolean.class
                        && method.getName().matches("has" + JavaNames.capitalized(member.name()) + "_?"))
                .forEach(has -> assertThat(call(has, view)).isEqualTo(value != null));
        if (value == null) {
            assertThatThrownBy(() -> call(accessor, view)).isInstanceOf(NoSuchElementException.class);
        } else {
            assertShows(call(accessor, view), member.shape(), value);
        }
    }

    private static Stream<Method> accessors(Object view) {
        return Stream.of(view.getClass().getMethods()).filter(method -> method.getDeclaringClass() == view.getClass());
    }

    // The tool never uses the views, so this test reaches them by their documented names.
    private static Object get(Object target, String name) {
        return call(method(target.getClass(), name), target);
    }

    private static Method method(Class<?> type, String name, Class<?>... parameters) {
        return assertDoesNotThrow(() -> type.getMethod(name, parameters));
    }

    private static Object call(Method method, Object target, Object... arguments) {
        return ReflectionSupport.invokeMethod(method, target, arguments);
    }
}
