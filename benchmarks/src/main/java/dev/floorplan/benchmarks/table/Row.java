package dev.floorplan.benchmarks.table;

import java.util.List;

/**
 * One line of the table.
 *
 * @param measured what the work costs
 * @param against what it is compared with, and what that costs
 * @param verdict "met", "missed", or empty if there is no target
 */
public record Row(String work, String measured, String against, String result, String target, String verdict) {
    /** The runner allocates a little itself, which is spread over millions of operations. */
    private static final double NOTHING = 0.5;

    /** The work may take at most {@code limit} times as long as the rival. */
    public static Row atMost(String work, Cost cost, String rival, Cost rivalCost, double limit) {
        return ratio(work, cost.toString(), rival + ": " + rivalCost, cost.nanos() / rivalCost.nanos(), limit);
    }

    public static Row ratio(String work, String measured, String against, double ratio, double limit) {
        return new Row(
                work,
                measured,
                against,
                Units.number(ratio) + " times",
                "at most " + Units.number(limit),
                verdict(ratio <= limit));
    }

    /** A comparison that has no target. */
    public static Row beside(String work, Cost cost, String rival, Cost rivalCost) {
        return beside(work, cost.toString(), rival + ": " + rivalCost, cost.nanos() / rivalCost.nanos());
    }

    public static Row beside(String work, String measured, String against, double ratio) {
        return new Row(work, measured, against, Units.number(ratio) + " times", "", "");
    }

    /** The work must be at least {@code factor} times faster than the rival. */
    public static Row faster(String work, Cost cost, String rival, Cost rivalCost, double factor) {
        double ratio = rivalCost.nanos() / cost.nanos();
        return new Row(
                work,
                cost.toString(),
                rival + ": " + rivalCost,
                Units.number(ratio) + " times faster",
                "at least " + Units.number(factor),
                verdict(ratio >= factor));
    }

    public static Row allocatesNothing(String work, Cost cost) {
        return new Row(work, cost.toString(), "", Units.size(cost.bytes()), "0 B", verdict(cost.bytes() < NOTHING));
    }

    public static String verdict(boolean met) {
        return met ? "met" : "missed";
    }

    public static String markdown(List<Row> rows) {
        StringBuilder table = new StringBuilder("| Work | Measured | Against | Result | Target | |\n");
        table.append("|---|---|---|---|---|---|\n");
        for (Row row : rows) {
            List<String> cells = List.of(row.work, row.measured, row.against, row.result, row.target, row.verdict);
            table.append("| ").append(String.join(" | ", cells)).append(" |\n");
        }
        return table.toString();
    }
}
