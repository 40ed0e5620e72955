package dev.floorplan.generator.java.template.node;

import org.jspecify.annotations.NullMarked;

/**
 * A clause of the standard.
 *
 * @param number such as {@code 4.2.1}
 * @param title its heading
 */
@NullMarked
public record Clause(String number, String title) {
    @Override
    public String toString() {
        return number + " " + title;
    }
}
