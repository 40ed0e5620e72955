package dev.floorplan.checker.tlc;

import dev.floorplan.generator.tla.TlaBackend;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The text of a {@code .cfg} file. Edits keep every line where it was, so that TLC's errors still point at it. */
public record TlcConfig(String text) {
    public static final String INVARIANT = "INVARIANT";
    public static final String PROPERTY = "PROPERTY";

    private static final String CONSTANT = "CONSTANT";
    private static final Pattern TOKEN = Pattern.compile("\"[^\"\\n]*+\"|\\w+");
    private static final Pattern ASSIGNMENT = Pattern.compile("\\s*+(?:\\([^()]*+\\)\\s*+)?(?:=|<-)");
    private static final Pattern KEYWORD = Pattern.compile("(CONSTANT|(?:ACTION_|TYPE_)?CONSTRAINT|INVARIANT"
            + "|POSTCONDITION)S?|PROPERT(?:Y|IES)|INIT|NEXT|VIEW|SYMMETRY|SPECIFICATION|CHECK_DEADLOCK|ALIAS|TYPE");

    /** A keyword, in the singular, or a word that follows one. */
    private record Word(String section, String text, boolean isKeyword, Comments.Span span) {}

    /** The words after a keyword, given in the singular. */
    public List<String> names(String section) {
        return words().stream()
                .filter(word -> !word.isKeyword() && word.section().equals(section))
                .map(Word::text)
                .distinct()
                .toList();
    }

    /** The invariants, then the temporal properties. */
    public List<String> properties() {
        List<String> all = new ArrayList<>(names(INVARIANT));
        all.addAll(names(PROPERTY));
        return all;
    }

    /** Where a name or a keyword, in either number, first stands, as an offset; or -1. */
    public int offsetOf(String name) {
        return words().stream()
                .filter(word -> word.text().equals(name)
                        || (word.isKeyword() && word.section().equals(name)))
                .mapToInt(word -> word.span().start())
                .findFirst()
                .orElse(-1);
    }

    /** The constants and definitions that it gives a value, or replaces with {@code <-}. */
    public List<String> assigned() {
        Matcher sign = ASSIGNMENT.matcher(Comments.blanked(text));
        return words().stream()
                .filter(word -> word.section().equals(CONSTANT)
                        && !word.isKeyword()
                        && sign.region(word.span().end(), text.length()).lookingAt())
                .map(Word::text)
                .distinct()
                .toList();
    }

    /** A result that is stored under this text outlasts an edit to a comment, such as a new {@code @states}. */
    public TlcConfig withoutComments() {
        return new TlcConfig(
                Comments.blanked(text).lines().map(String::stripTrailing).collect(Collectors.joining("\n", "", "\n")));
    }

    public boolean checksDeadlock() {
        return names("CHECK_DEADLOCK").contains("TRUE");
    }

    /** With only those invariants and properties that pass the test; so too {@link Outcome#DEADLOCK}. */
    public TlcConfig checking(Predicate<String> wanted) {
        List<String> kept = properties().stream().filter(wanted).toList();
        return without((section, word) -> section.equals(Outcome.DEADLOCK)
                ? !wanted.test(Outcome.DEADLOCK)
                : Set.of(INVARIANT, PROPERTY).contains(section)
                        && (word.isKeyword()
                                ? names(section).stream().noneMatch(kept::contains)
                                : !kept.contains(word.text())));
    }

    /** The text, and after it whatever it lacks to mean the same in plain TLC as in a check. */
    public String completed() {
        String code = Comments.blanked(text);
        return TlaBackend.CONFIG_LINES.stream()
                .filter(line -> !isSet(line, code))
                .collect(Collectors.joining("\n", text.endsWith("\n") ? text : text + "\n", "\n"));
    }

    private boolean isSet(String line, String code) {
        String[] words = line.split(" ", -1);
        return words[0].equals(CONSTANT)
                ? Pattern.compile("\\b" + words[1] + "\\s*(=|<-)").matcher(code).find()
                : !names(words[0]).isEmpty();
    }

    TlcConfig without(String keyword) {
        return without((section, word) -> section.equals(keyword));
    }

    private TlcConfig without(BiPredicate<String, Word> unwanted) {
        return new TlcConfig(Comments.blanked(
                text,
                words().stream()
                        .filter(word -> unwanted.test(word.section(), word))
                        .map(Word::span)
                        .toList()));
    }

    private List<Word> words() {
        List<Word> words = new ArrayList<>();
        String section = "";
        Matcher token = TOKEN.matcher(Comments.blanked(text));
        while (token.find()) {
            Matcher keyword = KEYWORD.matcher(token.group());
            boolean isKeyword = keyword.matches();
            if (isKeyword) {
                section = keyword.group(1) != null
                        ? keyword.group(1)
                        : token.group().replace("PROPERTIES", PROPERTY);
            }
            words.add(new Word(section, token.group(), isKeyword, new Comments.Span(token.start(), token.end())));
        }
        return words;
    }
}
