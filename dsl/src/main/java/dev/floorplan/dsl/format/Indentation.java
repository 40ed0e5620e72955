package dev.floorplan.dsl.format;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Follows the brackets of a file, and says how deep each line stands. Depths count levels, not columns. */
final class Indentation {
    /**
     * @param depth that of the line with the closing bracket
     * @param holdsEntries true for a brace, and for the word before the steps of an edit
     */
    private record Bracket(int depth, boolean holdsEntries) {}

    private static final Bracket FILE = new Bracket(-1, true);

    private final Deque<Bracket> open = new ArrayDeque<>();
    private final NavigableMap<Integer, Integer> depthByOffset = new TreeMap<>();
    private int lineDepth;
    /** The depth of the line on which the current declaration or step began. */
    private int entryDepth;

    /** The depth of a line that starts with this token. */
    int of(Token first) {
        Bracket inner = open.isEmpty() ? FILE : open.element();
        if (first.is("}", ")", "]")) {
            return inner.depth();
        } else if (first.operandOffset().isPresent()) {
            int operandDepth = requireNonNull(
                            depthByOffset.floorEntry(first.operandOffset().getAsInt()))
                    .getValue();
            return Math.max(operandDepth, inner.depth()) + 1;
        } else if (first.role() == Token.Role.ENTRY || !inner.holdsEntries()) {
            return inner.depth() + 1;
        }
        boolean continuesBlock =
                first.is("{") || (first.is("else", "as") && first.standsIn("IfStmt", "Statement", "RepairDecl"));
        return continuesBlock ? entryDepth : entryDepth + 1;
    }

    /** The depth of the entries in the innermost bracket. */
    int inside() {
        return open.isEmpty() ? 0 : open.element().depth() + 1;
    }

    void startLine(Token first) {
        lineDepth = of(first);
        depthByOffset.put(first.node().getOffset(), lineDepth);
        if (first.role() != Token.Role.OTHER) {
            entryDepth = lineDepth;
        }
    }

    void pass(Token token) {
        if (token.is("{") || token.opensSteps()) {
            open.push(new Bracket(entryDepth, true));
        } else if (token.is("(", "[")) {
            open.push(new Bracket(lineDepth, false));
        } else if (token.is("}")) {
            entryDepth = open.pop().depth();
        } else if (token.is(")", "]")) {
            lineDepth = open.pop().depth();
        }
        if (token.closesSteps()) {
            open.pop();
        }
    }
}
