package dev.floorplan.agent.observer;

import dev.floorplan.agent.value.ValueFile;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import tlc2.value.impl.BoolValue;
import tlc2.value.impl.FcnRcdValue;
import tlc2.value.impl.IntValue;
import tlc2.value.impl.ModelValue;
import tlc2.value.impl.RecordValue;
import tlc2.value.impl.SetEnumValue;
import tlc2.value.impl.StringValue;
import tlc2.value.impl.TupleValue;
import tlc2.value.impl.Value;

/** Writes TLC's values as a {@link ValueFile}. Not thread-safe. */
final class ValueWriter implements AutoCloseable {
    private static final int BUFFER = 1 << 16;

    private final OutputStream out;
    private final Map<Key, Integer> numbers = new HashMap<>();

    ValueWriter(Path file) throws IOException {
        OutputStream zipped = new GZIPOutputStream(Files.newOutputStream(file), BUFFER) {
            {
                def.setLevel(Deflater.BEST_SPEED);
            }
        };
        out = new BufferedOutputStream(zipped, BUFFER);
    }

    void add(Value item) throws IOException {
        write(ValueFile.ITEM, numberOf(item));
    }

    @Override
    public void close() throws IOException {
        out.close();
    }

    private int numberOf(Value value) throws IOException {
        Key key = Key.of(value);
        Integer number = numbers.get(key);
        if (number == null) {
            define(value);
            number = numbers.size();
            numbers.put(key, number);
        }
        return number;
    }

    private void define(Value value) throws IOException {
        if (value instanceof BoolValue bool) {
            write(ValueFile.BOOLEAN, bool.val ? 1 : 0);
        } else if (value instanceof IntValue integer) {
            write(ValueFile.INTEGER, integer.val);
        } else if (value instanceof StringValue string) {
            text(ValueFile.TEXT, string.val.toString());
        } else if (value instanceof ModelValue model) {
            text(ValueFile.MODEL_VALUE, model.val.toString());
        } else if (value instanceof TupleValue || value instanceof SetEnumValue) {
            parts(value instanceof TupleValue ? ValueFile.SEQUENCE : ValueFile.SET, TlcValues.parts(value));
        } else if (value instanceof RecordValue record) {
            record.normalize();
            Value[] names = new Value[record.names.length];
            Arrays.setAll(names, i -> new StringValue(record.names[i]));
            function(names, record.values);
        } else if (value instanceof FcnRcdValue function) {
            function.normalize();
            Value[] keys = new Value[function.values.length];
            Arrays.setAll(keys, i -> function.intv == null ? function.domain[i] : IntValue.gen(function.intv.low + i));
            function(keys, function.values);
        } else {
            define(TlcValues.explicit(value));
        }
    }

    private void function(Value[] keys, Value[] values) throws IOException {
        List<Value> parts = new ArrayList<>(Arrays.asList(values));
        if (keys.length > 0) {
            parts.add(0, new TupleValue(keys));
        }
        parts(keys.length > 0 ? ValueFile.FUNCTION : ValueFile.SEQUENCE, parts);
    }

    private void parts(int tag, List<Value> parts) throws IOException {
        int[] integers = new int[1 + parts.size()];
        integers[0] = parts.size();
        for (int i = 0; i < parts.size(); i++) {
            integers[1 + i] = numberOf(parts.get(i));
        }
        write(tag, integers);
    }

    private void text(int tag, String text) throws IOException {
        byte[] octets = text.getBytes(StandardCharsets.UTF_8);
        write(tag, octets.length);
        out.write(octets);
    }

    private void write(int tag, int... integers) throws IOException {
        ByteBuffer entry =
                ByteBuffer.allocate(1 + Integer.BYTES * integers.length).put((byte) tag);
        for (int integer : integers) {
            entry.putInt(integer);
        }
        out.write(entry.array());
    }
}
