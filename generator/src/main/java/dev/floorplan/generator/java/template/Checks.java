package dev.floorplan.generator.java.template;

import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** Keeps values that their types do not allow out of records. */
@NullMarked
final class Checks {
    private Checks() {}

    static void range(int value, int min, int max, String name) {
        if (value < min || value > max) {
            throw outOfRange(value, min, max, name);
        }
    }

    static void range(long value, long min, long max, String name) {
        if (value < min || value > max) {
            throw outOfRange(value, min, max, name);
        }
    }

    static <T> T given(@Nullable T value, String name) {
        if (value == null) {
            throw new IllegalStateException(name + " has no default and was not set");
        }
        return value;
    }

    private static IllegalArgumentException outOfRange(long value, long min, long max, String name) {
        return new IllegalArgumentException(name + " must be " + min + " to " + max + ", not " + value);
    }
}
