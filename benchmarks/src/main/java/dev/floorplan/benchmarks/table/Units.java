package dev.floorplan.benchmarks.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Writes figures to three significant digits, in any locale. */
public final class Units {
    private Units() {}

    public static String time(double nanos) {
        return scaled(nanos, "ns", "us", "ms", "s");
    }

    /** A kilobyte is 1,000 bytes. */
    public static String size(double bytes) {
        long whole = Math.round(bytes);
        return whole < 10_000 ? count(whole) + " B" : scaled(bytes, "B", "KB", "MB", "GB");
    }

    public static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    public static String number(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String scaled(double value, String... units) {
        int unit = 0;
        double scaled = value;
        while (scaled >= 999.5 && unit < units.length - 1) {
            scaled /= 1000;
            unit++;
        }
        return number(scaled) + " " + units[unit];
    }
}
