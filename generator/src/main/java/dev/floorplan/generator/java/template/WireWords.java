package dev.floorplan.generator.java.template;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.nio.ByteOrder;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes several octets of an array at once, big-endian. On a JVM that is one instruction, through a {@code
 * VarHandle}. Older versions of Android lack that class, so it is only looked up by name, and Android takes an octet at a
 * time.
 */
@NullMarked
final class WireWords {
    private static final @Nullable MethodHandle GET_16 = access(short[].class, "get");
    private static final @Nullable MethodHandle GET_32 = access(int[].class, "get");
    private static final @Nullable MethodHandle GET_64 = access(long[].class, "get");
    private static final @Nullable MethodHandle SET_16 = access(short[].class, "set");
    private static final @Nullable MethodHandle SET_32 = access(int[].class, "set");

    private WireWords() {}

    static short get16(byte[] bytes, int at) {
        try {
            return GET_16 == null ? (short) read(bytes, at, 2) : (short) GET_16.invokeExact(bytes, at);
        } catch (Throwable failure) {
            throw unchecked(failure);
        }
    }

    static int get32(byte[] bytes, int at) {
        try {
            return GET_32 == null ? (int) read(bytes, at, 4) : (int) GET_32.invokeExact(bytes, at);
        } catch (Throwable failure) {
            throw unchecked(failure);
        }
    }

    static long get64(byte[] bytes, int at) {
        try {
            return GET_64 == null ? read(bytes, at, 8) : (long) GET_64.invokeExact(bytes, at);
        } catch (Throwable failure) {
            throw unchecked(failure);
        }
    }

    static void set16(byte[] bytes, int at, short value) {
        try {
            if (SET_16 == null) {
                write(bytes, at, 2, value);
            } else {
                SET_16.invokeExact(bytes, at, value);
            }
        } catch (Throwable failure) {
            throw unchecked(failure);
        }
    }

    static void set32(byte[] bytes, int at, int value) {
        try {
            if (SET_32 == null) {
                write(bytes, at, 4, value);
            } else {
                SET_32.invokeExact(bytes, at, value);
            }
        } catch (Throwable failure) {
            throw unchecked(failure);
        }
    }

    private static long read(byte[] bytes, int at, int size) {
        long value = 0;
        for (int i = 0; i < size; i++) {
            value = (value << 8) | (bytes[at + i] & 0xff);
        }
        return value;
    }

    private static void write(byte[] bytes, int at, int size, int value) {
        for (int i = 0; i < size; i++) {
            bytes[at + i] = (byte) (value >> (8 * (size - 1 - i)));
        }
    }

    /** Null on Android, and wherever else the names cannot be looked up. */
    private static @Nullable MethodHandle access(Class<?> words, String operation) {
        if ("Dalvik".equals(System.getProperty("java.vm.name"))) {
            return null;
        }
        try {
            MethodHandles.Lookup lookup = MethodHandles.publicLookup();
            Class<?> handle = Class.forName("java.lang.invoke.VarHandle");
            Class<?> mode = Class.forName("java.lang.invoke.VarHandle$AccessMode");
            Object view = lookup.findStatic(
                            MethodHandles.class,
                            "byteArrayViewVarHandle",
                            MethodType.methodType(handle, Class.class, ByteOrder.class))
                    .invoke(words, ByteOrder.BIG_ENDIAN);
            Object chosen = lookup.findStatic(mode, "valueFromMethodName", MethodType.methodType(mode, String.class))
                    .invoke(operation);
            return (MethodHandle)
                    lookup.findVirtual(handle, "toMethodHandle", MethodType.methodType(MethodHandle.class, mode))
                            .invoke(view, chosen);
        } catch (java.lang.ReflectiveOperationException absent) {
            return null;
        } catch (Throwable failure) {
            throw unchecked(failure);
        }
    }

    private static RuntimeException unchecked(Throwable failure) {
        // A spec may have a type called Error.
        if (failure instanceof java.lang.Error error) {
            throw error;
        }
        return failure instanceof RuntimeException exception ? exception : new IllegalStateException(failure);
    }
}
