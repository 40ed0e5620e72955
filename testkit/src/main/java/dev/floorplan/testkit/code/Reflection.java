package dev.floorplan.testkit.code;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calls into generated code. What that code throws comes out as it is. */
final class Reflection {
    private Reflection() {}

    /** Refuses overloads, because the order in which a JVM lists methods differs from run to run. */
    static Method method(Class<?> owner, String name, int parameters) {
        return Stream.of(owner.getMethods())
                .filter(method -> method.getName().equals(name) && method.getParameterCount() == parameters)
                .filter(method -> !method.isBridge())
                .reduce((one, other) -> {
                    throw new IllegalStateException("cannot choose between " + one + " and " + other);
                })
                .orElseThrow(() -> outdated(owner.getName() + " has no method " + name));
    }

    static Method method(Class<?> owner, String name, Class<?>... parameters) {
        try {
            return owner.getMethod(name, parameters);
        } catch (NoSuchMethodException e) {
            throw outdated(owner.getName() + " has no method " + name);
        }
    }

    static Constructor<?> canonicalConstructor(Class<?> record) {
        try {
            return record.getConstructor(Stream.of(record.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new));
        } catch (NoSuchMethodException e) {
            throw outdated(record.getName() + " has no public constructor");
        }
    }

    static Object constant(Class<?> owner, String name) {
        try {
            return owner.getField(name).get(null);
        } catch (ReflectiveOperationException e) {
            throw outdated(owner.getName() + " has no constant " + name);
        }
    }

    static @Nullable Object call(Method method, @Nullable Object target, @Nullable Object... arguments) {
        try {
            return method.invoke(target, arguments);
        } catch (ReflectiveOperationException e) {
            throw unwrapped(e);
        }
    }

    /** For a method that never returns null. */
    static Object get(Method method, @Nullable Object target, @Nullable Object... arguments) {
        return requireNonNull(call(method, target, arguments));
    }

    static Object construct(Constructor<?> constructor, @Nullable Object... arguments) {
        try {
            return constructor.newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw unwrapped(e);
        }
    }

    static IllegalStateException outdated(String symptom) {
        return new IllegalStateException("the Java on the class path was not generated from this spec: " + symptom);
    }

    private static RuntimeException unwrapped(ReflectiveOperationException e) {
        Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
        if (cause instanceof Error error) {
            throw error;
        }
        return cause instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(cause);
    }
}
