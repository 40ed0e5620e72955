package dev.floorplan.benchmarks.node;

import dev.floorplan.benchmarks.table.Cost;
import dev.floorplan.benchmarks.table.Costs;
import dev.floorplan.benchmarks.table.Effort;
import dev.floorplan.benchmarks.table.Row;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** The sections of the table that time nodes. */
public final class NodeRows {
    private NodeRows() {}

    public static List<Row> cycle(Effort effort) throws RunnerException {
        Costs costs = Costs.measure(CycleBenchmark.class, effort);
        Cost generated = costs.of("generated");
        return List.of(
                Row.atMost(
                        "A client's request, grant, release and idle cycle",
                        generated,
                        "a hand-written `switch`",
                        costs.of("handWritten"),
                        1.25),
                Row.faster("The same", generated, "stateless4j", costs.of("library"), 5),
                Row.beside(
                        "The same, with all four events compiled as one",
                        costs.of("generatedFused"),
                        "the `switch`",
                        costs.of("handWrittenFused")));
    }

    public static List<Row> scale(Effort effort) throws RunnerException {
        Costs costs = Costs.measure(ScaleBenchmark.class, effort);
        return List.of(
                Row.atMost(
                        "A grant and its release in a call of 2,000 clients",
                        costs.of("grant 2000"),
                        "a call of 200",
                        costs.of("grant 200"),
                        12),
                Row.atMost(
                        "A queue position request in a call of 2,000, with " + ScaleBenchmark.QUEUED + " queued",
                        costs.of("position 2000"),
                        "a call of 200",
                        costs.of("position 200"),
                        1.5));
    }
}
