package dev.floorplan.testkit.code;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.lang.reflect.RecordComponent;
import java.util.stream.Stream;

/** Finds the public members of generated classes. */
final class Reflection {
    private Reflection() {}

    /** Refuses overloads, because the order in which a JVM lists methods differs from run to run. */
    static Call method(Class<?> owner, String name, int parameters) {
        return Stream.of(owner.getMethods())
                .filter(method -> method.getName().equals(name) && method.getParameterCount() == parameters)
                .filter(method -> !method.isBridge())
                .reduce((one, other) -> {
                    throw new IllegalStateException("cannot choose between " + one + " and " + other);
                })
                .map(Call::new)
                .orElseThrow(() -> outdated(owner.getName() + " has no method " + name));
    }

    static Call method(Class<?> owner, String name, Class<?>... parameters) {
        try {
            return new Call(owner.getMethod(name, parameters));
        } catch (NoSuchMethodException e) {
            throw outdated(owner.getName() + " has no method " + name);
        }
    }

    static Call canonicalConstructor(Class<?> record) {
        try {
            return new Call(record.getConstructor(Stream.of(record.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new)));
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

    static Object proxy(Class<?> type, InvocationHandler handler) {
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler);
    }

    static IllegalStateException outdated(String symptom) {
        return new IllegalStateException("the Java on the class path was not generated from this spec: " + symptom);
    }
}
