package dev.floorplan.generator.java.template.node;

import java.util.List;
import org.jspecify.annotations.NullMarked;

/**
 * A clause of the standard.
 *
 * @param number such as {@code 4.2.1}. A later version of the spec may renumber the clause, so test it with
 *     {@link #hasNumber}.
 * @param title its heading
 */
@NullMarked
public record Clause(String number, String title) {
    /** The numbers that this clause had in earlier versions of the spec. Most have none. */
    public List<String> formerly() {
        return List.of();
    }

    /** Whether this is the clause's number, or one that it had in an earlier version of the spec. */
    public boolean hasNumber(String presentOrFormer) {
        return number.equals(presentOrFormer) || formerly().contains(presentOrFormer);
    }

    @Override
    public String toString() {
        return number + " " + title;
    }
}
