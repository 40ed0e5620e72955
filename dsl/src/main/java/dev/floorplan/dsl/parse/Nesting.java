package dev.floorplan.dsl.parse;

import dev.floorplan.dsl.syntax.Declaration;
import dev.floorplan.dsl.syntax.Edit;
import dev.floorplan.dsl.syntax.Expression;
import dev.floorplan.dsl.syntax.FloorFile;
import dev.floorplan.dsl.syntax.Statement;
import dev.floorplan.dsl.syntax.TypeSyntax;
import dev.floorplan.ir.Location;
import dev.floorplan.support.source.Diagnostic;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;

/** Bounds how deep a spec nests, so that nothing which walks it can run out of stack. */
final class Nesting {
    private static final int LIMIT = 100;
    private static final Pattern BRACKET_OR_HIDDEN = Pattern.compile(
            "[(\\[{}\\])]|\"(?:[^\"\\\\\n]++|\\\\.)*+(?:\"|(?<text>))|//[^\n]*|/\\*(?s:.*?)(?:\\*/|(?<comment>\\z))");

    private record Level(EObject element, int depth) {}

    private Nesting() {}

    static Diagnostic error(Location where) {
        return Diagnostic.error(where, "the spec nests more than " + LIMIT + " deep")
                .withHelp("name the parts with \"let\", functions or procedures");
    }

    /** Runs before the parser, which itself recurses for each bracket. */
    static @Nullable Diagnostic ofBrackets(String text, Lines lines) {
        Deque<Integer> open = openBrackets(text);
        return open.size() > LIMIT ? error(lines.locate(open.getFirst(), 1)) : null;
    }

    static int firstUnclosedTextOrComment(String text) {
        Matcher matcher = BRACKET_OR_HIDDEN.matcher(text);
        while (matcher.find()) {
            if (matcher.group("text") != null || matcher.group("comment") != null) {
                return matcher.start();
            }
        }
        return -1;
    }

    static int innermostOpenBracket(String text) {
        Deque<Integer> open = openBrackets(text);
        return open.isEmpty() ? -1 : open.getFirst();
    }

    static @Nullable Diagnostic ofTree(FloorFile root, Lines lines) {
        Deque<Level> pending = new ArrayDeque<>(List.of(new Level(root, 0)));
        while (!pending.isEmpty()) {
            Level level = pending.pop();
            if (level.depth() > LIMIT) {
                INode node = NodeModelUtils.getNode(level.element());
                return error(lines.locate(node.getTotalEndOffset() - 1, 1));
            }
            for (EObject child : level.element().eContents()) {
                boolean counts = child instanceof Expression
                        || child instanceof Statement
                        || child instanceof Declaration
                        || child instanceof Edit
                        || child instanceof TypeSyntax;
                pending.push(new Level(child, level.depth() + (counts ? 1 : 0)));
            }
        }
        return null;
    }

    /** The brackets that are open at the end of the text, or as soon as there are too many; innermost first. */
    private static Deque<Integer> openBrackets(String text) {
        Deque<Integer> open = new ArrayDeque<>();
        Matcher matcher = BRACKET_OR_HIDDEN.matcher(text);
        while (open.size() <= LIMIT && matcher.find()) {
            char first = text.charAt(matcher.start());
            if ("([{".indexOf(first) >= 0) {
                open.push(matcher.start());
            } else if (")]}".indexOf(first) >= 0) {
                open.poll();
            }
        }
        return open;
    }
}
