package dev.floorplan.agent.value;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;

/**
 * A compressed file of values that share their parts, as a run's many similar node states do. Each entry is a tag and
 * 32-bit integers, defines the next value, and refers to earlier ones by their numbers.
 */
public final class ValueFile {
    /** Followed by 0 or 1. */
    public static final int BOOLEAN = 0;

    public static final int INTEGER = 1;

    /** Followed by a length and UTF-8, as is {@link #MODEL_VALUE}. */
    public static final int TEXT = 2;

    public static final int MODEL_VALUE = 3;

    /** Followed by a count and the elements, as is {@link #SET}. */
    public static final int SEQUENCE = 4;

    public static final int SET = 5;

    /** Like a sequence whose first element is the sequence of the keys, and whose others are their values. */
    public static final int FUNCTION = 6;

    /** Defines nothing, but names a value as the file's next item. */
    public static final int ITEM = 7;

    private final DataInputStream in;
    private final List<TlaValue> values = new ArrayList<>();
    private final Map<Integer, Map<TlaValue, Integer>> positions = new HashMap<>();

    private ValueFile(DataInputStream in) {
        this.in = in;
    }

    /** Equal parts of different items are one object. */
    public static void read(Path file, Consumer<TlaValue> items) throws IOException {
        try (DataInputStream in = new DataInputStream(
                new BufferedInputStream(new GZIPInputStream(Files.newInputStream(file), 1 << 16), 1 << 16))) {
            ValueFile reader = new ValueFile(in);
            for (int tag = in.read(); tag >= 0; tag = in.read()) {
                if (tag == ITEM) {
                    items.accept(reader.values.get(in.readInt()));
                } else {
                    reader.values.add(reader.value(tag, in.readInt()));
                }
            }
        }
    }

    private TlaValue value(int tag, int number) throws IOException {
        return switch (tag) {
            case BOOLEAN -> new TlaValue.Bool(number != 0);
            case INTEGER -> new TlaValue.Int(number);
            case TEXT -> new TlaValue.Text(text(number));
            case MODEL_VALUE -> new TlaValue.ModelValue(text(number));
            case SEQUENCE -> new TlaValue.Sequence(parts(number));
            case SET -> new TlaValue.SetOf(new LinkedHashSet<>(parts(number)));
            case FUNCTION ->
                TlaValue.function(new SharedKeyMap(
                        positions.computeIfAbsent(in.readInt(), this::positionsIn), parts(number - 1)));
            default -> throw new IOException("a file of TLA+ values is damaged");
        };
    }

    private String text(int octets) throws IOException {
        return new String(in.readNBytes(octets), StandardCharsets.UTF_8);
    }

    private List<TlaValue> parts(int count) throws IOException {
        TlaValue[] parts = new TlaValue[count];
        for (int i = 0; i < count; i++) {
            parts[i] = values.get(in.readInt());
        }
        return List.of(parts);
    }

    private Map<TlaValue, Integer> positionsIn(int keys) {
        Map<TlaValue, Integer> found = new LinkedHashMap<>();
        values.get(keys).elements().forEach(key -> found.put(key, found.size()));
        return found;
    }
}
