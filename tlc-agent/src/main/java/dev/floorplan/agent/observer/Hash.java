package dev.floorplan.agent.observer;

import tla2sany.semantic.OpDeclNode;
import tlc2.tool.TLCState;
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

/**
 * A 64-bit hash that is the same for equal values, for the observer's own tables. TLC's fingerprint reads every character
 * of every field name; this one reads the number under which TLC has interned it, which is several times faster.
 */
final class Hash {
    private static final long INTEGER = 1L << 32;
    private static final long STRING = 2L << 32;
    private static final long FUNCTION = 3L << 32;
    private static final long SET = 4L << 32;
    private static final long MODEL_VALUE = 5L << 32;
    private static final long BOOLEAN = 6L << 32;

    private Hash() {}

    static long of(Value value) {
        if (value instanceof SharedRecords.Shared shared) {
            return shared.hash;
        } else if (value instanceof StringValue string) {
            return of(string.val);
        } else if (value instanceof IntValue integer) {
            return of(integer.val);
        } else if (value instanceof RecordValue record) {
            return ofRecord(record.names, record.values);
        } else if (value instanceof ModelValue model) {
            return MODEL_VALUE + model.val.getTok();
        } else if (value instanceof BoolValue bool) {
            return BOOLEAN + (bool.val ? 1 : 0);
        } else if (value instanceof TupleValue tuple) {
            long sum = FUNCTION;
            for (int i = 0; i < tuple.elems.length; i++) {
                sum += combine(of(i + 1), of(tuple.elems[i]));
            }
            return mix(sum);
        } else if (value instanceof SetEnumValue set) {
            set.normalize();
            long sum = SET;
            for (int i = 0; i < set.elems.size(); i++) {
                sum += mix(of(set.elems.elementAt(i)));
            }
            return mix(sum);
        } else if (value instanceof FcnRcdValue function) {
            long sum = FUNCTION;
            for (int i = 0; i < function.values.length; i++) {
                long key = function.intv == null ? of(function.domain[i]) : of(function.intv.low + i);
                sum += combine(key, of(function.values[i]));
            }
            return mix(sum);
        }
        return of(TlcValues.explicit(value));
    }

    static long ofRecord(UniqueString[] names, Value[] values) {
        long sum = FUNCTION;
        for (int i = 0; i < values.length; i++) {
            sum += combine(of(names[i]), of(values[i]));
        }
        return mix(sum);
    }

    static long of(TLCState state) {
        long hash = 0;
        for (OpDeclNode variable : state.getVars()) {
            hash = combine(hash, of((Value) state.lookup(variable.getName())));
        }
        return hash;
    }

    static long combine(long first, long second) {
        return mix(mix(first) + second);
    }

    private static long of(int integer) {
        return INTEGER + Integer.toUnsignedLong(integer);
    }

    private static long of(UniqueString string) {
        return STRING + string.getTok();
    }

    /** The finalizer of SplitMix64. */
    private static long mix(long bits) {
        long mixed = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }
}
