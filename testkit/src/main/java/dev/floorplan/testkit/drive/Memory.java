package dev.floorplan.testkit.drive;

import dev.floorplan.testkit.code.RecordShape;
import dev.floorplan.testkit.code.Shape;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The values that a node has seen. An event that reuses them can meet the guards that compare it with the state. */
final class Memory {
    private final IdentityHashMap<Shape, List<Object>> byShape = new IdentityHashMap<>();
    private final IdentityHashMap<Shape, List<String>> names = new IdentityHashMap<>();
    private final IdentityHashMap<Shape, List<Object>> keys = new IdentityHashMap<>();
    private int size;

    /** Remembers a value and all its parts. */
    void add(Shape shape, String name, @Nullable Object value) {
        if (value == null || shape instanceof Shape.Bool) {
            return;
        } else if (shape instanceof Shape.Maybe maybe) {
            add(maybe.present(), name, value);
            return;
        }
        size++;
        byShape.computeIfAbsent(shape, unused -> new ArrayList<>()).add(value);
        names.computeIfAbsent(shape, unused -> new ArrayList<>()).add(name);
        if (shape instanceof RecordShape record) {
            add(record.members(), record.parts(value));
        } else if (shape instanceof Shape.Many many) {
            many.elements(value).forEach(element -> add(many.element(), name, element));
        } else if (shape instanceof Shape.Table table) {
            table.entries(value).forEach((key, entry) -> {
                keys.computeIfAbsent(table.key(), unused -> new ArrayList<>()).add(key);
                add(table.value(), name, entry);
            });
        }
    }

    void add(List<RecordShape.Member> members, List<@Nullable Object> values) {
        for (int i = 0; i < members.size(); i++) {
            add(members.get(i).shape(), members.get(i).name(), values.get(i));
        }
    }

    int size() {
        return size;
    }

    /** The keys of maps and of machines. */
    List<Object> keys(Shape shape) {
        return keys.getOrDefault(shape, List.of());
    }

    List<Object> values(Shape shape) {
        return byShape.getOrDefault(shape, List.of());
    }

    List<Object> values(Shape shape, String name) {
        List<Object> all = values(shape);
        List<String> named = names.getOrDefault(shape, List.of());
        return IntStream.range(0, all.size())
                .filter(i -> named.get(i).equals(name))
                .mapToObj(all::get)
                .toList();
    }
}
