package dev.floorplan.dsl.lower.base;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Abandons the step or declaration at hand. Its cause has been reported, so whoever catches it just moves on. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Failure() {
        super(null, null, false, false);
    }

    /** Runs one independent piece of work, and gives null if it fails. */
    public static <T> @Nullable T attempt(Supplier<T> work) {
        try {
            return work.get();
        } catch (Failure reported) {
            return null;
        }
    }

    public static void tolerate(Runnable work) {
        attempt(() -> {
            work.run();
            return true;
        });
    }

    /** The results of the pieces that do not fail. */
    public static <S, T> List<T> survivors(Collection<? extends S> inputs, Function<S, T> work) {
        List<T> results = new ArrayList<>();
        inputs.forEach(input -> tolerate(() -> results.add(work.apply(input))));
        return List.copyOf(results);
    }

    /** Tries every piece, so that each reports its own errors, and fails if any did. */
    public static <S, T> List<T> all(Collection<? extends S> inputs, Function<S, T> work) {
        List<T> results = survivors(inputs, work);
        if (results.size() < inputs.size()) {
            throw new Failure();
        }
        return results;
    }
}
