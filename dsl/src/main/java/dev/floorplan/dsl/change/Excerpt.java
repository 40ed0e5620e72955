package dev.floorplan.dsl.change;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** A part's text on its own. */
final class Excerpt {
    private static final int OPENING_LINES = 20;

    private Excerpt() {}

    /** As much as an editor can show in a small window. */
    static String opening(EObject part) {
        List<String> lines = lines(part);
        return lines.size() <= OPENING_LINES
                ? String.join("\n", lines)
                : String.join("\n", lines.subList(0, OPENING_LINES)) + "\n...";
    }

    /** Without the indentation of the line that it starts on. */
    static List<String> lines(EObject part) {
        return lines(part, Span.of(part));
    }

    /** Of a span that starts in the part. */
    static List<String> lines(EObject part, Span span) {
        String text = NodeModelUtils.getNode(part).getRootNode().getText();
        int base = new Margins(text).indent(Span.of(part).start()).length();
        List<String> lines = text.substring(span.start(), span.end()).lines().toList();
        return Stream.concat(
                        lines.stream().limit(1),
                        lines.stream()
                                .skip(1)
                                .map(line -> line.substring(Math.min(
                                        base,
                                        line.length() - line.stripLeading().length()))))
                .toList();
    }
}
