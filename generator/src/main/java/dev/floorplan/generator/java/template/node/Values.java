package dev.floorplan.generator.java.template.node;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** The operations of the spec's expressions that Java lacks. Collections are immutable, and none is null. */
@NullMarked
final class Values {
    private Values() {}

    /** Returns a variable's new value, or refuses the event if it is a collection with too many elements. */
    static <T extends @Nullable Object> T limited(T value, int limit, String variable) {
        if ((value instanceof Collection<?> collection && collection.size() > limit)
                || (value instanceof Map<?, ?> map && map.size() > limit)) {
            throw new Refusal(variable + " is limited to " + limit + " elements");
        }
        return value;
    }

    static <T extends @Nullable Object> T orElse(@Nullable T optional, T fallback) {
        return optional != null ? optional : fallback;
    }

    static <T extends @Nullable Object> T orElseGet(@Nullable T optional, Supplier<T> fallback) {
        return optional != null ? optional : fallback.get();
    }

    static <T, R> @Nullable R member(@Nullable T optional, Function<T, @Nullable R> member) {
        return optional != null ? member.apply(optional) : null;
    }

    static int wrap(long value, int min, int max) {
        return (int) wrap(value, (long) min, (long) max);
    }

    static long wrap(long value, long min, long max) {
        return min + Math.floorMod(value - min, max - min + 1);
    }

    static int clamp(long value, int min, int max) {
        return (int) clamp(value, (long) min, (long) max);
    }

    static long clamp(long value, long min, long max) {
        return Math.max(min, Math.min(max, value));
    }

    static int octets(String text) {
        return text.getBytes(StandardCharsets.UTF_8).length;
    }

    // Lists

    static <T> @Nullable T first(List<T> list) {
        return list.isEmpty() ? null : list.get(0);
    }

    static <T> @Nullable T last(List<T> list) {
        return list.isEmpty() ? null : list.get(list.size() - 1);
    }

    static <T> List<T> take(List<T> list, long count) {
        return count >= list.size() ? list : List.copyOf(list.subList(0, (int) count));
    }

    static <T> List<T> drop(List<T> list, long count) {
        return count >= list.size() ? List.of() : List.copyOf(list.subList((int) count, list.size()));
    }

    static <T> List<T> dropLast(List<T> list) {
        return take(list, Math.max(0, list.size() - 1));
    }

    static <T> List<T> concat(List<? extends T> front, List<? extends T> back) {
        List<T> joined = new ArrayList<>(front.size() + back.size());
        joined.addAll(front);
        joined.addAll(back);
        return List.copyOf(joined);
    }

    // Queries

    static <T> boolean any(List<T> list, Predicate<T> filter) {
        return find(list, filter) != null;
    }

    static <T> int count(List<T> list, Predicate<T> filter) {
        int count = 0;
        for (int i = 0; i < list.size(); i++) {
            if (filter.test(list.get(i))) {
                count++;
            }
        }
        return count;
    }

    static <T> @Nullable T find(List<T> list, Predicate<T> filter) {
        int index = indexOf(list, filter);
        return index < 0 ? null : list.get(index);
    }

    static <T, R> @Nullable R find(List<T> list, Predicate<T> filter, Function<T, @Nullable R> result) {
        T found = find(list, filter);
        return found == null ? null : result.apply(found);
    }

    /** Counts from 1. */
    static <T> @Nullable Integer position(List<T> list, Predicate<T> filter) {
        int index = indexOf(list, filter);
        return index < 0 ? null : Integer.valueOf(index + 1);
    }

    static <T> List<T> select(List<T> list, Predicate<T> filter) {
        int kept = 0;
        while (kept < list.size() && filter.test(list.get(kept))) {
            kept++;
        }
        if (kept == list.size()) {
            return list;
        }
        List<T> selected = new ArrayList<>(list.subList(0, kept));
        for (int i = kept + 1; i < list.size(); i++) {
            if (filter.test(list.get(i))) {
                selected.add(list.get(i));
            }
        }
        return List.copyOf(selected);
    }

    static <T, R> List<R> select(List<T> list, Predicate<T> filter, Function<T, R> result) {
        List<R> selected = new ArrayList<>();
        for (T element : list) {
            if (filter.test(element)) {
                selected.add(result.apply(element));
            }
        }
        return List.copyOf(selected);
    }

    static <T> int sum(List<T> list, Predicate<T> filter, ToIntFunction<T> result) {
        int sum = 0;
        for (int i = 0; i < list.size(); i++) {
            if (filter.test(list.get(i))) {
                sum += result.applyAsInt(list.get(i));
            }
        }
        return sum;
    }

    private static <T> int indexOf(List<T> list, Predicate<T> filter) {
        for (int i = 0; i < list.size(); i++) {
            if (filter.test(list.get(i))) {
                return i;
            }
        }
        return -1;
    }

    // Sets and maps

    static <T> Set<T> union(Set<? extends T> set, Set<? extends T> added) {
        Set<T> union = new HashSet<>(set);
        union.addAll(added);
        return Set.copyOf(union);
    }

    static <T> Set<T> difference(Set<? extends T> set, Set<? extends T> removed) {
        Set<T> difference = new HashSet<>(set);
        difference.removeAll(removed);
        return Set.copyOf(difference);
    }

    static <K, V> Map<K, V> put(Map<K, V> map, K key, V value) {
        Map<K, V> copy = new HashMap<>(map);
        copy.put(key, value);
        return Map.copyOf(copy);
    }

    static <K, V> Map<K, V> remove(Map<K, V> map, K key) {
        Map<K, V> copy = new HashMap<>(map);
        copy.remove(key);
        return Map.copyOf(copy);
    }

    static <T extends Comparable<T>> List<T> sorted(Set<T> set) {
        return sorted(set, Comparator.<T>naturalOrder());
    }

    static <T> List<T> sortedBy(Set<T> set, ToLongFunction<T> code) {
        return sorted(set, Comparator.comparingLong(code));
    }

    private static <T> List<T> sorted(Set<T> set, Comparator<T> order) {
        List<T> list = new ArrayList<>(set);
        list.sort(order);
        return List.copyOf(list);
    }
}
