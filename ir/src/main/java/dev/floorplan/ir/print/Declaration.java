package dev.floorplan.ir.print;

import dev.floorplan.ir.Handler;
import dev.floorplan.ir.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One declaration, printed. A routine over several messages is one declaration for each.
 *
 * @param keyword the word that starts it, such as {@code field} or {@code on}
 * @param owner the node or machine that it belongs to
 * @param name for a handler, its event
 * @param anonymous the lines again, with locals numbered instead of named, and with the types that decide a value
 * @param handler present for the keyword {@code on}, as is {@code node}
 */
public record Declaration(
        String keyword,
        @Nullable String owner,
        String name,
        @Nullable String clause,
        List<Line> lines,
        List<Line> anonymous,
        @Nullable Node node,
        @Nullable Handler handler) {

    /** Equal for two declarations that differ only in titles, labels, remarks, local names and idle steps. */
    public List<String> meaning() {
        return anonymous.stream()
                .filter(line -> !line.code().equals("stay") && !line.code().startsWith("skip \""))
                .map(line -> line.depth() + " " + line.code())
                .toList();
    }
}
