package dev.floorplan.driver;

import dev.floorplan.support.files.GeneratedFile;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * Tells, without a compiler, that a generated file is far from every limit of a class file. It counts words: names,
 * numbers and strings. No word takes more than about 20 octets of code or 4 constants.
 */
final class JavaScreen {
    private static final int WORDS_IN_A_MEMBER = 1_500;
    private static final int WORDS_IN_A_FILE = 15_000;

    /** 255 slots hold the arguments of a method, or what a lambda captures, and a variable takes two at most. */
    private static final int VARIABLES_IN_A_MEMBER = 120;

    /** Up to four names make the name of a class file. */
    private static final int LONGEST_CLASS_NAME = 60;

    private static final int LONGEST_NAME = 200;
    private static final int LONGEST_TEXTS = 20_000;
    private static final int DEEPEST = 40;
    private static final int CALLS_IN_A_CHAIN = 130;
    private static final Set<String> BEFORE_A_CLASS = Set.of("class", "record", "enum", "interface");

    /** A method, or what stands in a class between its methods. */
    private static final class Member {
        final Set<String> variables = new HashSet<>();
        int words;
        int texts;
    }

    private final String source;
    private int at;

    private JavaScreen(String source) {
        this.source = source;
    }

    /** The position at which the file may pass a limit. Empty if it cannot. */
    static Optional<Integer> doubt(GeneratedFile file) {
        JavaScreen screen = new JavaScreen(file.content());
        return file.path().length() <= LONGEST_NAME && screen.isSmall() ? Optional.empty() : Optional.of(screen.at);
    }

    private boolean isSmall() {
        Member fields = new Member();
        Member member = fields;
        int words = 0;
        int depth = 0;
        int methodDepth = -1;
        int brackets = 0;
        int links = 0;
        boolean opensClass = false;
        String previous = "";
        Member head = new Member();
        while (at < source.length()) {
            String token = next();
            char first = token.charAt(0);
            Member current = member == fields ? head : member;
            if (first == '"' || Character.isJavaIdentifierPart(first)) {
                words++;
                current.words++;
                boolean namesClass = BEFORE_A_CLASS.contains(previous) && Character.isUpperCase(first);
                opensClass |= namesClass && member == fields;
                if (first == '"') {
                    current.texts += token.length();
                } else if (token.length() > (namesClass ? LONGEST_CLASS_NAME : LONGEST_NAME)) {
                    return false;
                } else if (!previous.equals(".") && !Character.isDigit(first) && !source.startsWith("(", at)) {
                    current.variables.add(token);
                }
            } else if (first == '(' || first == ')') {
                brackets += first == '(' ? 1 : -1;
            } else if (first == '{' && member == fields && !opensClass && brackets == 0 && !previous.equals("=")) {
                member = head;
                head = new Member();
                methodDepth = depth++;
            } else if (first == '{') {
                depth++;
                opensClass = false;
            } else if (first == '}' && --depth == methodDepth) {
                member = fields;
                methodDepth = -1;
            }
            // Only an initialiser, or an enum's constants, has code outside the methods.
            if (member == fields && (first == ';' || first == '{' || first == '}')) {
                fields.words += head.words;
                head = new Member();
            }
            if (first == ';') {
                links = 0;
            } else if (first == '.' && previous.equals(")")) {
                links++;
            }
            previous = token;
            if (words > WORDS_IN_A_FILE
                    || fields.words > 2 * WORDS_IN_A_MEMBER
                    || current.words > WORDS_IN_A_MEMBER
                    || current.texts > LONGEST_TEXTS
                    || current.variables.size() > VARIABLES_IN_A_MEMBER
                    || links > CALLS_IN_A_CHAIN
                    || depth + brackets > DEEPEST) {
                return false;
            }
        }
        return true;
    }

    /** A word or a single character, after any space and comments. */
    private String next() {
        while (at < source.length() - 1) {
            if (Character.isWhitespace(source.charAt(at))) {
                at++;
            } else if (source.startsWith("//", at)) {
                at = source.indexOf('\n', at);
            } else if (source.startsWith("/*", at)) {
                at = source.indexOf("*/", at + 2) + 2;
            } else {
                break;
            }
        }
        int start = at;
        char first = source.charAt(at++);
        if (first == '"' || first == '\'') {
            while (source.charAt(at) != first) {
                at += source.charAt(at) == '\\' ? 2 : 1;
            }
            at++;
        } else if (Character.isJavaIdentifierPart(first)) {
            while (Character.isJavaIdentifierPart(source.charAt(at))) {
                at++;
            }
        }
        return source.substring(start, at);
    }
}
