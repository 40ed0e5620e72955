package dev.floorplan.dsl.change;

import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** The lines, indentation and comments around the parts of a file. */
record Margins(String text) {
    private static final Pattern REST_OF_LINE = Pattern.compile("[ \t]*(?://.*)?", Pattern.DOTALL);

    int lineStart(int offset) {
        return text.lastIndexOf('\n', offset - 1) + 1;
    }

    int lineEnd(int offset) {
        int end = text.indexOf('\n', offset);
        return end < 0 ? text.length() : end;
    }

    int nextLine(int offset) {
        return Math.min(text.length(), lineEnd(offset) + 1);
    }

    /** That of the line which holds an offset. */
    String indent(int offset) {
        int start = lineStart(offset);
        int end = start;
        while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
            end++;
        }
        return text.substring(start, end);
    }

    boolean startsLine(int offset) {
        return lineStart(offset) + indent(offset).length() >= offset;
    }

    /** Whether at most a comment follows. */
    boolean endsLine(int offset) {
        return REST_OF_LINE.matcher(text).region(offset, lineEnd(offset)).matches();
    }

    boolean isBlankLine(int start) {
        return start < text.length() && text.substring(start, lineEnd(start)).isBlank();
    }

    /** Where the comments directly above an element begin, of those that start with {@code mark}. */
    int startWithComments(EObject element, String mark) {
        int first = -1;
        for (ILeafNode leaf : NodeModelUtils.findActualNodeFor(element).getLeafNodes()) {
            int offset = leaf.getTotalOffset();
            if (!leaf.isHidden()) {
                return first < 0 ? offset : first;
            } else if (leaf.getText().startsWith("/")) {
                first = !leaf.getText().startsWith(mark) || !startsLine(offset) ? -1 : first < 0 ? offset : first;
            } else if (leaf.getText().lines().count() > (lineStart(offset) == offset ? 1 : 2)
                    || (lineStart(offset) == offset && leaf.getText().contains("\n"))) {
                first = -1;
            }
        }
        return Span.of(element).start();
    }

    /** Where the comment after an element ends, or else the element. */
    int endWithComment(EObject element) {
        int end = Span.of(element).end();
        return endsLine(end)
                ? end + text.substring(end, lineEnd(end)).stripTrailing().length()
                : end;
    }
}
