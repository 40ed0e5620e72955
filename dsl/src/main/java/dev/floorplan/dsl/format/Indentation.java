package dev.floorplan.dsl.format;

import java.util.ArrayDeque;
import java.util.Deque;

/** Follows the brackets of a file, and says how deep each line stands. Depths count levels, not columns. */
final class Indentation {
    /**
     * @param depth that of the line with the closing bracket
     * @param holdsEntries true for a brace
     */
    private record Bracket(int depth, boolean holdsEntries) {}

    private static final Bracket FILE = new Bracket(-1, true);

    private final Deque<Bracket> open = new ArrayDeque<>();
    private int lineDepth;
    /** The depth of the line on which the current declaration or step began. */
    private int entryDepth;

    /** The depth of a line that starts with this token. */
    int of(Token first) {
        Bracket inner = open.isEmpty() ? FILE : open.element();
        if (first.is("}", ")", "]")) {
            return inner.depth();
        } else if (first.opensEntry() || !inner.holdsEntries()) {
            return inner.depth() + 1;
        }
        boolean continuesBlock = first.is("{") || (first.is("else") && first.standsIn("IfStmt"));
        return continuesBlock ? entryDepth : entryDepth + 1;
    }

    /** The depth of the entries in the innermost bracket. */
    int inside() {
        return open.isEmpty() ? 0 : open.element().depth() + 1;
    }

    void startLine(Token first) {
        lineDepth = of(first);
        if (first.opensEntry()) {
            entryDepth = lineDepth;
        }
    }

    void pass(Token token) {
        if (token.is("{")) {
            open.push(new Bracket(entryDepth, true));
        } else if (token.is("(", "[")) {
            open.push(new Bracket(lineDepth, false));
        } else if (token.is("}")) {
            entryDepth = open.pop().depth();
        } else if (token.is(")", "]")) {
            lineDepth = open.pop().depth();
        }
    }
}
