package dev.floorplan.testkit.code;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A method or constructor of generated code. The receiver, if there is one, is the first argument. What the code throws
 * comes out as it is.
 */
final class Call {
    /** More go by reflection: a method handle cannot take quite as many arguments as a constructor can. */
    private static final int MOST_FOR_HANDLE = 100;

    private final Executable target;
    private @Nullable MethodHandle handle;
    private @Nullable MethodHandle spreader;

    Call(Executable target) {
        this.target = target;
    }

    String name() {
        return target.getName();
    }

    /** The result may be null, or absent. */
    @Nullable
    Object read(Object argument) {
        try {
            return (Object) handle().invokeExact(argument);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    Object get(Object argument) {
        return requireNonNull(read(argument));
    }

    Object get(Object first, @Nullable Object second) {
        try {
            return (Object) handle().invokeExact(first, second);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    Object get(Object first, Object second, Object third, Object fourth) {
        try {
            return (Object) handle().invokeExact(first, second, third, fourth);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    /** For any number of arguments, and a result that is not null. */
    Object spread(@Nullable Object... arguments) {
        return requireNonNull(invoke(arguments));
    }

    /** For a method without a result. */
    void run(Object first, Object second) {
        invoke(first, second);
    }

    private @Nullable Object invoke(@Nullable Object... arguments) {
        try {
            if (arguments.length > MOST_FOR_HANDLE) {
                return target instanceof Method method
                        ? method.invoke(arguments[0], Arrays.copyOfRange(arguments, 1, arguments.length))
                        : ((Constructor<?>) target).newInstance(arguments);
            }
            MethodHandle made = spreader;
            if (made == null) {
                made = handle().asSpreader(Object[].class, handle().type().parameterCount());
                spreader = made;
            }
            return (Object) made.invokeExact(arguments);
        } catch (InvocationTargetException e) {
            throw unchecked(requireNonNull(e.getCause()));
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    /** Made on first use, because that takes time and a short command uses few. Two threads may each make one. */
    private MethodHandle handle() throws IllegalAccessException {
        MethodHandle made = handle;
        if (made == null) {
            MethodHandle direct = target instanceof Method method
                    ? MethodHandles.publicLookup().unreflect(method)
                    : MethodHandles.publicLookup().unreflectConstructor((Constructor<?>) target);
            made = direct.asFixedArity().asType(direct.type().generic());
            handle = made;
        }
        return made;
    }

    private static RuntimeException unchecked(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        return thrown instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(thrown);
    }
}
