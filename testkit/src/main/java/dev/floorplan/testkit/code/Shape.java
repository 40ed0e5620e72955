package dev.floorplan.testkit.code;

import static java.util.Objects.requireNonNull;

import dev.floorplan.agent.value.TlaValue;
import dev.floorplan.generator.tla.TlaText;
import dev.floorplan.ir.Type;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How the values of one type look in generated Java and in TLA+. */
public sealed interface Shape
        permits Shape.Bool,
                Shape.Int,
                Shape.Text,
                Shape.Octets,
                Shape.Maybe,
                Shape.Many,
                Shape.Table,
                CodeShape,
                RecordShape {
    /** Has no defaults, so that a new kind does not compile until every consumer handles it. */
    interface Visitor<R extends @Nullable Object> {
        R visit(Bool shape);

        R visit(Int shape);

        R visit(Text shape);

        R visit(Octets shape);

        R visit(Maybe shape);

        R visit(Many shape);

        R visit(Table shape);

        R visit(CodeShape shape);

        R visit(RecordShape shape);
    }

    <R extends @Nullable Object> R accept(Visitor<R> visitor);

    @Nullable
    Object toJava(TlaValue value);

    TlaValue toTla(@Nullable Object value);

    /** The lowest value. It stands in for a member that a saved value is too old to have. */
    @Nullable
    Object blank();

    /** Keys and the elements of sets are integers or enums. */
    private static List<Object> inOrder(Collection<?> keys) {
        List<Object> sorted = new ArrayList<>(keys);
        sorted.sort((a, b) -> a instanceof Number number
                ? Long.compare(number.longValue(), ((Number) b).longValue())
                : a.toString().compareTo(b.toString()));
        return sorted;
    }

    record Bool() implements Shape {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public Object toJava(TlaValue value) {
            return ((TlaValue.Bool) value).value();
        }

        @Override
        public TlaValue toTla(@Nullable Object value) {
            return new TlaValue.Bool((Boolean) requireNonNull(value));
        }

        @Override
        public Object blank() {
            return false;
        }
    }

    record Int(Type.Int range) implements Shape {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        public Number box(long value) {
            return range.wide() ? (Number) value : (Number) (int) value;
        }

        @Override
        public Number toJava(TlaValue value) {
            return box(Integer.toUnsignedLong(value.asInt()));
        }

        @Override
        public TlaValue toTla(@Nullable Object value) {
            return new TlaValue.Int(((Number) requireNonNull(value)).intValue());
        }

        @Override
        public Object blank() {
            return box(range.min());
        }
    }

    record Text() implements Shape {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public Object toJava(TlaValue value) {
            String string = value.asString();
            return string.indexOf('%') < 0 ? string : TlaText.decode(string);
        }

        @Override
        public TlaValue toTla(@Nullable Object value) {
            return new TlaValue.Text(TlaText.encode((String) requireNonNull(value)));
        }

        @Override
        public Object blank() {
            return "";
        }
    }

    /** The generated class {@code Bytes}. */
    final class Octets implements Shape {
        private final Call fromArray;
        private final Call toArray;

        Octets(Class<?> bytes) {
            this.fromArray = Reflection.method(bytes, "of", 1);
            this.toArray = Reflection.method(bytes, "toArray", 0);
        }

        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        public Object of(byte[] octets) {
            return fromArray.get(octets);
        }

        public byte[] octets(Object value) {
            return (byte[]) toArray.get(value);
        }

        @Override
        public Object toJava(TlaValue value) {
            ByteArrayOutputStream octets = new ByteArrayOutputStream();
            value.elements().forEach(octet -> octets.write(octet.asInt()));
            return of(octets.toByteArray());
        }

        @Override
        public TlaValue toTla(@Nullable Object value) {
            byte[] octets = octets(requireNonNull(value));
            return new TlaValue.Sequence(IntStream.range(0, octets.length)
                    .<TlaValue>mapToObj(i -> new TlaValue.Int(Byte.toUnsignedInt(octets[i])))
                    .toList());
        }

        @Override
        public Object blank() {
            return of(new byte[0]);
        }
    }

    record Maybe(Shape present) implements Shape {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public @Nullable Object toJava(TlaValue value) {
            return value.isNone() ? null : present.toJava(value);
        }

        @Override
        public TlaValue toTla(@Nullable Object value) {
            return value == null ? TlaValue.none() : present.toTla(value);
        }

        @Override
        public @Nullable Object blank() {
            return null;
        }
    }

    /** A list or a set. */
    record Many(Shape element, boolean isSet) implements Shape {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        public Object of(List<Object> elements) {
            return isSet ? Set.copyOf(elements) : List.copyOf(elements);
        }

        /** In an order that is the same in every JVM. */
        public List<Object> elements(Object value) {
            return isSet ? inOrder((Collection<?>) value) : new ArrayList<>((Collection<?>) value);
        }

        @Override
        public Object toJava(TlaValue value) {
            List<Object> elements = new ArrayList<>();
            value.elements().forEach(each -> elements.add(requireNonNull(element.toJava(each))));
            return of(elements);
        }

        @Override
        public TlaValue toTla(@Nullable Object value) {
            List<TlaValue> elements =
                    elements(requireNonNull(value)).stream().map(element::toTla).toList();
            return isSet ? new TlaValue.SetOf(new LinkedHashSet<>(elements)) : new TlaValue.Sequence(elements);
        }

        @Override
        public Object blank() {
            return of(List.of());
        }
    }

    /** A map, or the instances of a keyed machine. */
    record Table(Shape key, Shape value) implements Shape {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        /** A copy, in an order that is the same in every JVM. */
        public Map<Object, Object> entries(Object map) {
            Map<Object, Object> entries = new LinkedHashMap<>();
            Map<?, ?> given = (Map<?, ?>) map;
            inOrder(given.keySet()).forEach(each -> entries.put(each, requireNonNull(given.get(each))));
            return entries;
        }

        @Override
        public Object toJava(TlaValue function) {
            Map<Object, Object> map = new HashMap<>();
            function.entries()
                    .forEach((from, to) -> map.put(requireNonNull(key.toJava(from)), requireNonNull(value.toJava(to))));
            return Map.copyOf(map);
        }

        @Override
        public TlaValue toTla(@Nullable Object map) {
            Map<TlaValue, TlaValue> function = new LinkedHashMap<>();
            entries(requireNonNull(map)).forEach((from, to) -> function.put(key.toTla(from), value.toTla(to)));
            return TlaValue.function(function);
        }

        @Override
        public Object blank() {
            return Map.of();
        }
    }
}
