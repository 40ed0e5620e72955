package dev.floorplan.generator.tla;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Reads the back end's own templates into trees, so that they can be written in TLA+'s notation. Spaces, new lines and
 * spare brackets in a template mean nothing, and so it has no bulleted lists. A template that it cannot read is a bug.
 */
final class TemplateReader {
    private static final Pattern TOKEN = Pattern.compile(
            "\"[^\"]*\"|\\w+|\\\\[A-Za-z]+|\\|->|->|<<|>>|<=|>=|=>|==|:>|@@|\\.\\.|\\[]|/\\\\|\\\\/|\\S");
    private static final Pattern WORD = Pattern.compile("\".*|\\w+|[@!]");

    private final String template;
    private final Deque<String> tokens = new ArrayDeque<>();
    private final Deque<Tla> holes;

    private TemplateReader(String template, List<Tla> holes) {
        this.template = template;
        this.holes = new ArrayDeque<>(holes);
        TOKEN.matcher(template).results().forEach(token -> tokens.add(token.group()));
    }

    static Tla read(String template, List<Tla> holes) {
        TemplateReader reader = new TemplateReader(template, holes);
        Tla whole = reader.expression();
        if (!reader.tokens.isEmpty() || !reader.holes.isEmpty()) {
            throw reader.fault("the end, with every hole filled");
        }
        return whole;
    }

    private Tla expression() {
        return tighterThan(Form.OPEN);
    }

    private Tla tighterThan(Form outer) {
        Tla left = prefixed();
        while (true) {
            Form operator = Form.infix(peek());
            if (operator == null || operator.low <= outer.high) {
                return left;
            }
            List<Tla> operands = new ArrayList<>(List.of(left));
            do {
                tokens.pop();
                operands.add(tighterThan(operator));
            } while (operator.chains() && peek().equals(operator.symbol));
            left = Tla.chain(operator, operands);
        }
    }

    private Tla prefixed() {
        String token = next();
        return switch (token) {
            case "IF" -> Tla.choice(before("THEN"), before("ELSE"), expression());
            case "CASE" -> Tla.cases(separated("[]", () -> new Tla.Arm(before("->"), expression())));
            case "LET" -> let();
            case "\\A", "\\E", "CHOOSE", "LAMBDA" -> Tla.binder(token, list(":"), expression());
            case "~" -> Tla.not(tighterThan(Form.NOT));
            case "DOMAIN", "UNION", "UNCHANGED" -> Tla.prefix(Form.valueOf(token), tighterThan(Form.valueOf(token)));
            case "-" -> Tla.integer(-Long.parseLong(next()));
            default -> selected(primary(token));
        };
    }

    private Tla primary(String token) {
        return switch (token) {
            case "$" -> holes.pop();
            case "(" -> before(")");
            case "<<" -> Tla.tuple(list(">>"));
            case "{" -> set();
            case "[" -> squareBrackets();
            default -> {
                if (!WORD.matcher(token).matches()) {
                    throw fault("an expression, not " + token);
                }
                yield take("(") ? Tla.call(token, list(")")) : Tla.word(token);
            }
        };
    }

    private Tla selected(Tla target) {
        Tla whole = target;
        while (true) {
            if (take(".")) {
                whole = whole.dot(next());
            } else if (take("[")) {
                whole = whole.at(before("]"));
            } else if (take("'")) {
                whole = whole.primed();
            } else {
                return whole;
            }
        }
    }

    private Tla let() {
        List<Doc> definitions = new ArrayList<>();
        while (!take("IN")) {
            definitions.add(Tla.define(before("=="), expression()));
        }
        return Tla.let(definitions, expression());
    }

    private Tla set() {
        if (take("}")) {
            return Tla.set(List.of());
        }
        // Brackets tell the set of the values of "x \in S" from a subset of S.
        boolean bracketed = peek().equals("(");
        List<Tla> elements = separated(",", this::expression);
        if (take(":")) {
            return Tla.comprehension(bracketed ? elements.get(0).bracketed() : elements.get(0), list("}"));
        }
        expect("}");
        return Tla.set(elements);
    }

    private Tla squareBrackets() {
        Tla first = expression();
        Tla whole;
        if (take("EXCEPT")) {
            whole = Tla.except(first, separated(",", this::change));
        } else {
            expect("|->");
            List<Tla> fields = new ArrayList<>(List.of(Tla.pair(first, "|->", expression())));
            while (take(",")) {
                fields.add(Tla.pair(before("|->"), "|->", expression()));
            }
            whole = Tla.record(fields);
        }
        expect("]");
        return whole;
    }

    private Tla.Arm change() {
        Tla path = prefixed();
        expect("=");
        return new Tla.Arm(path, expression());
    }

    private List<Tla> list(String end) {
        List<Tla> items = peek().equals(end) ? List.of() : separated(",", this::expression);
        expect(end);
        return items;
    }

    private <T> List<T> separated(String separator, Supplier<T> item) {
        List<T> items = new ArrayList<>();
        do {
            items.add(item.get());
        } while (take(separator));
        return items;
    }

    private Tla before(String end) {
        Tla value = expression();
        expect(end);
        return value;
    }

    private void expect(String token) {
        if (!take(token)) {
            throw fault(token);
        }
    }

    private boolean take(String token) {
        boolean found = peek().equals(token);
        if (found) {
            tokens.pop();
        }
        return found;
    }

    private String next() {
        if (tokens.isEmpty()) {
            throw fault("more");
        }
        return tokens.pop();
    }

    private String peek() {
        return Objects.requireNonNullElse(tokens.peek(), "");
    }

    private IllegalArgumentException fault(String wanted) {
        return new IllegalArgumentException(
                "expected " + wanted + " at \"" + peek() + "\" in the template " + template);
    }
}
