package dev.floorplan.dsl.ide;

import dev.floorplan.ir.Location;
import java.io.File;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.LineAndColumn;

/** Translates between the protocol's URIs and ranges and the front end's file names and locations. */
final class Places {
    /** Editors differ in how they escape a path, and some compare URIs as text. */
    private final Map<String, String> spellings = new ConcurrentHashMap<>();

    /** An absolute path, or the URI itself if it has none. */
    static String nameOf(String uri) {
        try {
            return uri.startsWith("file:")
                    ? Path.of(URI.create(URI.create(uri.replace(" ", "%20")).toASCIIString()))
                            .normalize()
                            .toString()
                    : uri;
        } catch (IllegalArgumentException | FileSystemNotFoundException e) {
            return uri;
        }
    }

    void remember(String uri) {
        spellings.put(nameOf(uri), uri);
    }

    /** Empty for a file that the editor cannot open, such as one inside a jar. */
    Optional<String> uriOf(String name) {
        return Optional.ofNullable(spellings.get(name))
                .or(() -> Optional.of(name)
                        .filter(path -> new File(path).isAbsolute())
                        .map(path -> Path.of(path).toUri().toString()));
    }

    Optional<org.eclipse.lsp4j.Location> locate(Location location) {
        return uriOf(location.file()).map(uri -> new org.eclipse.lsp4j.Location(uri, range(location)));
    }

    static Range range(Location location) {
        int line = location.line() - 1;
        int start = location.column() - 1;
        return new Range(new Position(line, start), new Position(line, start + location.length()));
    }

    static Range range(INode node) {
        return new Range(position(node, node.getOffset()), position(node, node.getEndOffset()));
    }

    /** The caret counts as in a span when it stands at either end. */
    static boolean holds(Location span, String file, Position caret) {
        return span.file().equals(file) && holds(range(span), caret);
    }

    static boolean holds(Range range, Position caret) {
        return !isBefore(caret, range.getStart()) && !isBefore(range.getEnd(), caret);
    }

    static boolean isBefore(Position first, Position second) {
        return first.getLine() == second.getLine()
                ? first.getCharacter() < second.getCharacter()
                : first.getLine() < second.getLine();
    }

    /** The offset of a position, which may lie past the end of its line or of the text. */
    static int offset(String text, Position position) {
        int start = 0;
        for (int line = 0; line < position.getLine(); line++) {
            start = text.indexOf('\n', start) + 1;
            if (start == 0) {
                return text.length();
            }
        }
        int end = text.indexOf('\n', start);
        return start + Math.min(position.getCharacter(), (end < 0 ? text.length() : end) - start);
    }

    private static Position position(INode node, int offset) {
        LineAndColumn place = NodeModelUtils.getLineAndColumn(node, offset);
        return new Position(place.getLine() - 1, place.getColumn() - 1);
    }
}
