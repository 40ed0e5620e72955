package dev.floorplan.generator.java.template.node;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/**
 * The instances of a keyed machine, by ascending key. One is found at once when the instances are visited in order, as
 * by a signal to each, or when it was found before; otherwise by binary search.
 */
@NullMarked
final class Instances<K, M extends Instance> {
    private static final long[] NO_KEYS = {};
    private static final Instance[] NO_INSTANCES = {};
    private static final int FEW = 32;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private final Engine<?> engine;
    private final String machine;
    private final int limit;
    private final LongFunction<K> boxing;

    private long[] keys = NO_KEYS;
    private Instance[] instances = NO_INSTANCES;
    private int size;

    /** The index after that of the last instance found. */
    private int next;

    /** By a key's hash, the index where it was last found, which may be out of date. Null while there are few. */
    private int @Nullable [] hints;

    /** Null after a change, until it is next needed. */
    private @Nullable List<K> keyList;

    Instances(Engine<?> engine, String machine, int limit, LongFunction<K> boxing) {
        this.engine = engine;
        this.machine = machine;
        this.limit = limit;
        this.boxing = boxing;
    }

    /** Returns null if there is no such instance. */
    @Nullable
    M get(long key) {
        int index = next < size && keys[next] == key ? next : search(key);
        if (index < 0) {
            return null;
        }
        next = index + 1;
        return at(index);
    }

    /** Returns null if there is no such instance. */
    <T> @Nullable T read(long key, Function<M, @Nullable T> variable) {
        return Values.member(get(key), variable);
    }

    M existing(long key) {
        return Objects.requireNonNull(get(key));
    }

    /** Says what state an instance is in, for the reason why an event was ignored. */
    String describe(long key) {
        M instance = get(key);
        String name = machine + "[" + key + "]";
        return instance == null ? "there is no " + name : name + " is in state " + instance.currentState();
    }

    boolean has(long key) {
        return get(key) != null;
    }

    int size() {
        return size;
    }

    /** Returns a list that later changes leave alone. */
    List<K> keys() {
        if (keyList == null) {
            List<K> boxed = new ArrayList<>(size);
            for (int i = 0; i < size; i++) {
                boxed.add(boxing.apply(keys[i]));
            }
            keyList = List.copyOf(boxed);
        }
        return keyList;
    }

    void add(long key, M instance) {
        int found = search(key);
        if (found >= 0) {
            throw new Refusal(machine + "[" + key + "] already exists");
        }
        if (size == limit) {
            throw new Refusal(machine + " is limited to " + limit + " instances");
        }
        int index = -found - 1;
        insert(index, key, instance);
        engine.onUndo(() -> delete(index));
    }

    void remove(long key) {
        int index = search(key);
        M instance = at(index);
        delete(index);
        engine.onUndo(() -> insert(index, key, instance));
    }

    <S> Map<K, S> snapshot(Function<M, S> snapshot) {
        Map<K, S> snapshots = new HashMap<>();
        for (int i = 0; i < size; i++) {
            snapshots.put(boxing.apply(keys[i]), snapshot.apply(at(i)));
        }
        return snapshots;
    }

    private int search(long key) {
        if (hints == null) {
            return Arrays.binarySearch(keys, 0, size, key);
        }
        int slot = (int) ((key * GOLDEN_RATIO) >>> Integer.SIZE) & (hints.length - 1);
        int hint = hints[slot];
        if (hint < size && keys[hint] == key) {
            return hint;
        }
        int index = Arrays.binarySearch(keys, 0, size, key);
        if (index >= 0) {
            hints[slot] = index;
        }
        return index;
    }

    @SuppressWarnings("unchecked")
    private M at(int index) {
        return (M) instances[index];
    }

    private void insert(int index, long key, M instance) {
        if (size == keys.length) {
            resize(size + size / 2 + 2);
        }
        System.arraycopy(keys, index, keys, index + 1, size - index);
        System.arraycopy(instances, index, instances, index + 1, size - index);
        keys[index] = key;
        instances[index] = instance;
        size++;
        keyList = null;
    }

    private void delete(int index) {
        size--;
        System.arraycopy(keys, index + 1, keys, index, size - index);
        System.arraycopy(instances, index + 1, instances, index, size - index);
        instances[size] = null;
        keyList = null;
        if (size < keys.length / 4) {
            resize(size * 2);
        }
    }

    private void resize(int capacity) {
        Instance[] resized = Arrays.copyOf(instances, capacity);
        int[] slots = capacity <= FEW ? null : new int[4 * Integer.highestOneBit(capacity)];
        keys = Arrays.copyOf(keys, capacity);
        instances = resized;
        hints = slots;
    }
}
