package dev.floorplan.generator.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads octets as a choice of sample spec and edits to its words and lines. Changing octets of the text itself nearly
 * always ends in a syntax error, and would leave the type checker and the back ends untried.
 */
final class SpecEdits {
    private static final int EDIT_OCTETS = 5;
    private static final int MAX_EDITS = 12;
    private static final Pattern TOKEN = Pattern.compile("\"[^\"\n]*\"|//[^\n]*|\\w+|[=!<>+-]=|\\?[?.]|\\.\\.|\n|\\S");
    private static final Pattern EXAMPLE = Pattern.compile("(?s)```floor\n(.*?)```");
    private static final List<String> NUMBERS = words("0 1 2 3 7 8 9 16 31 32 33 64 255 256 65535 65536 2147483647"
            + " 2147483648 4294967295 4294967296 0xFFFFFFFFFFFFFFFF 99999999999999999999");
    private static final List<String> VALUES = words("none [] true false 0 \"\" state [none] [[]] -1 u1 u32 bool text"
            + " bytes MessageType list<u8> set<u8> map<u8,u8> list<u8?> 0..0");
    private static final List<String> OPERATORS = words("+ - * / % == != < <= > >= ?? and or in = += -= ?. .");
    private static final List<String> WRAPPERS = words("wrap(%s) clamp(%s) size(%s) first(%s) last(%s) [%s] (%s) %s?"
            + " list<%s> set<%s> octets(%s) typeOf(%s) running(%s) dropLast(%s) take(%s,1) %s[0] max(%s,1)");
    private static final List<List<String>> SAMPLES = samples();
    private static final List<String> VOCABULARY =
            SAMPLES.stream().flatMap(List::stream).distinct().toList();

    private SpecEdits() {}

    static String apply(byte[] input, int start) {
        ByteBuffer script = ByteBuffer.wrap(input).position(start);
        List<String> tokens = new ArrayList<>(pick(SAMPLES, script.hasRemaining() ? script.get() & 0xFF : 0));
        for (int i = 0; i < MAX_EDITS && script.remaining() >= EDIT_OCTETS && !tokens.isEmpty(); i++) {
            edit(tokens, script.get() & 0xFF, script.getChar() % tokens.size(), script.getChar());
        }
        return String.join("", tokens);
    }

    private static void edit(List<String> tokens, int kind, int at, int choice) {
        String old = tokens.get(at);
        switch (kind % 10) {
            case 0, 1 -> tokens.set(at, " " + pick(alike(tokens, old), choice));
            case 2 -> tokens.set(at, " " + pick(alike(VOCABULARY, old), choice));
            case 3 -> tokens.set(at, " " + pick(replacementsFor(old), choice));
            case 4 -> tokens.set(at, " " + pick(WRAPPERS, choice).replace("%s", old));
            case 5 ->
                tokens.subList(at, Math.min(tokens.size(), at + 1 + choice % 4)).clear();
            case 6 -> lineAround(tokens, at).clear();
            case 7 -> lineAround(tokens, at).addAll(List.copyOf(lineAround(tokens, choice % tokens.size())));
            case 8 -> tokens.set(at, old + " " + pick(OPERATORS, choice) + " " + pick(tokens, choice / 32));
            default -> tokens.add(at, " " + pick(VOCABULARY, choice) + " ");
        }
    }

    private static List<String> replacementsFor(String token) {
        return switch (kindOf(token)) {
            case '0' -> NUMBERS;
            case '+' -> OPERATORS;
            default -> VALUES;
        };
    }

    private static List<String> alike(List<String> tokens, String token) {
        char kind = kindOf(token);
        List<String> alike =
                tokens.stream().filter(other -> kindOf(other) == kind).toList();
        return alike.isEmpty() ? List.of(token) : alike;
    }

    private static char kindOf(String token) {
        char first = token.isBlank() ? ' ' : token.stripLeading().charAt(0);
        if (Character.isLetter(first)) {
            return Character.isUpperCase(first) ? 'A' : 'a';
        }
        return Character.isDigit(first) ? '0' : first == '"' || first == ' ' ? first : '+';
    }

    private static List<String> lineAround(List<String> tokens, int at) {
        int from = at;
        while (from > 0 && !tokens.get(from - 1).endsWith("\n")) {
            from--;
        }
        int to = at;
        while (to < tokens.size() - 1 && !tokens.get(to).endsWith("\n")) {
            to++;
        }
        return tokens.subList(from, to + 1);
    }

    private static <T> T pick(List<T> items, int choice) {
        return items.get(choice % items.size());
    }

    private static List<String> words(String text) {
        return List.of(text.split(" ", -1));
    }

    /** The language reference's examples, and the specs of the generator's and the checks' tests. */
    private static List<List<String>> samples() {
        Path root = Path.of(System.getProperty("floorplan.root"));
        try (Stream<Path> generator = Files.walk(root.resolve("generator/src/test/resources/dev"));
                Stream<Path> checks = Files.walk(root.resolve("dsl/src/test/resources/warnings"))) {
            List<List<String>> samples = new ArrayList<>();
            samples.add(tokensOf(EXAMPLE.matcher(Files.readString(root.resolve("docs/language.md")))
                    .results()
                    .map(example -> example.group(1))
                    .collect(Collectors.joining())));
            for (Path file : Stream.concat(generator, checks).sorted().toList()) {
                if (file.toString().endsWith(".floor")) {
                    samples.add(tokensOf(Files.readString(file)));
                }
            }
            return samples;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Each token keeps the spaces before it. */
    private static List<String> tokensOf(String text) {
        List<String> tokens = new ArrayList<>();
        int end = 0;
        for (MatchResult token : TOKEN.matcher(text).results().toList()) {
            tokens.add(text.substring(end, token.end()));
            end = token.end();
        }
        return tokens;
    }
}
