package dev.floorplan.ir;

import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An immutable list whose elements {@link Names} finds in constant time, for the lists that grow with a spec. */
final class NamedList<T> extends AbstractList<T> implements RandomAccess {
    private final List<T> elements;
    private final Map<String, T> byName = new HashMap<>();

    private NamedList(List<T> elements, Function<T, String> nameOf) {
        this.elements = List.copyOf(elements);
        elements.forEach(element -> byName.putIfAbsent(nameOf.apply(element), element));
    }

    static <T> List<T> of(List<T> elements, Function<T, String> nameOf) {
        return elements instanceof NamedList ? elements : new NamedList<>(elements, nameOf);
    }

    @Nullable
    T named(String name) {
        return byName.get(name);
    }

    @Override
    public T get(int index) {
        return elements.get(index);
    }

    @Override
    public int size() {
        return elements.size();
    }
}
