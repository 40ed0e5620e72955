package dev.floorplan.testkit.trace;

import dev.floorplan.agent.value.TlaValue;
import dev.floorplan.agent.value.ValueFile;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** Writes the content of a {@link ValueFile}. */
final class ValueWriter {
    private final DataOutputStream out;

    /** By the value itself for one without parts, else by its tag and the numbers of its parts. */
    private final Map<Object, Integer> numbers = new HashMap<>();

    private ValueWriter(DataOutputStream out) {
        this.out = out;
    }

    static byte[] write(Stream<TlaValue> items) throws IOException {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(content)))) {
            ValueWriter writer = new ValueWriter(out);
            for (Iterator<TlaValue> rest = items.iterator(); rest.hasNext(); ) {
                writer.entry(ValueFile.ITEM, writer.number(rest.next()));
            }
        }
        return content.toByteArray();
    }

    private int number(TlaValue value) throws IOException {
        if (value instanceof TlaValue.Mapping) {
            int keys = compound(ValueFile.SEQUENCE, List.of(), value.entries().keySet());
            return compound(ValueFile.FUNCTION, List.of(keys), value.entries().values());
        } else if (value instanceof TlaValue.Sequence || value instanceof TlaValue.SetOf) {
            return compound(
                    value instanceof TlaValue.SetOf ? ValueFile.SET : ValueFile.SEQUENCE, List.of(), value.elements());
        }
        Integer known = numbers.putIfAbsent(value, numbers.size());
        if (known != null) {
            return known;
        } else if (value instanceof TlaValue.Bool bool) {
            entry(ValueFile.BOOLEAN, bool.value() ? 1 : 0);
        } else if (value instanceof TlaValue.Int number) {
            entry(ValueFile.INTEGER, number.value());
        } else {
            boolean isText = value instanceof TlaValue.Text;
            byte[] octets = (isText ? value.asString() : value.toString()).getBytes(StandardCharsets.UTF_8);
            entry(isText ? ValueFile.TEXT : ValueFile.MODEL_VALUE, octets.length);
            out.write(octets);
        }
        return numbers.size() - 1;
    }

    private int compound(int tag, List<Integer> first, Collection<TlaValue> rest) throws IOException {
        List<Integer> parts = new ArrayList<>(first);
        for (TlaValue part : rest) {
            parts.add(number(part));
        }
        Integer known = numbers.putIfAbsent(List.of(tag, parts), numbers.size());
        if (known != null) {
            return known;
        }
        entry(tag, parts.size());
        for (int part : parts) {
            out.writeInt(part);
        }
        return numbers.size() - 1;
    }

    private void entry(int tag, int number) throws IOException {
        out.write(tag);
        out.writeInt(number);
    }
}
