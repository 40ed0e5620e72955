package dev.floorplan.agent.observer;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import tlc2.value.impl.BoolValue;
import tlc2.value.impl.FcnRcdValue;
import tlc2.value.impl.IntValue;
import tlc2.value.impl.ModelValue;
import tlc2.value.impl.RecordValue;
import tlc2.value.impl.SetEnumValue;
import tlc2.value.impl.StringValue;
import tlc2.value.impl.TupleValue;
import tlc2.value.impl.Value;
import util.UniqueString;

/** Keeps one copy of each record that the spec computes, with its hash, so that a step is quickly found again. */
final class SharedRecords {
    /** To TLC, a record like any other. */
    @SuppressWarnings("serial")
    static final class Shared extends RecordValue {
        final long hash;

        Shared(UniqueString[] names, Value[] values, long hash) {
            super(names, values, true);
            this.hash = hash;
        }
    }

    private final Map<Key, Shared> records = new ConcurrentHashMap<>();

    /** An equal value with nothing lazy in it. TLC normalises in place, which must be over before workers share it. */
    Value share(Value value) {
        if (value instanceof Shared
                || value instanceof StringValue
                || value instanceof IntValue
                || value instanceof BoolValue
                || value instanceof ModelValue) {
            return value;
        } else if (value instanceof RecordValue record) {
            record.normalize();
            Value[] values = share(record.values);
            Shared fresh = new Shared(record.names, values, Hash.ofRecord(record.names, values));
            return records.computeIfAbsent(Key.of(fresh), key -> fresh);
        } else if (value instanceof TupleValue tuple) {
            return tuple.elems.length == 0 ? TupleValue.EmptyTuple : new TupleValue(share(tuple.elems));
        } else if (value instanceof FcnRcdValue function) {
            function.normalize();
            return function.intv == null
                    ? new FcnRcdValue(share(function.domain), share(function.values), true)
                    : new FcnRcdValue(function.intv, share(function.values));
        } else if (value instanceof SetEnumValue) {
            value.deepNormalize();
            return value;
        }
        return share(TlcValues.explicit(value));
    }

    void clear() {
        records.clear();
    }

    private Value[] share(Value[] values) {
        Value[] shared = new Value[values.length];
        for (int i = 0; i < values.length; i++) {
            shared[i] = share(values[i]);
        }
        return shared;
    }
}
