package dev.floorplan.dsl.format;

import dev.floorplan.dsl.parse.ParsedFile;
import dev.floorplan.dsl.parse.SpecParser;
import dev.floorplan.support.source.Diagnostic;
import dev.floorplan.support.source.SourceFile;
import java.util.List;

/** Sets indentation and spacing. Tokens, comments and line breaks stay as the author wrote them. */
public final class Formatter {
    private static final String INDENT = "  ";

    /** With syntax errors, {@code text} is the source as it was. */
    public record Result(String text, List<Diagnostic> errors) {}

    private Formatter() {}

    public static Result format(SourceFile source) {
        ParsedFile parsed = SpecParser.parse(source);
        if (!parsed.errors().isEmpty()) {
            return new Result(source.text(), parsed.errors());
        }
        List<Token> tokens = Token.of(parsed.root());
        String text = layOut(tokens);
        if (!text.equals(source.text())) {
            List<Token> after = Token.of(
                    SpecParser.parse(SourceFile.of(source.name(), text)).root());
            if (!words(after).equals(words(tokens))) {
                throw new IllegalStateException("formatting would change the meaning of " + source.name());
            }
        }
        return new Result(text, List.of());
    }

    private static String layOut(List<Token> tokens) {
        StringBuilder out = new StringBuilder();
        Indentation indentation = new Indentation();
        int nextCode = 0;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            while (nextCode < i
                    || (nextCode < tokens.size() && tokens.get(nextCode).isComment())) {
                nextCode++;
            }
            if (i == 0 || token.breaksBefore() > 0) {
                // A comment stands where the code that it introduces does, or else among the entries before it.
                boolean closes =
                        nextCode == tokens.size() || tokens.get(nextCode).is("}", ")", "]");
                int depth = token.isComment() && closes ? indentation.inside() : indentation.of(tokens.get(nextCode));
                if (!token.isComment() || !closes) {
                    indentation.startLine(tokens.get(nextCode));
                }
                out.append("\n".repeat(i == 0 ? 0 : Math.min(2, token.breaksBefore())));
                out.append(INDENT.repeat(depth));
            } else if (Spacing.between(tokens.get(i - 1), token)) {
                out.append(' ');
            }
            out.append(token.text());
            indentation.pass(token);
        }
        return tokens.isEmpty() ? "" : out.append('\n').toString();
    }

    private static List<String> words(List<Token> tokens) {
        return tokens.stream().map(Token::text).toList();
    }
}
