package dev.floorplan.dsl.change;

import dev.floorplan.dsl.parse.ParsedFile;
import dev.floorplan.dsl.parse.SpecParser;
import dev.floorplan.ir.Location;
import dev.floorplan.support.source.SourceFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** A file with the edits so far, parsed. Immutable. */
final class WovenFile {
    private final String name;
    private final List<Piece> pieces;
    private final int[] starts;
    private final String text;
    private final ParsedFile parsed;

    WovenFile(ParsedFile original) {
        // Not the source's text, in which what does not parse has not been blanked out.
        INode root = NodeModelUtils.getNode(original.root());
        this.name = original.lines().locate(0, 0).file();
        this.text = root == null ? "" : root.getRootNode().getText();
        this.pieces = List.of(new Piece(text, original.lines(), 0, null));
        this.starts = new int[] {0};
        this.parsed = original;
    }

    private WovenFile(WovenFile earlier, List<Piece> pieces) {
        this.name = earlier.name;
        this.pieces = pieces;
        this.text = pieces.stream().map(Piece::text).collect(Collectors.joining());
        this.starts = new int[pieces.size()];
        for (int i = 1; i < starts.length; i++) {
            starts[i] = starts[i - 1] + pieces.get(i - 1).text().length();
        }
        ParsedFile again = SpecParser.parse(new SourceFile(name, text, null), this::locate);
        this.parsed = again.withFaultsOf(earlier.parsed);
    }

    /** The splices do not overlap. */
    WovenFile with(List<Splice> splices) {
        List<Piece> next = new ArrayList<>();
        int done = 0;
        for (Splice splice : splices.stream().sorted(Splice.ORDER).toList()) {
            append(next, pieces(new Span(done, splice.span().start())));
            append(next, splice.pieces());
            // An empty piece marks where text was removed.
            next.add(Piece.glue("", splice.touch()));
            done = splice.span().end();
        }
        append(next, pieces(new Span(done, text.length())));
        return new WovenFile(this, next);
    }

    /** With a space where two words would otherwise become one. */
    private static void append(List<Piece> all, List<Piece> more) {
        int last = all.size() - 1;
        while (last >= 0 && all.get(last).text().isEmpty()) {
            last--;
        }
        String left = last < 0 ? " " : all.get(last).text();
        more.stream()
                .filter(piece -> !piece.text().isEmpty())
                .findFirst()
                .filter(first -> isWordPart(left.charAt(left.length() - 1))
                        && isWordPart(first.text().charAt(0)))
                .map(first -> first.touch() != null
                        ? first.touch()
                        : all.get(all.size() - 1).touch())
                .ifPresent(touch -> all.add(Piece.glue(" ", touch)));
        all.addAll(more);
    }

    private static boolean isWordPart(char character) {
        return Character.isLetterOrDigit(character) || character == '_';
    }

    String name() {
        return name;
    }

    String text() {
        return text;
    }

    String text(Span span) {
        return text.substring(span.start(), span.end());
    }

    ParsedFile parsed() {
        return parsed;
    }

    boolean isEdited() {
        return pieces.size() > 1;
    }

    Location locate(EObject element, String feature) {
        return locate(Span.of(element, feature));
    }

    Location locate(Span span) {
        return locate(span.start(), span.end() - span.start());
    }

    /** With the marks of removals at both ends. */
    List<Piece> pieces(Span span) {
        List<Piece> found = new ArrayList<>();
        for (int i = first(span.start()); i < pieces.size() && starts[i] <= span.end(); i++) {
            Piece piece = pieces.get(i);
            int from = Math.max(0, span.start() - starts[i]);
            int to = Math.min(piece.text().length(), span.end() - starts[i]);
            if (from < to || (piece.text().isEmpty() && starts[i] >= span.start())) {
                found.add(piece.slice(from, to));
            }
        }
        return found;
    }

    /** The edits that wrote or removed something inside a span. */
    Stream<Touch> touches(Span span) {
        return IntStream.range(first(span.start()), pieces.size())
                .takeWhile(i -> starts[i] < span.end())
                .filter(i -> span.overlaps(
                        new Span(starts[i], starts[i] + pieces.get(i).text().length())))
                .mapToObj(i -> pieces.get(i).touch())
                .filter(Objects::nonNull)
                .distinct();
    }

    Stream<Touch> touches() {
        return pieces.stream().map(Piece::touch).filter(Objects::nonNull).distinct();
    }

    /** The edit that wrote an element's first token. */
    Optional<Touch> author(EObject element) {
        return Optional.ofNullable(pieces.get(holding(Span.of(element).start())).touch());
    }

    boolean wroteEnd(Touch touch, EObject element) {
        int end = Span.of(element).end();
        return touches(new Span(end - 1, end)).anyMatch(touch::equals);
    }

    private Location locate(int offset, int length) {
        int index = holding(offset);
        return pieces.get(index).locate(offset - starts[index], length);
    }

    /** The last piece that starts at or before an offset, which is not empty unless the text ends there. */
    private int holding(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        int index = found >= 0 ? found : -found - 2;
        while (index + 1 < starts.length && starts[index + 1] <= offset) {
            index++;
        }
        return index;
    }

    private int first(int offset) {
        int index = holding(offset);
        while (index > 0 && starts[index] == offset) {
            index--;
        }
        return index;
    }
}
