package dev.floorplan.agent.observer;

import org.jspecify.annotations.Nullable;
import tlc2.value.impl.RecordValue;
import tlc2.value.impl.TupleValue;
import tlc2.value.impl.Value;

/** Some of TLC's values as the key of a map. Two keys are equal only if their values are: a hash alone never decides. */
final class Key {
    private final long hash;
    private final Value[] parts;

    private Key(long hash, Value... parts) {
        this.hash = hash;
        this.parts = parts;
    }

    static Key of(Value... parts) {
        long hash = 0;
        for (Value part : parts) {
            hash = Hash.combine(hash, Hash.of(part));
        }
        return new Key(hash, parts);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Key key && hash == key.hash && areEqual(parts, key.parts);
    }

    @Override
    public int hashCode() {
        return Long.hashCode(hash);
    }

    private static boolean areEqual(Value[] first, Value[] second) {
        if (first.length != second.length) {
            return false;
        }
        for (int i = 0; i < first.length; i++) {
            if (!areEqual(first[i], second[i])) {
                return false;
            }
        }
        return true;
    }

    /** As TLC would say, but without a look inside the parts that two values share. */
    @SuppressWarnings("ReferenceEquality")
    private static boolean areEqual(Value first, Value second) {
        if (first == second) {
            return true;
        } else if (first instanceof RecordValue one && second instanceof RecordValue other) {
            one.normalize();
            other.normalize();
            return haveEqualNames(one, other) && areEqual(one.values, other.values);
        } else if (first instanceof TupleValue one && second instanceof TupleValue other) {
            return areEqual(one.elems, other.elems);
        }
        try {
            return first.equals(second);
        } catch (RuntimeException ofDifferentKinds) {
            return false;
        }
    }

    private static boolean haveEqualNames(RecordValue one, RecordValue other) {
        if (one.names.length != other.names.length) {
            return false;
        }
        for (int i = 0; i < one.names.length; i++) {
            if (one.names[i].getTok() != other.names[i].getTok()) {
                return false;
            }
        }
        return true;
    }
}
