package dev.floorplan.generator.java.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.commons.support.ReflectionSupport.findMethod;
import static org.junit.platform.commons.support.ReflectionSupport.invokeMethod;
import static org.junit.platform.commons.support.ReflectionSupport.tryToReadFieldValue;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WireWordsTest {
    @ParameterizedTest
    @CsvSource({"Dalvik, false", "OpenJDK 64-Bit Server VM, true"})
    void bothWaysAgreeWithByteBuffer(String machine, boolean hasHandles) throws Exception {
        URL code = WireWords.class.getProtectionDomain().getCodeSource().getLocation();
        try (URLClassLoader loader = new URLClassLoader(new URL[] {code}, null)) {
            Class<?> words = loadedOn(machine, loader);
            for (String handle : List.of("GET_16", "GET_32", "GET_64", "SET_16", "SET_32")) {
                assertThat(tryToReadFieldValue(words.getDeclaredField(handle), null)
                                        .get()
                                != null)
                        .as(handle)
                        .isEqualTo(hasHandles);
            }
            Random random = new Random(1);
            for (int at = 0; at < 32; at++) {
                byte[] bytes = new byte[39];
                random.nextBytes(bytes);
                ByteBuffer expected = ByteBuffer.wrap(bytes.clone());
                assertThat(get(words, "get16", bytes, at)).isEqualTo(expected.getShort(at));
                assertThat(get(words, "get32", bytes, at)).isEqualTo(expected.getInt(at));
                assertThat(get(words, "get64", bytes, at)).isEqualTo(expected.getLong(at));

                int value = random.nextInt();
                invokeMethod(
                        findMethod(words, "set16", byte[].class, int.class, short.class)
                                .orElseThrow(),
                        null,
                        bytes,
                        at,
                        (short) value);
                assertThat(bytes).isEqualTo(expected.putShort(at, (short) value).array());
                invokeMethod(
                        findMethod(words, "set32", byte[].class, int.class, int.class)
                                .orElseThrow(),
                        null,
                        bytes,
                        at,
                        value);
                assertThat(bytes).isEqualTo(expected.putInt(at, value).array());
            }
        }
    }

    private static Object get(Class<?> words, String method, byte[] bytes, int at) {
        return invokeMethod(findMethod(words, method, byte[].class, int.class).orElseThrow(), null, bytes, at);
    }

    private static Class<?> loadedOn(String machine, ClassLoader loader) throws ClassNotFoundException {
        String real = System.setProperty("java.vm.name", machine);
        try {
            return Class.forName(WireWords.class.getName(), true, loader);
        } finally {
            System.setProperty("java.vm.name", real);
        }
    }
}
