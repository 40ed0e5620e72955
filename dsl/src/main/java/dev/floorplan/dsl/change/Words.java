package dev.floorplan.dsl.change;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Text as its tokens alone, so that comments, commas and spacing make no difference. */
final class Words {
    private static final Pattern TOKEN =
            Pattern.compile("//[^\n]*|/\\*(?s:.*?)\\*/|\"(?:[^\"\\\\\n]++|\\\\.)*+\"|\\w+|[^\\s,]");

    private Words() {}

    /** Each token follows a space, and one ends the whole, so that {@code contains} matches whole tokens. */
    static String of(String text) {
        return TOKEN.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(token -> !token.startsWith("//") && !token.startsWith("/*"))
                .collect(Collectors.joining(" ", " ", " "));
    }

    static String of(EObject element) {
        return of(source(element));
    }

    /** Those of its lines that say something. */
    static List<String> lines(EObject element) {
        return source(element)
                .lines()
                .map(Words::of)
                .filter(line -> line.chars().anyMatch(Character::isLetterOrDigit))
                .toList();
    }

    /** As written, from its first token to its last. */
    static String source(EObject element) {
        Span span = Span.of(element);
        return NodeModelUtils.getNode(element).getRootNode().getText().substring(span.start(), span.end());
    }

    /** A clause number or a label, which may have been written with spaces. */
    static String joined(String written) {
        return written.replaceAll("\\s", "");
    }
}
