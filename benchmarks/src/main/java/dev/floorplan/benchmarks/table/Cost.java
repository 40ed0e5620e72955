package dev.floorplan.benchmarks.table;

/** The time that one operation takes, and the bytes that it allocates. */
public record Cost(double nanos, double bytes) {
    @Override
    public String toString() {
        return Units.time(nanos) + ", " + Units.size(bytes);
    }
}
