package tlc2.module;

import dev.floorplan.agent.value.TlaValue;
import dev.floorplan.agent.value.ValueFile;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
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
 * Hands recorded traces to TLC as values, which is far quicker than having it parse them as TLA+. TLC finds this class
 * by the name of the module that it overrides.
 */
public final class FloorplanTraces {
    private final IdentityHashMap<TlaValue, Value> converted = new IdentityHashMap<>();
    private final Value none;

    private FloorplanTraces(Value none) {
        this.none = none;
    }

    /** The values of a {@link ValueFile}, as a sequence. The path is given as the hexadecimal digits of its URI. */
    public static Value Fp_Load(StringValue path, ModelValue none) throws IOException {
        String uri = new String(HexFormat.of().parseHex(path.val.toString()), StandardCharsets.UTF_8);
        List<TlaValue> traces = new ArrayList<>();
        ValueFile.read(Path.of(URI.create(uri)), traces::add);
        return new FloorplanTraces(none).convert(new TlaValue.Sequence(traces));
    }

    private Value convert(TlaValue value) {
        Value known = converted.get(value);
        if (known == null) {
            known = build(value);
            known.normalize();
            converted.put(value, known);
        }
        return known;
    }

    private Value build(TlaValue value) {
        if (value instanceof TlaValue.Bool bool) {
            return bool.value() ? BoolValue.ValTrue : BoolValue.ValFalse;
        } else if (value instanceof TlaValue.Int number) {
            return IntValue.gen(number.value());
        } else if (value instanceof TlaValue.Text text) {
            return new StringValue(text.value());
        } else if (value instanceof TlaValue.Sequence) {
            return new TupleValue(convert(value.elements()));
        } else if (value instanceof TlaValue.SetOf) {
            return new SetEnumValue(convert(value.elements()), false);
        } else if (value.isNone()) {
            return none;
        }
        Set<TlaValue> keys = value.entries().keySet();
        Value[] values = convert(value.entries().values());
        if (!(keys.iterator().next() instanceof TlaValue.Text)) {
            return new FcnRcdValue(convert(keys), values, false);
        }
        UniqueString[] names =
                Stream.of(convert(keys)).map(key -> ((StringValue) key).val).toArray(UniqueString[]::new);
        return new RecordValue(names, values, false);
    }

    private Value[] convert(Collection<TlaValue> values) {
        return values.stream().map(this::convert).toArray(Value[]::new);
    }
}
