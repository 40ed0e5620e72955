package dev.floorplan.ir;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A numbered clause of the standard.
 *
 * @param formerly the numbers that it had in earlier releases
 * @param owner the node or machine that it stands in
 * @param change the change that added or last edited it
 */
public record Clause(
        String number,
        String title,
        List<String> formerly,
        Sourcing sourcing,
        String sourceNote,
        List<Remark> remarks,
        @Nullable String owner,
        @Nullable String change,
        Location location) {

    /** Orders clause numbers as a table of contents does: 6.5.4.9, 6.5.4.9a, 6.5.4.10, 6.5.4.x1. */
    public static final Comparator<String> NUMBER_ORDER =
            Comparator.comparing(Clause::sortKey).thenComparing(Comparator.naturalOrder());

    public enum Sourcing {
        STANDARD,
        SECONDARY,
        INFERRED,
        UNSTATED
    }

    /** Pads each number with zeros. Every comparison pays for this, so it uses no regular expression. */
    private static String sortKey(String number) {
        StringBuilder key = new StringBuilder();
        int digits = 0;
        for (int i = 0; i <= number.length(); i++) {
            if (i < number.length() && Character.isDigit(number.charAt(i))) {
                digits++;
            } else {
                if (digits > 0) {
                    key.append("0".repeat(Math.max(0, 10 - digits))).append(number, i - digits, i);
                }
                key.append(number, i, Math.min(i + 1, number.length()));
                digits = 0;
            }
        }
        return key.toString();
    }
}
