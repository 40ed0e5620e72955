package dev.floorplan.ir.print;

import dev.floorplan.ir.Remark;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One line of a printed declaration.
 *
 * @param step the full label of the step that it belongs to: its own, or else that of the nearest enclosing one
 * @param labelled whether the label is its own
 * @param title what the standard calls the thing declared, or empty
 */
public record Line(
        int depth, @Nullable String step, boolean labelled, String code, String title, List<Remark> remarks) {
    static Line of(int depth, String code) {
        return titled(depth, code, "");
    }

    static Line titled(int depth, String code, String title) {
        return new Line(depth, null, false, code, title, List.of());
    }

    /** The line with its indentation, label and title, but without its remarks. */
    public String text() {
        String label = labelled && step != null ? step.substring(step.lastIndexOf('.') + 1) + ". " : "";
        return "  ".repeat(depth) + label + code + (title.isEmpty() ? "" : " " + ExprPrinter.quote(title));
    }
}
