package dev.floorplan.dsl.change;

import dev.floorplan.dsl.change.Splice.Rank;
import dev.floorplan.dsl.syntax.ClauseDecl;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;

/** Makes the splices of one edit in one file, laid out as the text around them is. */
final class Splicer {
    private static final String LEVEL = "  ";

    /** Text to put in. Its first line is not indented. */
    interface Insert {
        /** {@code mayEndInComment}: whether a line break follows. */
        List<Piece> at(String indent, boolean mayEndInComment);
    }

    private final WovenFile file;
    private final Margins margins;
    private final Touch touch;

    Splicer(WovenFile file, Touch touch) {
        this.file = file;
        this.margins = new Margins(file.text());
        this.touch = touch;
    }

    Insert glue(String text) {
        return (indent, mayEndInComment) -> List.of(Piece.glue(text.replaceAll("\n(?!\n)", "\n" + indent), touch));
    }

    /** Parts of a file with their comments, a line each unless they shared one. */
    Insert copy(WovenFile source, List<? extends EObject> parts) {
        Margins around = new Margins(source.text());
        return (indent, mayEndInComment) -> {
            List<Piece> pieces = new ArrayList<>();
            for (int i = 0; i < parts.size(); i++) {
                EObject part = parts.get(i);
                boolean isLast = i == parts.size() - 1;
                int start = around.startWithComments(part, "/");
                int end = isLast && !mayEndInComment ? Span.of(part).end() : around.endWithComment(part);
                pieces.addAll(copy(source, new Span(start, end), part).at(indent, false));
                if (!isLast) {
                    pieces.add(Piece.glue(
                            around.isBlankLine(around.nextLine(end)) ? "\n\n" + indent : "\n" + indent, touch));
                }
            }
            return pieces;
        };
    }

    /** A span whose lines are indented relative to the one on which {@code part} starts. */
    Insert copy(WovenFile source, Span span, EObject part) {
        Margins around = new Margins(source.text());
        int base = around.indent(Span.of(part).start()).length();
        return (indent, mayEndInComment) -> {
            List<Piece> pieces = new ArrayList<>();
            for (int start = span.start(); start < span.end(); start = around.nextLine(start)) {
                int from = start;
                if (start > span.start() && !around.isBlankLine(start)) {
                    pieces.add(Piece.glue(indent, touch));
                    from += Math.min(base, around.indent(start).length());
                }
                for (Piece piece : source.pieces(new Span(from, Math.min(span.end(), around.nextLine(start))))) {
                    pieces.add(touch.kind() == Touch.Kind.WORDING ? piece : piece.by(touch));
                }
            }
            return pieces;
        };
    }

    static Insert joined(Insert... inserts) {
        return (indent, mayEndInComment) -> {
            List<Piece> pieces = new ArrayList<>();
            for (int i = 0; i < inserts.length; i++) {
                pieces.addAll(inserts[i].at(indent, mayEndInComment && i == inserts.length - 1));
            }
            return pieces;
        };
    }

    static Insert indented(Insert inner) {
        return (indent, mayEndInComment) -> inner.at(indent + LEVEL, true);
    }

    Splice replace(Span span, Insert text) {
        return new Splice(span, Rank.AFTER, text.at(margins.indent(span.start()), margins.endsLine(span.end())), touch);
    }

    /** A declaration's {@code ///} comment is a part of it. */
    Splice replaceWithDoc(EObject element, Insert text) {
        return replace(
                new Span(
                        margins.startWithComments(element, "///"),
                        Span.of(element).end()),
                text);
    }

    /** With its comments and its lines, and without leaving two blank lines or a blank line at a brace. */
    Splice remove(EObject element) {
        Span span = Span.of(element);
        int start = margins.startWithComments(element, "/");
        if (!margins.startsLine(start) || !margins.endsLine(span.end())) {
            return replace(span, glue(""));
        }
        int from = margins.lineStart(start);
        int to = margins.nextLine(span.end());
        boolean followsGap = from == 0
                || margins.isBlankLine(margins.lineStart(from - 1))
                || file.text().startsWith("{\n", from - 2);
        return new Splice(
                new Span(from, followsGap && margins.isBlankLine(to) ? margins.nextLine(to) : to),
                Rank.AFTER,
                List.of(),
                touch);
    }

    Splice before(EObject anchor, Insert text) {
        int start = margins.startWithComments(anchor, "/");
        return margins.startsLine(start)
                ? lines(margins.lineStart(start), margins.indent(start), "", text, Rank.BEFORE)
                : inline(start, joined(text, glue(" ")), Rank.BEFORE);
    }

    /** {@code gap} is a line break for a blank line between them, or empty. */
    Splice after(EObject anchor, String gap, Insert text, Rank rank) {
        Span span = Span.of(anchor);
        return margins.endsLine(span.end())
                ? lines(margins.nextLine(span.end()), margins.indent(span.start()), gap, text, rank)
                : inline(span.end(), joined(glue(" "), text), rank);
    }

    Splice atEndOfFile(Insert text) {
        return lines(file.text().length(), "", "\n", text, Rank.BEFORE);
    }

    /** Before the closing bracket of a container. {@code separator} is what stands between its entries on one line. */
    Splice append(EObject container, String gap, String separator, Insert text) {
        List<ILeafNode> tokens = Parts.tokens(container);
        int index = tokens.size() - 1;
        while (!List.of("}", ")").contains(tokens.get(index).getText())) {
            index--;
        }
        int bracket = tokens.get(index).getOffset();
        ILeafNode last = tokens.get(index - 1);
        boolean isFirst = List.of("{", "(").contains(last.getText());
        boolean needsComma = tokens.get(index).getText().equals(")");
        if (margins.startsLine(bracket) && !needsComma) {
            return lines(
                    margins.lineStart(bracket), margins.indent(bracket) + LEVEL, isFirst ? "" : gap, text, Rank.END);
        }
        if (margins.endsLine(last.getTotalEndOffset()) && !needsComma) {
            // What is added after the last entry gets the next line, and this must come behind it.
            return inline(bracket, joined(text, glue(" ")), Rank.END);
        }
        String lead = isFirst ? (needsComma ? "" : " ") : last.getText().equals(",") ? " " : separator;
        return inline(last.getTotalEndOffset(), joined(glue(lead), text), Rank.END);
    }

    /** For a clause that was written without, so that it can hold another number of declarations. */
    List<Splice> braces(ClauseDecl clause) {
        EObject sole = clause.getDeclarations().get(0);
        int start = Span.of(sole).start();
        int headEnd = Parts.tokens(clause).stream()
                .mapToInt(ILeafNode::getTotalEndOffset)
                .filter(end -> end <= start)
                .max()
                .orElseThrow();
        return List.of(inline(headEnd, glue(" {"), Rank.INSIDE), after(clause, "", glue("}"), Rank.CLOSING_BRACE));
    }

    Splice inline(int offset, Insert text, Rank rank) {
        return new Splice(Span.at(offset), rank, text.at(margins.indent(offset), false), touch);
    }

    private Splice lines(int offset, String indent, String gap, Insert text, Rank rank) {
        boolean lacksBreak = offset > 0 && file.text().charAt(offset - 1) != '\n';
        List<Piece> pieces = new ArrayList<>(List.of(Piece.glue((lacksBreak ? "\n" : "") + gap + indent, touch)));
        pieces.addAll(text.at(indent, true));
        pieces.add(Piece.glue("\n", touch));
        return new Splice(Span.at(offset), rank, pieces, touch);
    }
}
