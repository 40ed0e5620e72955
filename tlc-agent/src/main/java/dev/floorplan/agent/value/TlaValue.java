package dev.floorplan.agent.value;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A finite TLA+ value. Values that are equal in TLA+ are equal here: a record is a {@link Mapping} from strings, and a
 * function on {@code 1..n}, or on nothing, is a {@link Sequence}. {@code toString} gives TLA+ that {@link #parse} reads.
 */
public sealed interface TlaValue {
    /**
     * Reads a value.
     *
     * @throws IllegalArgumentException if the text is not a value as TLC prints them
     */
    static TlaValue parse(String text) {
        return new TlaParser(text).whole();
    }

    static TlaValue none() {
        return new ModelValue("None");
    }

    static TlaValue strings(Collection<String> strings) {
        return new Sequence(strings.stream().<TlaValue>map(Text::new).toList());
    }

    static TlaValue function(Map<TlaValue, TlaValue> entries) {
        List<TlaValue> elements = new ArrayList<>();
        for (int i = 1; i <= entries.size(); i++) {
            TlaValue element = entries.get(new Int(i));
            if (element == null) {
                return new Mapping(entries);
            }
            elements.add(element);
        }
        return new Sequence(elements);
    }

    static TlaValue record(Map<String, TlaValue> fields) {
        Map<TlaValue, TlaValue> entries = new LinkedHashMap<>();
        fields.forEach((name, value) -> entries.put(new Text(name), value));
        return function(entries);
    }

    default boolean isNone() {
        return this instanceof ModelValue model && model.name().equals("None");
    }

    /** The entries of a record, function or sequence; none for other values. */
    default Map<TlaValue, TlaValue> entries() {
        return Map.of();
    }

    /** The elements of a sequence or set; none for other values. */
    default Collection<TlaValue> elements() {
        return List.of();
    }

    default boolean has(String field) {
        return this instanceof Mapping && entries().containsKey(new Text(field));
    }

    default TlaValue get(String field) {
        TlaValue value = entries().get(new Text(field));
        if (value == null) {
            throw new IllegalArgumentException("no field " + field + " in " + this);
        }
        return value;
    }

    default String asString() {
        return ((Text) this).value();
    }

    default int asInt() {
        return ((Int) this).value();
    }

    default List<String> asStrings() {
        return elements().stream().map(TlaValue::asString).toList();
    }

    record Bool(boolean value) implements TlaValue {
        @Override
        public String toString() {
            return value ? "TRUE" : "FALSE";
        }
    }

    record Int(int value) implements TlaValue {
        @Override
        public String toString() {
            return value == Integer.MIN_VALUE ? TlaParser.LOWEST_INTEGER : Integer.toString(value);
        }
    }

    record Text(String value) implements TlaValue {
        @Override
        public String toString() {
            return '"' + value.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
        }
    }

    record ModelValue(String name) implements TlaValue {
        @Override
        public String toString() {
            return name;
        }
    }

    record Sequence(@Override List<TlaValue> elements) implements TlaValue {
        @Override
        public Map<TlaValue, TlaValue> entries() {
            Map<TlaValue, TlaValue> entries = new LinkedHashMap<>();
            elements.forEach(element -> entries.put(new Int(entries.size() + 1), element));
            return entries;
        }

        @Override
        public String toString() {
            return elements.stream().map(TlaValue::toString).collect(Collectors.joining(", ", "<<", ">>"));
        }
    }

    record SetOf(@Override Set<TlaValue> elements) implements TlaValue {
        @Override
        public String toString() {
            return elements.stream().map(TlaValue::toString).collect(Collectors.joining(", ", "{", "}"));
        }
    }

    /** Made by {@link TlaValue#function} or {@link TlaValue#record}. */
    final class Mapping implements TlaValue {
        private static final Pattern FIELD = Pattern.compile("(?![WS]F_)(?![A-Z]{2,}$)[0-9_]*[A-Za-z]\\w*");

        private final Map<TlaValue, TlaValue> entries;
        private int hash;

        private Mapping(Map<TlaValue, TlaValue> entries) {
            this.entries = entries;
        }

        @Override
        public Map<TlaValue, TlaValue> entries() {
            return entries;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return this == other || (other instanceof Mapping mapping && entries.equals(mapping.entries));
        }

        /** A map's own hash barely tells apart states that differ in a few small integers. */
        @Override
        public int hashCode() {
            if (hash == 0) {
                int sum = 1;
                for (Map.Entry<TlaValue, TlaValue> entry : entries.entrySet()) {
                    int mixed = (entry.getKey().hashCode() * 0x85EBCA6B
                                    + entry.getValue().hashCode())
                            * 0x9E3779B1;
                    sum += (mixed ^ (mixed >>> 15)) * 0xC2B2AE35;
                }
                hash = sum;
            }
            return hash;
        }

        @Override
        public String toString() {
            boolean isRecord = entries.keySet().stream()
                    .allMatch(key -> key instanceof Text name
                            && FIELD.matcher(name.value()).matches());
            return entries.entrySet().stream()
                    .map(entry -> (isRecord ? entry.getKey().asString() + " |-> " : entry.getKey() + " :> ")
                            + entry.getValue())
                    .collect(Collectors.joining(isRecord ? ", " : " @@ ", isRecord ? "[" : "(", isRecord ? "]" : ")"));
        }
    }
}
