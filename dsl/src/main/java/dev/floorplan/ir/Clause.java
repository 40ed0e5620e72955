package dev.floorplan.ir;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A numbered clause of the standard.
 *
 * @param owner the node or machine that it stands in
 * @param change the change that added or last replaced it
 */
public record Clause(
        String number,
        String title,
        Sourcing sourcing,
        String sourceNote,
        List<Remark> remarks,
        @Nullable String owner,
        @Nullable String change,
        Location location) {

    /** Orders clause numbers as a table of contents does: 6.5.4.9, 6.5.4.9a, 6.5.4.10, 6.5.4.x1. */
    public static final Comparator<String> NUMBER_ORDER =
            Comparator.comparing(Clause::sortKey).thenComparing(Comparator.naturalOrder());

    private static final Pattern DIGITS = Pattern.compile("[0-9]+");

    public enum Sourcing {
        STANDARD,
        SECONDARY,
        INFERRED,
        UNSTATED
    }

    private static String sortKey(String number) {
        return DIGITS.matcher(number)
                .replaceAll(digits -> "0".repeat(Math.max(0, 10 - digits.group().length())) + digits.group());
    }
}
