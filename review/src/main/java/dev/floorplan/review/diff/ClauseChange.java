package dev.floorplan.review.diff;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one clause differs.
 *
 * @param number null for what stands outside any clause
 * @param notes what changed in its title, sourcing and repairs
 */
public record ClauseChange(@Nullable String number, String title, Edit edit, List<String> notes, List<Part> parts) {
    /**
     * One declaration of the clause.
     *
     * @param patch its lines, each after {@code +}, {@code -} or a space
     */
    public record Part(String subject, Edit edit, List<String> notes, List<String> patch) {}
}
