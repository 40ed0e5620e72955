package dev.floorplan.generator.tla;

import static dev.floorplan.generator.tla.Doc.CUT;
import static dev.floorplan.generator.tla.Doc.NEWLINE;
import static dev.floorplan.generator.tla.Doc.SPACE;
import static dev.floorplan.generator.tla.Doc.align;
import static dev.floorplan.generator.tla.Doc.group;
import static dev.floorplan.generator.tla.Doc.nest;
import static dev.floorplan.generator.tla.Doc.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A TLA+ expression. It knows how it may be laid out, and gets brackets only where its place needs them. */
final class Tla {
    static final Tla NONE = word(TlaText.NONE);
    static final Tla EMPTY = word(TlaText.EMPTY);
    /** Where the path of an {@link #except} starts. */
    static final Tla OLD = word("!");

    /** A longer conjunction or disjunction reads better as a list, even where it would fit. */
    private static final int LONGEST_INLINE = 70;

    private static final Doc COMMA = Doc.of(text(","), SPACE);

    /** A condition, with the value that it leads to. */
    record Arm(Tla condition, Tla value) {}

    /** Definitions, and then a way out before those of the next stage. */
    record Stage(List<Doc> definitions, Arm exit) {}

    private final Form form;
    private final Doc doc;
    /** The operands of a chain, or the conditions and values of an IF, so that a longer one can take them over. */
    private final List<Tla> parts;

    private Tla(Form form, Doc doc, List<Tla> parts) {
        this.form = form;
        this.doc = doc;
        this.parts = parts;
    }

    private Tla(Form form, Doc doc) {
        this(form, doc, List.of());
    }

    /** The tree of an expression in TLA+'s own notation, with the next of {@code holes} for each {@code $}. */
    static Tla of(String template, Tla... holes) {
        return TemplateReader.read(template, List.of(holes));
    }

    static Tla word(String token) {
        return new Tla(Form.WORD, text(token));
    }

    static Tla string(String text) {
        return word(TlaText.string(text));
    }

    static Tla integer(long value) {
        return word(TlaText.integer(value));
    }

    static Tla call(String operator, Tla... arguments) {
        return call(operator, List.of(arguments));
    }

    static Tla call(String operator, List<Tla> arguments) {
        if (arguments.isEmpty()) {
            return word(operator);
        }
        return closed(align(text(operator), text("("), nest(filled(CUT, arguments)), text(")")));
    }

    static Tla set(List<Tla> elements) {
        return enclosed("{", elements, "}");
    }

    static Tla tuple(List<Tla> elements) {
        return enclosed("<<", elements, ">>");
    }

    /** Fields come from {@link #field}. */
    static Tla record(List<Tla> fields) {
        return fields.isEmpty() ? EMPTY : enclosed("[", fields, "]");
    }

    static Tla field(String member, Tla value) {
        return pair(word(TlaNames.member(member)), "|->", value);
    }

    /** Two sides of a sign that is no operator, such as a field. */
    static Tla pair(Tla left, String sign, Tla right) {
        return new Tla(Form.OPEN, hanging(left.doc, sign, right.doc));
    }

    static Doc define(Tla head, Tla body) {
        return pair(head, "==", body).doc;
    }

    /** A set such as <code>{head : tail}</code>. */
    static Tla comprehension(Tla head, List<Tla> tail) {
        return closed(Doc.of(text("{"), hanging(head.doc, ":", listed(tail)), text("}")));
    }

    /** Each arm's condition is a path from {@link #OLD}. */
    static Tla except(Tla target, List<Arm> changes) {
        List<Tla> written = changes.stream()
                .map(change -> pair(change.condition(), "=", change.value().above(Form.EQUAL)))
                .toList();
        Doc rest = nest(SPACE, text("EXCEPT "), listed(written));
        Doc inside = target.doc.width > LONGEST_INLINE
                ? align(target.above(Form.CONCAT).doc, rest)
                : hanging(target.above(Form.CONCAT).doc, "EXCEPT", listed(written));
        return closed(Doc.of(text("["), inside, text("]")));
    }

    static Tla infix(Tla left, Form operator, Tla right) {
        return chain(operator, List.of(left, right));
    }

    static Tla and(List<Tla> terms) {
        return terms.isEmpty() ? word("TRUE") : chain(Form.AND, terms);
    }

    /** One or more operands with the same operator between them. */
    static Tla chain(Form operator, List<Tla> operands) {
        if (operands.size() == 1) {
            return operands.get(0);
        }
        List<Tla> flat = new ArrayList<>();
        for (Tla operand : operands) {
            boolean joins = operand.form == operator && operator.chains() && (flat.isEmpty() || operator.isJunction());
            flat.addAll(joins && !operand.parts.isEmpty() ? operand.parts : List.of(operand));
        }
        Doc sign = operator == Form.RANGE ? text("..") : Doc.of(SPACE, text(operator.symbol + " "));
        // A bulleted list would swallow an operator that follows it, so a junction always gets brackets.
        Doc inline = Doc.join(
                sign,
                flat.stream()
                        .map(operand -> (operand.form.isJunction() ? operand.bracketed() : operand.above(operator)).doc)
                        .toList());
        return new Tla(
                operator,
                operator.isJunction()
                        ? Doc.bullets(operator.symbol, docs(flat), inline, LONGEST_INLINE)
                        : group(align(inline)),
                flat);
    }

    static Tla not(Tla operand) {
        Form opposite = operand.form.opposite();
        return opposite != null
                ? chain(opposite, operand.parts)
                : new Tla(Form.NOT, Doc.of(text("~"), operand.above(Form.CONCAT).doc));
    }

    /** {@code keyword} is DOMAIN, UNION or UNCHANGED. */
    static Tla prefix(Form keyword, Tla operand) {
        return new Tla(keyword, Doc.of(text(keyword.name() + " "), operand.above(Form.CONCAT).doc));
    }

    /** LAMBDA, CHOOSE or a quantifier. */
    static Tla binder(String keyword, List<Tla> bound, Tla body) {
        return new Tla(Form.OPEN, hanging(Doc.of(text(keyword + " "), listed(bound)), ":", body.last()));
    }

    static Tla choice(Tla condition, Tla then, Tla otherwise) {
        return choice(List.of(new Arm(condition, then)), otherwise);
    }

    /** The value of the first arm whose condition holds. */
    static Tla choice(List<Arm> arms, Tla otherwise) {
        if (arms.isEmpty()) {
            return otherwise;
        }
        List<Tla> parts = new ArrayList<>();
        arms.forEach(arm -> parts.addAll(List.of(arm.condition(), arm.value())));
        parts.addAll(otherwise.form == Form.IF && !otherwise.parts.isEmpty() ? otherwise.parts : List.of(otherwise));
        List<Doc> lines = new ArrayList<>();
        for (int i = 0; i + 1 < parts.size(); i += 2) {
            Doc then = nest(SPACE, text("THEN "), parts.get(i + 1).doc);
            lines.add(group(text(i == 0 ? "IF " : "ELSE IF "), parts.get(i).above(Form.IF).doc, then));
        }
        lines.add(Doc.of(text("ELSE "), parts.get(parts.size() - 1).last()));
        return new Tla(Form.IF, group(align(Doc.join(arms.size() > 1 ? NEWLINE : SPACE, lines))), parts);
    }

    static Tla cases(List<Arm> arms) {
        List<Doc> lines = arms.stream()
                .map(arm -> hanging(
                        arm.condition().above(Form.IF).doc, "->", arm.value().last()))
                .toList();
        return new Tla(Form.CASE, align(text("CASE "), Doc.join(Doc.of(NEWLINE, text("  [] ")), lines)));
    }

    static Tla cases(List<Arm> arms, Tla other) {
        return arms.isEmpty()
                ? other
                : cases(Stream.concat(arms.stream(), Stream.of(new Arm(word("OTHER"), other)))
                        .toList());
    }

    static Tla let(List<Doc> definitions, Tla body) {
        return let(List.of(), definitions, body);
    }

    /** Each stage stands under the one before, not inside it, so that a long chain does not drift to the right. */
    static Tla let(List<Stage> stages, List<Doc> definitions, Tla body) {
        if (stages.isEmpty() && definitions.isEmpty()) {
            return body;
        }
        List<Doc> lines = new ArrayList<>();
        for (Stage stage : stages) {
            lines.add(letIn(
                    stage.definitions(),
                    Doc.of(
                            text("IF "),
                            stage.exit().condition().doc,
                            text(" THEN "),
                            stage.exit().value().doc,
                            text(" ELSE"))));
        }
        lines.add(definitions.isEmpty() ? Doc.of(text("    "), body.last()) : letIn(definitions, body.last()));
        return new Tla(Form.OPEN, align(Doc.join(NEWLINE, lines)));
    }

    /** The field for a member, variable, machine, option or parameter of the spec. */
    Tla member(String name) {
        return dot(TlaNames.member(name));
    }

    Tla dot(String field) {
        return followedBy(text("." + field));
    }

    Tla at(Tla key) {
        return followedBy(Doc.of(text("["), key.doc, text("]")));
    }

    Tla primed() {
        return followedBy(text("'"));
    }

    Tla domain() {
        return prefix(Form.DOMAIN, this);
    }

    Tla bracketed() {
        return closed(Doc.of(text("("), doc, text(")")));
    }

    Tla commented(List<String> before, List<String> after) {
        if (before.isEmpty() && after.isEmpty()) {
            return this;
        }
        List<Doc> lines = new ArrayList<>(List.of(Doc.commented(before, doc)));
        after.forEach(paragraph -> lines.add(Doc.comment(paragraph)));
        return new Tla(form == Form.CASE ? form : Form.OPEN, align(Doc.join(NEWLINE, lines)));
    }

    /** Its token, if it is a name or a literal. */
    Optional<String> asWord() {
        return form == Form.WORD ? Optional.of(doc.text) : Optional.empty();
    }

    Doc doc() {
        return doc;
    }

    private Tla followedBy(Doc selector) {
        return closed(Doc.of(above(Form.CONCAT).doc, selector));
    }

    /** In brackets, unless it binds more tightly than the operator. */
    private Tla above(Form operator) {
        return form.low > operator.high ? this : bracketed();
    }

    /** As the last part of something else, where a CASE would take the arms of an enclosing one. */
    private Doc last() {
        return form == Form.CASE ? bracketed().doc : doc;
    }

    private static Tla closed(Doc doc) {
        return new Tla(Form.CLOSED, doc);
    }

    private static Doc letIn(List<Doc> definitions, Doc body) {
        return Doc.of(text("LET "), align(Doc.join(NEWLINE, definitions)), NEWLINE, text("IN  "), body);
    }

    /** The right side follows on the same line if all of it fits, and else is indented below. */
    private static Doc hanging(Doc left, String sign, Doc right) {
        return align(left, text(" " + sign), group(nest(SPACE, right)));
    }

    private static Tla enclosed(String open, List<Tla> items, String close) {
        boolean words = items.stream().allMatch(item -> item.form == Form.WORD);
        return closed(Doc.of(text(open), words ? align(filled(Doc.NOTHING, items)) : listed(items), text(close)));
    }

    /** All on one line, or each on its own. */
    private static Doc listed(List<Tla> items) {
        return group(align(Doc.join(COMMA, docs(items))));
    }

    /** As many on a line as fit, but none behind one that takes several lines. */
    private static Doc filled(Doc opening, List<Tla> items) {
        List<Doc> parts = new ArrayList<>();
        Doc gap = opening;
        for (Tla item : items) {
            if (!parts.isEmpty()) {
                parts.add(text(","));
            }
            parts.add(group(gap, item.doc));
            gap = item.doc.width > LONGEST_INLINE ? NEWLINE : SPACE;
        }
        return Doc.of(parts);
    }

    private static List<Doc> docs(List<Tla> items) {
        return items.stream().map(Tla::doc).toList();
    }
}
