package dev.floorplan.agent.observer;

import dev.floorplan.agent.value.TlaValue;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tlc2.tool.TLCState;
import tlc2.value.impl.Enumerable;
import tlc2.value.impl.FcnLambdaValue;
import tlc2.value.impl.FcnRcdValue;
import tlc2.value.impl.RecordValue;
import tlc2.value.impl.SetEnumValue;
import tlc2.value.impl.StringValue;
import tlc2.value.impl.TupleValue;
import tlc2.value.impl.Value;
import util.UniqueString;

/** Reads and changes TLC's own values. */
final class TlcValues {
    private TlcValues() {}

    /** A lazy set or function, with its elements worked out. */
    static Value explicit(Value value) {
        Value explicit = value instanceof Enumerable ? value.toSetEnum() : value.toFcnRcd();
        if (explicit == null) {
            throw new IllegalArgumentException("not a finite value: " + value);
        }
        return explicit;
    }

    static Value field(Value record, String name) {
        RecordValue fields = (RecordValue) record;
        for (int i = 0; i < fields.names.length; i++) {
            if (fields.names[i].toString().equals(name)) {
                return fields.values[i];
            }
        }
        throw new IllegalArgumentException("no field " + name + " in " + record);
    }

    /** A copy of a record with one field replaced or added. */
    static Value with(Value record, String name, Value value) {
        RecordValue old = (RecordValue) record.toRcd();
        Map<UniqueString, Value> fields = new LinkedHashMap<>();
        for (int i = 0; i < old.names.length; i++) {
            fields.put(old.names[i], old.values[i]);
        }
        fields.put(UniqueString.uniqueStringOf(name), value);
        return new RecordValue(
                fields.keySet().toArray(UniqueString[]::new), fields.values().toArray(Value[]::new), false);
    }

    /** The values directly inside a record, function, sequence or set. */
    static List<Value> parts(Value value) {
        if (value instanceof RecordValue record) {
            return Arrays.asList(record.values);
        } else if (value instanceof TupleValue tuple) {
            return Arrays.asList(tuple.elems);
        } else if (value instanceof FcnRcdValue function) {
            return Arrays.asList(function.values);
        } else if (value instanceof SetEnumValue set) {
            return IntStream.range(0, set.elems.size())
                    .mapToObj(set.elems::elementAt)
                    .toList();
        }
        return value instanceof FcnLambdaValue ? parts(explicit(value)) : List.of();
    }

    static Value record(Map<String, Value> fields) {
        return new RecordValue(
                fields.keySet().stream().map(UniqueString::uniqueStringOf).toArray(UniqueString[]::new),
                fields.values().toArray(Value[]::new),
                false);
    }

    static Value record(TLCState state) {
        Map<String, Value> variables = new LinkedHashMap<>();
        state.getVals().forEach((name, value) -> variables.put(name.toString(), (Value) value));
        return record(variables);
    }

    static Value tuple(Stream<? extends Value> elements) {
        return new TupleValue(elements.toArray(Value[]::new));
    }

    static Value strings(Collection<String> strings) {
        return tuple(strings.stream().map(StringValue::new));
    }

    static TlaValue plain(Value value) {
        value.deepNormalize();
        return TlaValue.parse(value.toString());
    }
}
