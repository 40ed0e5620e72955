package dev.floorplan.generator.tla;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Lays a {@link Doc} out in lines. Only a line that holds nothing but one overlong token is wider than the limit. */
final class Printer {
    static final int WIDTH = 120;

    private static final int INDENT = 2;
    /** Deeper nesting is not indented any further, so that room is left for the text. */
    private static final int DEEPEST = 72;
    /** A bulleted list starts no later than this, so that its items need not pass {@link #DEEPEST}. */
    private static final int LAST_BULLET = 60;

    private static final int BULLET_WIDTH = 3;
    private static final String COMMENT = "\\*";

    /** @param floor the first column right of the enclosing bullet: a token left of it would end the item */
    private record Task(Doc doc, int indent, int floor, boolean flat) {}

    private final Deque<Task> tasks = new ArrayDeque<>();
    private final StringBuilder done = new StringBuilder();
    private final StringBuilder line = new StringBuilder();
    private boolean inComment;

    private Printer() {}

    /** A loop, since a document may be deeper than the stack. */
    static String print(Doc doc) {
        Printer printer = new Printer();
        printer.tasks.push(new Task(doc, 0, 0, false));
        while (!printer.tasks.isEmpty()) {
            printer.take(printer.tasks.pop());
        }
        return printer.done + printer.line.toString();
    }

    private void take(Task task) {
        Doc doc = task.doc();
        switch (doc.kind) {
            case TEXT -> token(doc.text, task);
            case BREAK -> {
                if (task.flat()) {
                    line.append(doc.text);
                } else {
                    newLine(task.indent());
                }
            }
            case COMMENT -> comment(doc.text, task);
            case SEQUENCE -> push(doc.parts, task.indent(), task.floor(), task.flat());
            case NEST -> push(doc.parts, task.indent() + INDENT, task.floor(), task.flat());
            case ALIGN -> push(doc.parts, line.length(), task.floor(), task.flat());
            case ITEM -> push(doc.parts, line.length(), line.length(), false);
            case GROUP -> push(doc.parts, task.indent(), task.floor(), task.flat() || fits(doc));
            case BULLETS -> {
                boolean flat = task.flat() || fits(doc);
                boolean room = line.length() <= LAST_BULLET && line.length() + BULLET_WIDTH + doc.widest <= WIDTH;
                push(List.of(doc.parts.get(flat || !room ? 0 : 1)), line.length(), task.floor(), flat);
            }
        }
    }

    private void push(List<Doc> parts, int indent, int floor, boolean flat) {
        for (int i = parts.size() - 1; i >= 0; i--) {
            tasks.push(new Task(parts.get(i), Math.min(indent, DEEPEST), floor, flat));
        }
    }

    /** Whether it fits on this line, with what must follow it there. */
    private boolean fits(Doc doc) {
        int left = WIDTH - line.length() - doc.width;
        for (Task next : tasks) {
            left -= next.doc().lead;
            if (left < 0 || next.doc().breaks) {
                break;
            }
        }
        return left >= 0 && !inComment;
    }

    /** TLA+ allows a new line between any two tokens, which is the last resort. */
    private void token(String token, Task task) {
        if (token.isBlank()) {
            line.append(token);
            return;
        }
        if (inComment || line.length() + token.stripTrailing().length() > WIDTH) {
            moveTo(Math.max(
                    task.floor(), Math.min(task.indent(), WIDTH - token.strip().length())));
            line.append(token.stripLeading());
        } else {
            line.append(token);
        }
    }

    private void comment(String words, Task task) {
        if (inComment || line.length() > DEEPEST) {
            moveTo(task.indent());
        }
        int margin = line.length();
        line.append(COMMENT);
        // The checker reads a comment line that starts with "@" as a tag, so such a word keeps to the one before.
        for (String word : words.split(" (?!@)", -1)) {
            int width = 1 + word.length();
            if (line.length() + width > WIDTH) {
                if (line.length() == margin + COMMENT.length()) {
                    line.setLength(margin);
                }
                moveTo(Math.max(0, Math.min(margin, WIDTH - COMMENT.length() - width)));
                line.append(COMMENT);
            }
            line.append(' ').append(word);
        }
        inComment = true;
    }

    /** Starts a new line, unless this one is still blank. */
    private void moveTo(int column) {
        if (line.toString().isBlank()) {
            line.setLength(0);
            line.append(" ".repeat(column));
        } else {
            newLine(column);
        }
    }

    private void newLine(int indent) {
        done.append(line.toString().stripTrailing()).append('\n');
        line.setLength(0);
        line.append(" ".repeat(indent));
        inComment = false;
    }
}
