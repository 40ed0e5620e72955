package dev.floorplan.benchmarks.table;

import java.util.List;

/** Rows of the table that are measured together. */
@FunctionalInterface
public interface Section {
    List<Row> measure(Effort effort) throws Exception;
}
