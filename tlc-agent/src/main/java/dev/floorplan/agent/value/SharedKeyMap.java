package dev.floorplan.agent.value;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An unchanging map that holds only its values; all records with the same fields share the rest. */
final class SharedKeyMap extends AbstractMap<TlaValue, TlaValue> {
    private final Map<TlaValue, Integer> positions;
    private final List<TlaValue> values;

    SharedKeyMap(Map<TlaValue, Integer> positions, List<TlaValue> values) {
        this.positions = positions;
        this.values = values;
    }

    @Override
    public @Nullable TlaValue get(Object key) {
        Integer position = positions.get(key);
        return position == null ? null : values.get(position);
    }

    @Override
    public boolean containsKey(Object key) {
        return positions.containsKey(key);
    }

    @Override
    public Set<Entry<TlaValue, TlaValue>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public Iterator<Entry<TlaValue, TlaValue>> iterator() {
                Iterator<TlaValue> keys = positions.keySet().iterator();
                Iterator<TlaValue> rest = values.iterator();
                return new Iterator<>() {
                    @Override
                    public boolean hasNext() {
                        return keys.hasNext();
                    }

                    @Override
                    public Entry<TlaValue, TlaValue> next() {
                        return Map.entry(keys.next(), rest.next());
                    }
                };
            }

            @Override
            public int size() {
                return values.size();
            }
        };
    }
}
