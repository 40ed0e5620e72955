package dev.floorplan.dsl.ide;

import dev.floorplan.dsl.format.Formatter;
import dev.floorplan.support.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;

/** The formatter's result as edits of single lines, which keep the caret and the file's line ends in place. */
final class Reformatting {
    private Reformatting() {}

    /** Nothing for a file with a syntax error. */
    static List<TextEdit> of(SourceFile file) {
        String[] old = file.text().split("\n", -1);
        String[] formatted = Formatter.format(file).text().split("\n", -1);
        List<TextEdit> edits = new ArrayList<>();
        // The formatter joins and splits no line: it only drops blank ones, and ends the last.
        int next = 0;
        for (int line = 0; line < old.length; line++) {
            Position start = new Position(line, 0);
            boolean isLast = line == old.length - 1;
            String wanted = formatted[Math.min(next, formatted.length - 1)];
            if (!isLast && old[line].isBlank() && (!wanted.isBlank() || next == formatted.length - 1)) {
                edits.add(new TextEdit(new Range(start, new Position(line + 1, 0)), ""));
                continue;
            }
            next++;
            String text = isLast && next < formatted.length ? wanted + "\n" : wanted;
            if (!text.equals(old[line])) {
                edits.add(new TextEdit(new Range(start, new Position(line, old[line].length())), text));
            }
        }
        return edits;
    }

    static List<TextEdit> of(SourceFile file, Range selection) {
        int first = selection.getStart().getLine();
        Position end = selection.getEnd();
        int last = end.getCharacter() == 0 && end.getLine() > first ? end.getLine() - 1 : end.getLine();
        return of(file).stream()
                .filter(edit -> edit.getRange().getStart().getLine() >= first
                        && edit.getRange().getStart().getLine() <= last)
                .toList();
    }
}
