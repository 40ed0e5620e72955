package dev.floorplan.generator.java.node;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** Calls the public members of generated classes, chosen by name and number of arguments. */
final class Reflect {
    private Reflect() {}

    /** {@code target} is a class for a static method. */
    static Object call(Object target, String name, Object... arguments) {
        Class<?> type = target instanceof Class<?> given ? given : target.getClass();
        Method method = Stream.of(type.getMethods())
                .filter(each -> each.getName().equals(name) && each.getParameterCount() == arguments.length)
                .filter(each -> !each.isBridge())
                .reduce(Reflect::ambiguous)
                .orElseThrow(() -> new AssertionError(type + " has no method " + name));
        return unwrapped(() -> method.invoke(target, arguments));
    }

    static Object construct(Class<?> type, Object... arguments) {
        Constructor<?> constructor = Stream.of(type.getConstructors())
                .filter(each -> each.getParameterCount() == arguments.length)
                .reduce(Reflect::ambiguous)
                .orElseThrow();
        return unwrapped(() -> constructor.newInstance(arguments));
    }

    static Object constant(Class<?> type, String name) {
        return unwrapped(() -> type.getField(name).get(null));
    }

    /** The order in which a JVM lists members differs from run to run, so the first would be a matter of luck. */
    private static <T> T ambiguous(T one, T other) {
        throw new AssertionError("cannot choose between " + one + " and " + other);
    }

    private static Object unwrapped(Callable<Object> action) {
        try {
            return action.call();
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) e.getCause();
        } catch (Exception e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }
}
