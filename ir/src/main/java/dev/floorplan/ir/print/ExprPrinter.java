package dev.floorplan.ir.print;

import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Idioms;
import dev.floorplan.ir.Operator;
import dev.floorplan.ir.Parameter;
import dev.floorplan.ir.RecordType;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Walk;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes expressions, with no more brackets than they need and without members that have their default. */
public final class ExprPrinter {
    /** From the loosest binding to the tightest. */
    private enum Level {
        CONDITIONAL,
        OR,
        AND,
        NOT,
        COMPARISON,
        FALLBACK,
        SUM,
        PRODUCT,
        POSTFIX
    }

    private record Text(String text, Level level) {
        String within(Level context) {
            return level.compareTo(context) < 0 ? "(" + text + ")" : text;
        }
    }

    private final Spec spec;
    private final @Nullable String machine;
    private final UnaryOperator<String> locals;
    private final boolean typed;

    /**
     * @param machine the machine that the expressions stand in, whose variables need no prefix
     * @param locals what to call each local
     */
    public ExprPrinter(Spec spec, @Nullable String machine, UnaryOperator<String> locals) {
        this(spec, machine, locals, false);
    }

    /** With {@code typed}, a value that depends on the type that is wanted of it is followed by that type. */
    ExprPrinter(Spec spec, @Nullable String machine, UnaryOperator<String> locals, boolean typed) {
        this.typed = typed;
        this.spec = spec;
        this.machine = machine;
        this.locals = locals;
    }

    public ExprPrinter(Spec spec, @Nullable String machine) {
        this(spec, machine, UnaryOperator.identity());
    }

    public static String quote(String text) {
        String escaped = text.replaceAll("\\\\(?=[\\\\\"nt\n\t]|$)", "\\\\\\\\")
                .replace("\"", "\\\"")
                .replace("\n", "\\n")
                .replace("\t", "\\t");
        return '"' + escaped + '"';
    }

    public String print(Expr expr) {
        return text(expr).text;
    }

    /** The expression in a form that can stand beside a comparison operator. */
    public String operand(Expr expr) {
        return text(expr).within(Level.FALLBACK);
    }

    /** Such as {@code ": u8"} where the value depends on the type that it is given, and else empty. */
    static String annotation(Expr value) {
        boolean fitted = Walk.subexpressions(value)
                .anyMatch(expr -> expr instanceof Expr.Apply apply && takesItsType(apply.operator()));
        return fitted ? ": " + value.type().describe() : "";
    }

    private static boolean takesItsType(Operator operator) {
        return switch (operator) {
            case WRAP, CLAMP -> true;
            case NOT,
                    AND,
                    OR,
                    EQUAL,
                    NOT_EQUAL,
                    LESS,
                    LESS_OR_EQUAL,
                    GREATER,
                    GREATER_OR_EQUAL,
                    ADD,
                    SUBTRACT,
                    MULTIPLY,
                    DIVIDE,
                    REMAINDER,
                    MIN,
                    MAX,
                    IS_PRESENT,
                    OR_ELSE,
                    CONTAINS,
                    SIZE,
                    OCTETS,
                    FIRST,
                    LAST,
                    TAKE,
                    DROP,
                    DROP_LAST,
                    CONCAT,
                    UNION,
                    DIFFERENCE,
                    GET,
                    PUT,
                    REMOVE,
                    SORTED -> false;
        };
    }

    String local(String name) {
        return locals.apply(name);
    }

    String list(List<Expr> exprs) {
        return exprs.stream().map(this::print).collect(Collectors.joining(", "));
    }

    private Text text(Expr expr) {
        return expr.accept(new Expr.Visitor<Text>() {
            @Override
            public Text visit(Expr.BoolLiteral literal) {
                return atom(String.valueOf(literal.value()));
            }

            @Override
            public Text visit(Expr.IntLiteral literal) {
                return atom(String.valueOf(literal.value()));
            }

            @Override
            public Text visit(Expr.TextLiteral literal) {
                return atom(quote(literal.value()));
            }

            @Override
            public Text visit(Expr.EnumLiteral literal) {
                return atom(literal.literal());
            }

            @Override
            public Text visit(Expr.None expr) {
                return atom("none");
            }

            @Override
            public Text visit(Expr.Elements elements) {
                boolean merges = elements.type() instanceof Type.SetOf;
                return atom("[" + list(elements.elements()) + "]" + (typed && merges ? " as set" : ""));
            }

            @Override
            public Text visit(Expr.ConstantRef ref) {
                return atom(ref.name());
            }

            @Override
            public Text visit(Expr.Local local) {
                return atom(local(local.name()));
            }

            @Override
            public Text visit(Expr.OptionRef option) {
                return atom(option.name());
            }

            @Override
            public Text visit(Expr.VariableRef ref) {
                return atom(
                        ref.machine() == null || ref.machine().equals(machine)
                                ? ref.name()
                                : ref.machine() + "." + ref.name());
            }

            @Override
            public Text visit(Expr.OwnKey key) {
                return atom(keyName(key.machine()));
            }

            @Override
            public Text visit(Expr.InstanceVariable ref) {
                return atom(ref.machine() + "[" + print(ref.key()) + "]." + ref.name());
            }

            @Override
            public Text visit(Expr.Instances instances) {
                return atom(instances.machine());
            }

            @Override
            public Text visit(Expr.HasInstance has) {
                return new Text(operand(has.key()) + " in " + has.machine(), Level.COMPARISON);
            }

            @Override
            public Text visit(Expr.Running running) {
                return atom("running(" + running.timer() + ")");
            }

            @Override
            public Text visit(Expr.Member member) {
                return atom(tight(member.target()) + "." + member.name());
            }

            @Override
            public Text visit(Expr.Construct construct) {
                RecordType type = spec.recordType(construct.type().name());
                return atom(
                        type.name() + members(construct.members().stream().filter(given -> !isDefault(type, given))));
            }

            @Override
            public Text visit(Expr.With with) {
                return atom(tight(with.target()) + " with " + members(with.changes().stream()));
            }

            @Override
            public Text visit(Expr.Some some) {
                return text(some.value());
            }

            @Override
            public Text visit(Expr.Unwrap unwrap) {
                return text(unwrap.value());
            }

            @Override
            public Text visit(Expr.Widen widen) {
                return text(widen.value());
            }

            @Override
            public Text visit(Expr.Conditional choice) {
                return conditional(choice);
            }

            @Override
            public Text visit(Expr.Call call) {
                return call(call.function(), call.arguments());
            }

            @Override
            public Text visit(Expr.Apply apply) {
                return apply(apply);
            }

            @Override
            public Text visit(Expr.Query expr) {
                return atom(query(expr));
            }
        });
    }

    private static Text atom(String text) {
        return new Text(text, Level.POSTFIX);
    }

    private String keyName(String keyed) {
        return spec.nodes().stream()
                .flatMap(node -> node.machines().stream())
                .filter(candidate -> candidate.name().equals(keyed))
                .flatMap(candidate -> Stream.ofNullable(candidate.key()))
                .map(Parameter::name)
                .findFirst()
                .orElseThrow();
    }

    private boolean isDefault(RecordType type, Expr.MemberValue given) {
        Expr standard = type.member(given.name()).defaultValue();
        return given.value().equals(standard);
    }

    private String members(Stream<Expr.MemberValue> members) {
        return members.map(member -> member.name() + ": " + print(member.value()))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private String query(Expr.Query query) {
        String element = local(query.element().name());
        String result = print(query.result());
        return query.kind().word() + "(" + element + " in " + operand(query.source()) + where(query.filter())
                + (result.equals(element) ? "" : " yield " + result) + ")";
    }

    String where(Expr filter) {
        return isTrue(filter) ? "" : " where " + print(filter);
    }

    public static boolean isTrue(Expr condition) {
        return condition instanceof Expr.BoolLiteral literal && literal.value();
    }

    private Text conditional(Expr.Conditional choice) {
        Idioms.SafeAccess access = Idioms.safeAccess(choice).orElse(null);
        if (access != null) {
            return atom(tight(access.optional()) + "?." + access.member().name());
        }
        return new Text(
                "if " + print(choice.condition()) + " then " + print(choice.whenTrue()) + " else "
                        + print(choice.whenFalse()),
                Level.CONDITIONAL);
    }

    private Text apply(Expr.Apply apply) {
        List<Expr> operands = apply.operands();
        Expr first = operands.get(0);
        return switch (apply.operator()) {
            case NOT -> negation(first);
            case AND -> chain(operands, "and", Level.AND);
            case OR -> chain(operands, "or", Level.OR);
            case EQUAL -> comparison(first, "==", operands.get(1));
            case NOT_EQUAL -> comparison(first, "!=", operands.get(1));
            case LESS -> comparison(first, "<", operands.get(1));
            case LESS_OR_EQUAL -> comparison(first, "<=", operands.get(1));
            case GREATER -> comparison(first, ">", operands.get(1));
            case GREATER_OR_EQUAL -> comparison(first, ">=", operands.get(1));
            case CONTAINS -> comparison(operands.get(1), "in", first);
            case IS_PRESENT -> new Text(operand(first) + " != none", Level.COMPARISON);
            case OR_ELSE -> new Text(text(first).within(Level.SUM) + " ?? " + operand(operands.get(1)), Level.FALLBACK);
            case ADD, CONCAT, UNION -> chain(operands, "+", Level.SUM);
            case SUBTRACT, DIFFERENCE, REMOVE -> chain(operands, "-", Level.SUM);
            case MULTIPLY -> chain(operands, "*", Level.PRODUCT);
            case DIVIDE -> chain(operands, "/", Level.PRODUCT);
            case REMAINDER -> chain(operands, "%", Level.PRODUCT);
            case GET -> new Text(tight(first) + "[" + print(operands.get(1)) + "]", Level.POSTFIX);
            case SORTED -> text(first);
            case DROP_LAST -> call("dropLast", operands);
            case WRAP, CLAMP ->
                call(
                        apply.operator().name().toLowerCase(Locale.ROOT)
                                + (typed ? " to " + apply.type().describe() : ""),
                        operands);
            case MIN, MAX, SIZE, OCTETS, FIRST, LAST, TAKE, DROP, PUT ->
                call(apply.operator().name().toLowerCase(Locale.ROOT), operands);
        };
    }

    private Text negation(Expr negated) {
        if (negated instanceof Expr.HasInstance has) {
            return new Text(operand(has.key()) + " not in " + has.machine(), Level.COMPARISON);
        } else if (negated instanceof Expr.Apply inner && inner.operator() == Operator.IS_PRESENT) {
            return new Text(operand(inner.operands().get(0)) + " == none", Level.COMPARISON);
        } else if (negated instanceof Expr.Apply inner && inner.operator() == Operator.CONTAINS) {
            return comparison(
                    inner.operands().get(1), "not in", inner.operands().get(0));
        }
        return new Text("not " + text(negated).within(Level.FALLBACK), Level.NOT);
    }

    private Text chain(List<Expr> operands, String symbol, Level level) {
        String left = text(operands.get(0)).within(level);
        Text right = text(operands.get(1));
        return new Text(left + " " + symbol + " " + right.within(right.level == level ? Level.POSTFIX : level), level);
    }

    private Text comparison(Expr left, String symbol, Expr right) {
        return new Text(operand(left) + " " + symbol + " " + operand(right), Level.COMPARISON);
    }

    String invocation(String name, List<Expr> arguments) {
        return name + "(" + list(arguments) + ")";
    }

    private Text call(String name, List<Expr> operands) {
        return new Text(invocation(name, operands), Level.POSTFIX);
    }

    private String tight(Expr expr) {
        return text(expr).within(Level.POSTFIX);
    }
}
