package dev.floorplan.agent.observer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tlc2.value.impl.IntValue;
import tlc2.value.impl.StringValue;
import tlc2.value.impl.Value;

/** What TLC has computed, so that it need not again; and the tally of the steps among it. */
final class Steps {
    /** A generous guess at what one remembered value keeps alive. */
    private static final long OCTETS_PER_VALUE = 3_000;

    private final long capacity = Runtime.getRuntime().maxMemory() / OCTETS_PER_VALUE;
    private final SharedRecords records = new SharedRecords();
    private final Map<Key, Value> values = new ConcurrentHashMap<>();

    private final Set<String> branches = new HashSet<>();
    private final Set<Key> exported = new HashSet<>();
    private @Nullable ValueWriter export;
    private long computed;

    synchronized void exportTo(Path file) throws IOException {
        export = new ValueWriter(file);
    }

    @Nullable
    Value known(Key key) {
        return values.get(key);
    }

    Value share(Value value) {
        return records.share(value);
    }

    /** {@code value} and the parts of the key must come from {@link #share}. */
    void remember(Key key, Value value) {
        if (values.size() > capacity) {
            values.clear();
            records.clear();
        }
        values.put(key, value);
    }

    /** A step is exported before any other worker can build on it, which keeps the file in a replayable order. */
    synchronized void remember(Step step) {
        Key key = step.key();
        if (export == null ? !values.containsKey(key) : exported.add(key)) {
            computed++;
            for (Value branch : TlcValues.parts(TlcValues.field(step.result(), "branches"))) {
                branches.add(((StringValue) branch).val.toString());
            }
            export(step);
        }
        remember(key, step.result());
    }

    /** Ends the export, and adds the totals to what is reported. */
    synchronized void finish(Map<String, Value> observed) throws IOException {
        observed.put("steps", IntValue.gen((int) Math.min(computed, Integer.MAX_VALUE)));
        observed.put("branches", TlcValues.strings(new TreeSet<>(branches)));
        if (export != null) {
            export.close();
            export = null;
        }
    }

    private void export(Step step) {
        try {
            if (export != null) {
                export.add(step.toValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
