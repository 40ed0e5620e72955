package dev.floorplan.testkit.json;

import static java.util.Objects.requireNonNull;

import dev.floorplan.support.FaultException;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calls generated code, whose classes are not known until a spec is loaded. A refusal is a {@link FaultException}. */
final class Reflected {
    private static final ClassValue<List<RecordComponent>> COMPONENTS = new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> type) {
            return List.of(type.getRecordComponents());
        }
    };

    private Reflected() {}

    static List<RecordComponent> components(Class<?> record) {
        return COMPONENTS.get(record);
    }

    static Method method(Class<?> type, String name, Class<?>... parameters) {
        try {
            return type.getMethod(name, parameters);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The result of a method without parameters. */
    static Object get(Object target, String name) {
        return requireNonNull(call(method(target.getClass(), name), target));
    }

    static @Nullable Object call(Method method, @Nullable Object target, @Nullable Object... arguments) {
        return run(() -> method.invoke(target, arguments));
    }

    static Object construct(Class<?> record, Object... arguments) {
        Class<?>[] parameters =
                components(record).stream().map(RecordComponent::getType).toArray(Class<?>[]::new);
        return requireNonNull(run(() -> record.getConstructor(parameters).newInstance(arguments)));
    }

    /** What a new builder holds for a member. */
    static @Nullable Object defaultOf(RecordComponent member) {
        Object builder = requireNonNull(call(method(member.getDeclaringRecord(), "builder"), null));
        return run(() -> {
            Field field = builder.getClass().getDeclaredField(member.getName());
            field.setAccessible(true);
            return field.get(builder);
        });
    }

    /** The constants of a wire enum or flag set, in the order of the spec. */
    static List<Constant> constants(Class<?> type) {
        return Stream.of(type.getFields())
                .map(field -> new Constant(field.getName(), requireNonNull(run(() -> field.get(null)))))
                .toList();
    }

    record Constant(String name, Object value) {}

    /** Generated code was given a null that it does not take. */
    static final class NullRefused extends RuntimeException {
        private static final long serialVersionUID = 1L;

        NullRefused(Throwable cause) {
            super(cause);
        }
    }

    private interface Call {
        @Nullable
        Object run() throws ReflectiveOperationException;
    }

    private static @Nullable Object run(Call call) {
        try {
            return call.run();
        } catch (InvocationTargetException e) {
            Throwable cause = requireNonNull(e.getCause());
            if (cause instanceof IllegalArgumentException || cause instanceof IllegalStateException) {
                throw new FaultException(String.valueOf(cause.getMessage()));
            } else if (cause instanceof NullPointerException) {
                throw new NullRefused(cause);
            } else if (cause instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(cause);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
