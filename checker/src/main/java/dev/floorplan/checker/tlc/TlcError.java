package dev.floorplan.checker.tlc;

import dev.floorplan.agent.observer.Protocol;
import dev.floorplan.ir.Location;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One error in a model, picked out of all that TLC and its parser say about it.
 *
 * @param text one line
 * @param places where it happened, innermost first
 * @param subject the name that it is about, or empty
 * @param unknown what that name should have been the name of
 */
public record TlcError(String text, List<Place> places, String subject, Unknown unknown) {
    /** Stands for the {@code .cfg} file where a module is named. */
    public static final String CONFIG = "";

    private static final int LONGEST_TEXT = 700;
    private static final String SPAN =
            "[Ll]ine (\\d+), col(?:umn)? (\\d+) to line (\\d+), col(?:umn)? (\\d+) (?:of module|in) (\\w+)";
    private static final Pattern PLACE = Pattern.compile(SPAN);
    private static final Pattern SEMANTIC = Pattern.compile("(?m)^" + SPAN + "\\n+(.+(?:\\n.+){0,9})");
    private static final String STACK = "The error occurred when TLC was evaluating the nested";
    private static final Pattern NOISE = Pattern.compile("TLC threw an unexpected exception\\.\\n.*\\n.*\\n.*\\n: "
            + "|Attempted to apply the operator overridden by the Java method\\n.*\\nbut it produced the following error:\\n"
            + "|The first argument of Assert evaluated to FALSE; the second argument was:\\n"
            + "|While working on the initial state:[\\s\\S]*|(?m:^" + SPAN + "$)");

    /** What could not be found. */
    public enum Unknown {
        NOTHING,
        OPERATOR,
        MODULE
    }

    /** A line of 0 means wherever the error's subject is mentioned. */
    public record Place(String module, int line, int column, int length) {
        public Location in(String file) {
            return new Location(file, line, column, length);
        }
    }

    /** From an {@link Outcome#message}. There is always at least one. */
    public static List<TlcError> parse(String message) {
        List<TlcError> semantic = message.contains("Semantic errors:")
                ? SEMANTIC.matcher(message)
                        .results()
                        .map(TlcError::semantic)
                        .distinct()
                        .toList()
                : List.of();
        return !semantic.isEmpty()
                ? semantic
                : List.of(aboutModule(message)
                        .or(() -> syntax(message))
                        .or(() -> inConfig(message))
                        .orElseGet(() -> evaluation(message)));
    }

    private static TlcError semantic(MatchResult found) {
        String text = found.group(6).replaceFirst("(?s)\\n(Semantic errors:|Parsing or semantic).*", "");
        return find("Unknown operator: `(\\w+)'", text)
                .map(name -> new TlcError(
                        "unknown name \"" + name.group(1) + "\"",
                        List.of(place(found)),
                        name.group(1),
                        Unknown.OPERATOR))
                .orElse(plain(text, List.of(place(found))));
    }

    private static Optional<TlcError> aboutModule(String message) {
        return find("source file for module (\\w+) imported in module (\\w+)", message)
                .map(found -> new TlcError(
                        "there is no module " + found.group(1),
                        mention(found.group(2)),
                        found.group(1),
                        Unknown.MODULE))
                .or(() -> find("File name '(\\w+)' does not match the name '(\\w+)'", message)
                        .map(found -> new TlcError(
                                "the module must have its file's name, " + found.group(1),
                                mention(found.group(1)),
                                found.group(2),
                                Unknown.NOTHING)));
    }

    private static Optional<TlcError> syntax(String message) {
        return find("Could not parse module (\\w+)", message).map(module -> {
            String cause = message.replaceFirst("(?s)(Residual stack trace|Fatal errors while parsing).*", "");
            Place place = find("line (\\d{1,9}), col(?:umn)? (\\d{1,9})", cause)
                    .map(at -> new Place(module.group(1), Math.max(1, number(at, 1)), Math.max(1, number(at, 2)), 1))
                    .orElse(new Place(module.group(1), 1, 1, 0));
            String text = cause.replace("***Parse Error***", "")
                    .replaceAll(" (in block |at )line [\\d, a-z]*\\d( of module \\w+)?", "");
            if (cause.contains("Lexical error")) {
                text = cause.contains("<EOF>")
                        ? "the file ends too soon; a module stands between ---- MODULE Name ---- and ====, and comments close"
                        : "this character cannot stand here; outside comments and strings, TLA+ is plain ASCII";
            } else if (cause.contains("Encountered")) {
                text = "the TLA+ cannot be read from here on"
                        + find("Was expecting \"(.*)\"", cause)
                                .map(wanted -> "; expected " + wanted.group(1))
                                .orElse("");
            }
            return plain(text, List.of(place));
        });
    }

    private static Optional<TlcError> inConfig(String message) {
        if (!message.contains("configuration file")) {
            return Optional.empty();
        }
        Optional<MatchResult> undefined = find("(\\w+) specified in the configuration file\\s+is not defined", message);
        int line = find("configuration file at line (\\d{1,9})", message)
                .map(at -> number(at, 1))
                .orElse(0);
        return Optional.of(new TlcError(
                oneLine(NOISE.matcher(message)
                        .replaceAll("")
                        .replaceFirst("TLC found an error in the configuration file.*", "")),
                List.of(new Place(CONFIG, line, 1, 0)),
                undefined.map(name -> name.group(1)).orElse(""),
                undefined.isPresent() ? Unknown.OPERATOR : Unknown.NOTHING));
    }

    private static TlcError evaluation(String message) {
        int stack = message.contains(STACK) ? message.indexOf(STACK) : message.length();
        String cause = message.substring(0, stack);
        List<Place> frames = new ArrayList<>(places(message.substring(stack)));
        Collections.reverse(frames);
        frames.addAll(0, places(cause));
        if (cause.contains("StackOverflowError")) {
            return plain("TLC ran out of stack; some recursion may never end", frames);
        }
        String text = NOISE.matcher(cause).replaceAll("").strip();
        if (text.matches("\".*\"")) {
            return plain(text.substring(1, text.length() - 1).replace("\\\"", "\""), frames);
        }
        return find("not completely specified by action (\\w+)", text)
                .map(action -> new TlcError(oneLine(text), mention(Protocol.MODULE), action.group(1), Unknown.NOTHING))
                .orElse(plain(text.replaceFirst("^Assumption " + SPAN, "this assumption"), frames));
    }

    private static TlcError plain(String text, List<Place> places) {
        return new TlcError(oneLine(text), places, "", Unknown.NOTHING);
    }

    private static List<Place> mention(String module) {
        return List.of(new Place(module, 0, 1, 0));
    }

    private static List<Place> places(String text) {
        return PLACE.matcher(text).results().map(TlcError::place).toList();
    }

    private static Place place(MatchResult span) {
        int length = number(span, 1) == number(span, 3) ? number(span, 4) - number(span, 2) + 1 : 1;
        return new Place(span.group(5), Math.max(1, number(span, 1)), Math.max(1, number(span, 2)), length);
    }

    private static int number(MatchResult found, int group) {
        return Integer.parseInt(found.group(group));
    }

    private static Optional<MatchResult> find(String pattern, String text) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        return matcher.find() ? Optional.of(matcher.toMatchResult()) : Optional.empty();
    }

    private static String oneLine(String text) {
        String line = text.strip().replaceAll("\\s+", " ");
        return line.length() <= LONGEST_TEXT ? line : line.substring(0, LONGEST_TEXT) + " ...";
    }
}
