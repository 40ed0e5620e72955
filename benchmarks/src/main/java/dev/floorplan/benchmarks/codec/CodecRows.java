package dev.floorplan.benchmarks.codec;

import dev.floorplan.benchmarks.table.Cost;
import dev.floorplan.benchmarks.table.Costs;
import dev.floorplan.benchmarks.table.Effort;
import dev.floorplan.benchmarks.table.Row;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** The section of the table that times the codec and the view. */
public final class CodecRows {
    private static final String BY_HAND = "hand-written `ByteBuffer` code";

    private CodecRows() {}

    public static List<Row> measure(Effort effort) throws RunnerException {
        Costs costs = Costs.measure(CodecBenchmark.class, effort);
        Cost decode = costs.of("decodeGenerated");
        Cost encode = costs.of("encodeGenerated");
        Cost view = costs.of("viewGenerated");
        return List.of(
                Row.atMost("Decode a message to records", decode, BY_HAND, costs.of("decodeByHand"), 1.1),
                Row.faster("The same", decode, "Kaitai Struct", costs.of("decodeByKaitai"), 3),
                Row.atMost("Encode a message into a buffer", encode, BY_HAND, costs.of("encodeByHand"), 1.1),
                Row.allocatesNothing("The same", encode),
                Row.atMost("View: validate and read the numeric fields", view, BY_HAND, costs.of("viewByHand"), 1.1),
                Row.allocatesNothing("The same", view));
    }
}
