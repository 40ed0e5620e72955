package dev.floorplan.agent.value;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads a value as TLC prints it. A state, {@code /\ x = 1 /\ y = 2}, is read as a record. */
final class TlaParser {
    /** TLA+ has no literal for it. */
    static final String LOWEST_INTEGER = "(-2147483647 - 1)";

    private final String text;
    private int at;

    TlaParser(String text) {
        this.text = text;
    }

    TlaValue whole() {
        TlaValue value = looksAt("/\\") ? state() : value();
        skipSpace();
        if (at < text.length()) {
            throw expected("the end");
        }
        return value;
    }

    private TlaValue state() {
        Map<String, TlaValue> variables = new LinkedHashMap<>();
        while (accept("/\\")) {
            String name = word();
            expect("=");
            variables.put(name, value());
        }
        return TlaValue.record(variables);
    }

    private TlaValue value() {
        if (accept("<<")) {
            return new TlaValue.Sequence(list(">>"));
        } else if (accept("{")) {
            return new TlaValue.SetOf(new LinkedHashSet<>(list("}")));
        } else if (accept("[")) {
            return record();
        } else if (accept(LOWEST_INTEGER)) {
            return new TlaValue.Int(Integer.MIN_VALUE);
        } else if (accept("(")) {
            return function();
        } else if (accept("\"")) {
            return string();
        }
        String word = (accept("-") ? "-" : "") + word();
        if (word.equals("TRUE") || word.equals("FALSE")) {
            return new TlaValue.Bool(word.equals("TRUE"));
        } else if (!word.chars().allMatch(c -> c == '-' || Character.isDigit(c))) {
            return new TlaValue.ModelValue(word);
        }
        int number = Integer.parseInt(word);
        if (!accept("..")) {
            return new TlaValue.Int(number);
        }
        Set<TlaValue> range = new LinkedHashSet<>();
        IntStream.rangeClosed(number, Integer.parseInt((accept("-") ? "-" : "") + word()))
                .forEach(element -> range.add(new TlaValue.Int(element)));
        return new TlaValue.SetOf(range);
    }

    private List<TlaValue> list(String close) {
        List<TlaValue> elements = new ArrayList<>();
        if (!accept(close)) {
            do {
                elements.add(value());
            } while (accept(","));
            expect(close);
        }
        return elements;
    }

    private TlaValue record() {
        Map<String, TlaValue> fields = new LinkedHashMap<>();
        do {
            String name = word();
            expect("|->");
            fields.put(name, value());
        } while (accept(","));
        expect("]");
        return TlaValue.record(fields);
    }

    private TlaValue function() {
        Map<TlaValue, TlaValue> entries = new LinkedHashMap<>();
        do {
            TlaValue key = value();
            expect(":>");
            entries.put(key, value());
        } while (accept("@@"));
        expect(")");
        return TlaValue.function(entries);
    }

    private TlaValue string() {
        StringBuilder value = new StringBuilder();
        while (at < text.length() && text.charAt(at) != '"') {
            char c = text.charAt(at++);
            if (c == '\\' && at < text.length()) {
                c = text.charAt(at++);
                int control = "ntrf".indexOf(c);
                c = control < 0 ? c : "\n\t\r\f".charAt(control);
            }
            value.append(c);
        }
        expect("\"");
        return new TlaValue.Text(value.toString());
    }

    private String word() {
        skipSpace();
        int start = at;
        while (at < text.length() && (Character.isLetterOrDigit(text.charAt(at)) || text.charAt(at) == '_')) {
            at++;
        }
        if (at == start) {
            throw expected("a value");
        }
        return text.substring(start, at);
    }

    private void expect(String token) {
        if (!accept(token)) {
            throw expected(token);
        }
    }

    private boolean accept(String token) {
        boolean found = looksAt(token);
        at += found ? token.length() : 0;
        return found;
    }

    private boolean looksAt(String token) {
        skipSpace();
        return text.startsWith(token, at);
    }

    private void skipSpace() {
        while (at < text.length() && text.charAt(at) <= ' ') {
            at++;
        }
    }

    private IllegalArgumentException expected(String what) {
        String found = text.substring(at, Math.min(text.length(), at + 30));
        return new IllegalArgumentException("expected " + what + " at offset " + at + " of a TLA+ value: " + found);
    }
}
