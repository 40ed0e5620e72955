package dev.floorplan.dsl.parse;

import dev.floorplan.dsl.SyntaxMessages;
import dev.floorplan.ir.Location;
import dev.floorplan.support.source.Diagnostic;
import dev.floorplan.support.source.Spelling;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Words a syntax error and guesses the fix from the text around it. */
final class SyntaxErrors {
    private static final Pattern TOKEN =
            Pattern.compile("\\w{1,40}|\"(?:[^\"\\\\\n]|\\\\.)*+\"|&&|\\|\\||[=!<>+-]=|\\?[?.]|/\\*|.", Pattern.DOTALL);
    private static final Pattern LAST_WORD = Pattern.compile("(\\w+)\\s*$");
    private static final Pattern ADD_TO = Pattern.compile("add to \\w+\\s*\\{\\s*$");
    private static final Map<String, String> HABITS = Map.of(
            ";", "steps and members need no \";\"",
            "&&", "write \"and\"",
            "||", "write \"or\"",
            "!", "write \"not\"",
            "'", "text stands in double quotes",
            "#", "a comment starts with \"//\"",
            "_", "a name starts with a letter");

    private final String text;
    private final Lines lines;
    private final Set<String> keywords;

    SyntaxErrors(String text, Lines lines, Set<String> keywords) {
        this.text = text;
        this.lines = lines;
        this.keywords = keywords;
    }

    Diagnostic explain(SyntaxMessages.Fault fault) {
        int offset = fault.offset();
        Matcher matcher = TOKEN.matcher(text).region(Math.min(offset, text.length()), text.length());
        if (!matcher.lookingAt()) {
            return endsEarly(fault);
        }
        String token = matcher.group();
        Location where = lines.locate(offset, token.length());
        int character = token.codePointAt(0);
        if (token.equals("\"")) {
            return Diagnostic.error(where, "this text has no closing quote on its line")
                    .withHelp(
                            "end it with a straight \"; adjacent strings are joined, so a long reason can span lines");
        } else if (token.equals("/*")) {
            return Diagnostic.error(where, "this comment is never closed").withHelp("end it with \"*/\"");
        } else if ("\u201C\u201D\u201E\u2018\u2019\u00AB\u00BB".indexOf(character) >= 0) {
            return Diagnostic.error(where, "a curly quote cannot start or end text")
                    .withHelp("word processors put these in; write a straight \"");
        } else if (character > '~' || character < ' ') {
            String name = Objects.requireNonNullElse(Character.getName(character), "unassigned");
            return Diagnostic.error(
                    where,
                    String.format(
                            Locale.ROOT,
                            "the character U+%04X (%s) can only stand in text or a comment",
                            character,
                            name.toLowerCase(Locale.ROOT)));
        }
        String found = character == '"' ? "text" : "\"" + token + "\"";
        String message = fault.wanted().isEmpty()
                ? found + " cannot stand here"
                : "expected " + fault.wanted() + ", found " + found;
        return Diagnostic.error(where, message).withHelp(help(token, offset, fault.wanted()));
    }

    private Diagnostic endsEarly(SyntaxMessages.Fault fault) {
        Location end = lines.locate(text.stripTrailing().length(), 1);
        int open = Nesting.innermostOpenBracket(text);
        if (open >= 0) {
            return Diagnostic.error(end, "the file ends before \"" + text.charAt(open) + "\" is closed")
                    .withNote(lines.locate(open, 1), "it is opened here");
        }
        return Diagnostic.error(
                end, "the file ends too early" + (fault.wanted().isEmpty() ? "" : ": expected " + fault.wanted()));
    }

    private @Nullable String help(String token, int offset, String wanted) {
        String habit = HABITS.get(token.startsWith("_") ? "_" : token);
        String before = text.substring(lines.start(lines.lineAt(offset)), offset);
        if (habit != null) {
            return habit;
        } else if (token.equals("=") && before.matches("(?s).*\\b(if|when|where)\\b.*")) {
            return "compare with \"==\"";
        } else if (token.equals("in") && before.isBlank()) {
            return "a handler reads \"on Event in State\"";
        }
        if (text.startsWith(":", offset + token.length())
                && ADD_TO.matcher(text.substring(Math.max(0, offset - 200), offset))
                        .find()) {
            return "say what it is added to, as in \"add to record Name\" or \"add to message Name\"";
        }
        boolean isWord = Character.isLetter(token.charAt(0));
        if (isWord && keywords.contains(token)) {
            boolean usedAsName = wanted.equals("a name") || text.startsWith(":", offset + token.length());
            if (usedAsName && !(before.isBlank() && wanted.equals("a name"))) {
                return reserved(token);
            }
            return before.isBlank() && wanted.equals("\"}\"") ? "is a \"}\" missing above?" : null;
        }
        Matcher last = LAST_WORD.matcher(before.substring(Math.max(0, before.length() - 80)));
        String previous = last.find() ? last.group(1) : "";
        if (token.equals(":") && keywords.contains(previous)) {
            return reserved(previous);
        }
        String meant = isWord ? Spelling.suggest(token, keywords) : null;
        boolean lacksColon = wanted.equals("\":\"") && !text.startsWith(":", offset + token.length());
        boolean mayBeMistyped = previous.length() > 2 && !keywords.contains(previous) && !lacksColon;
        return meant == null && mayBeMistyped ? Spelling.suggest(previous, keywords) : meant;
    }

    private static String reserved(String word) {
        return "\"" + word + "\" is a reserved word; choose another name";
    }
}
