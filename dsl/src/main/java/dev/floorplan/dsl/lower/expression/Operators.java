package dev.floorplan.dsl.lower.expression;

import static java.util.Objects.requireNonNull;

import dev.floorplan.dsl.lower.base.Coercion;
import dev.floorplan.dsl.lower.base.Failure;
import dev.floorplan.dsl.lower.base.Logic;
import dev.floorplan.dsl.lower.base.Reporter;
import dev.floorplan.dsl.lower.scope.Scope;
import dev.floorplan.dsl.syntax.BinaryExpr;
import dev.floorplan.dsl.syntax.Expression;
import dev.floorplan.dsl.syntax.ListExpr;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Operator;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Walk;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Lowers binary operators. */
public final class Operators {
    private static final Map<String, Operator> ORDER = Map.of(
            "<", Operator.LESS, "<=", Operator.LESS_OR_EQUAL, ">", Operator.GREATER, ">=", Operator.GREATER_OR_EQUAL);

    private final ExpressionContext context;
    private final Reporter reporter;
    private final Expressions expressions;
    private final Coercion coercion;

    public Operators(ExpressionContext context) {
        this.context = context;
        this.reporter = context.reporter();
        this.expressions = context.expressions();
        this.coercion = expressions.coercion();
    }

    public Expr lower(BinaryExpr syntax, Env env, @Nullable Type hint) {
        return switch (syntax.getOperator()) {
            case "and", "or" -> junction(syntax, env);
            case "==", "!=" -> equality(syntax, env);
            case "<", "<=", ">", ">=" -> order(syntax, env);
            case "in" -> syntax.isNegated() ? Logic.not(membership(syntax, env)) : membership(syntax, env);
            case "??" -> orElse(syntax, env, hint);
            default -> {
                Type collection = hint == null || hint.required() instanceof Type.Int ? null : hint.required();
                Expressions.Pair operands = expressions.pair(syntax.getLeft(), env, syntax.getRight(), env, collection);
                yield combine(syntax.getOperator(), operands.left(), operands.right(), syntax);
            }
        };
    }

    private Expr junction(BinaryExpr syntax, Env env) {
        boolean and = syntax.getOperator().equals("and");
        Expr left = expressions.condition(syntax.getLeft(), env);
        if (env.expanded() && left.equals(new Expr.BoolLiteral(!and))) {
            return left;
        }
        return Logic.junction(and, left, expressions.condition(syntax.getRight(), env.assuming(left, and)));
    }

    private Expr equality(BinaryExpr syntax, Env env) {
        boolean equal = syntax.getOperator().equals("==");
        if (Expressions.isNone(syntax.getLeft()) || Expressions.isNone(syntax.getRight())) {
            Expression other = Expressions.isNone(syntax.getLeft()) ? syntax.getRight() : syntax.getLeft();
            return presence(!equal, expressions.lower(other, env, null), other, env);
        }
        Expressions.Pair operands = expressions.pair(syntax.getLeft(), env, syntax.getRight(), env, null);
        if (operands.left() instanceof Expr.None || operands.right() instanceof Expr.None) {
            return presence(
                    !equal, operands.left() instanceof Expr.None ? operands.right() : operands.left(), syntax, env);
        }
        checkConstant(operands.left(), operands.right(), syntax.getLeft());
        checkConstant(operands.right(), operands.left(), syntax.getRight());
        Type type = coercion.join(operands.left().type(), operands.right().type(), syntax);
        return Logic.equal(
                equal,
                coercion.to(type, operands.left(), syntax.getLeft()),
                coercion.to(type, operands.right(), syntax.getRight()));
    }

    private Expr presence(boolean present, Expr value, Expression syntax, Env env) {
        Expr optional = Logic.optional(value);
        if (optional.type() instanceof Type.Maybe) {
            return present ? Logic.present(optional) : Logic.not(Logic.present(optional));
        } else if (env.expanded()) {
            return new Expr.BoolLiteral(present);
        }
        throw reporter.fail(syntax, "this value is " + value.type().describe() + ", which is never none");
    }

    /** A comparison with a constant that the other side cannot hold is a mistake in the standard or in the spec. */
    private void checkConstant(Expr constant, Expr other, Expression where) {
        if (constant.type() instanceof Type.Int value
                && value.min() == value.max()
                && other.type().required() instanceof Type.Int range
                && range.min() < range.max()
                && !range.contains(value)) {
            throw reporter.fail(Coercion.doesNotFit(reporter.at(where), Long.toString(value.min()), range));
        }
    }

    private Expr order(BinaryExpr syntax, Env env) {
        Expr left = integer(syntax.getLeft(), env);
        Expr right = integer(syntax.getRight(), env);
        Type type = coercion.join(left.type(), right.type(), syntax);
        return Logic.test(
                requireNonNull(ORDER.get(syntax.getOperator())),
                coercion.to(type, left, syntax),
                coercion.to(type, right, syntax));
    }

    Expr integer(Expression syntax, Env env) {
        Expr value = expressions.required(syntax, env, null);
        if (!(value.type() instanceof Type.Int)) {
            throw reporter.fail(
                    syntax, "expected an integer, found " + value.type().describe());
        }
        return value;
    }

    private Expr membership(BinaryExpr syntax, Env env) {
        NameAccess names = new NameAccess(context);
        Scope machine = names.machine(syntax.getRight(), env);
        if (machine != null) {
            return new Expr.HasInstance(machine.name(), names.key(machine, syntax.getLeft(), env));
        } else if (syntax.getRight() instanceof ListExpr list
                && !list.getElements().isEmpty()) {
            Expr element = expressions.required(syntax.getLeft(), env, null);
            Expr among = expressions.lower(list, env, new Type.ListOf(element.type()));
            if (element instanceof Expr.EnumLiteral
                    && Walk.children(among).stream().allMatch(Expr.EnumLiteral.class::isInstance)) {
                return new Expr.BoolLiteral(Walk.children(among).contains(element));
            }
            return Logic.test(
                    Operator.CONTAINS,
                    among,
                    coercion.to(((Type.ListOf) among.type()).element(), element, syntax.getLeft()));
        }
        Expr collection = expressions.required(syntax.getRight(), env, null);
        Type element =
                collection.type() instanceof Type.FlagsRef flags ? flags : elementOf(collection, syntax.getRight());
        return Logic.test(
                Operator.CONTAINS,
                collection,
                coercion.probe(element, expressions.lower(syntax.getLeft(), env, element), syntax.getLeft()));
    }

    /** The elements of a list or set, or the keys of a map. */
    public Type elementOf(Expr collection, EObject where) {
        List<Type> contents = Walk.contents(collection.type());
        if (contents.isEmpty()) {
            throw reporter.fail(
                    where,
                    "expected a list, set or map, found " + collection.type().describe());
        }
        return contents.get(0);
    }

    /** A collection as the list of what a loop visits. */
    public Expr sequence(Expression syntax, Env env) {
        Expr source = expressions.required(syntax, env, null);
        return source.type() instanceof Type.ListOf
                ? source
                : new Expr.Apply(Operator.SORTED, List.of(source), new Type.ListOf(elementOf(source, syntax)));
    }

    private Expr orElse(BinaryExpr syntax, Env env, @Nullable Type hint) {
        Expr left = expressions.lower(syntax.getLeft(), env, hint);
        if (!(left.type() instanceof Type.Maybe) && env.expanded()) {
            return left;
        }
        Expr optional = Logic.optional(left);
        if (!(optional.type() instanceof Type.Maybe maybe)) {
            throw reporter.fail(syntax.getLeft(), "this value is " + left.type().describe() + ", which is never none");
        }
        Expr fallback = expressions.lower(syntax.getRight(), env, maybe.value());
        Type type = coercion.join(maybe.value(), fallback.type(), syntax);
        return new Expr.Apply(
                Operator.OR_ELSE,
                List.of(coercion.to(Coercion.maybe(type), optional, syntax), coercion.to(type, fallback, syntax)),
                type);
    }

    /** {@code + - * / %} on integers, and the first two on collections. */
    public Expr combine(String symbol, Expr left, Expr right, EObject where) {
        if (left.type() instanceof Type.Maybe || right.type() instanceof Type.Maybe) {
            throw coercion.mayBeNone(
                    where instanceof BinaryExpr binary
                            ? (left.type() instanceof Type.Maybe ? binary.getLeft() : binary.getRight())
                            : where);
        } else if (left.type() instanceof Type.Int a && right.type() instanceof Type.Int b) {
            return arithmetic(symbol, left, a, right, b, where);
        }
        Operator operator = onCollections(symbol, left.type());
        if (operator == null) {
            throw reporter.fail(
                    where,
                    Reporter.quote(symbol) + " does not apply to " + left.type().describe() + " and "
                            + right.type().describe(),
                    onCollections("+", left.type()) == Operator.CONCAT
                            ? "filter a list with select(x in list where ...)"
                            : null);
        }
        Type type = coercion.join(left.type(), right.type(), where);
        return new Expr.Apply(operator, List.of(left, right), operator == Operator.DIFFERENCE ? left.type() : type);
    }

    /** What a symbol means after a value that is no integer; null if nothing. */
    private static @Nullable Operator onCollections(String symbol, Type left) {
        Operator onSets =
                switch (symbol) {
                    case "+" -> Operator.UNION;
                    case "-" -> Operator.DIFFERENCE;
                    default -> null;
                };
        return left.accept(new Type.Visitor<Optional<Operator>>() {
                    @Override
                    public Optional<Operator> visit(Type.Bool left) {
                        return Optional.empty();
                    }

                    @Override
                    public Optional<Operator> visit(Type.Int left) {
                        return Optional.empty();
                    }

                    @Override
                    public Optional<Operator> visit(Type.Text left) {
                        return Optional.empty();
                    }

                    @Override
                    public Optional<Operator> visit(Type.Bytes left) {
                        return Optional.empty();
                    }

                    @Override
                    public Optional<Operator> visit(Type.EnumRef left) {
                        return Optional.empty();
                    }

                    @Override
                    public Optional<Operator> visit(Type.FlagsRef left) {
                        return Optional.ofNullable(onSets);
                    }

                    @Override
                    public Optional<Operator> visit(Type.RecordRef left) {
                        return Optional.empty();
                    }

                    @Override
                    public Optional<Operator> visit(Type.Maybe left) {
                        return Optional.empty();
                    }

                    @Override
                    public Optional<Operator> visit(Type.ListOf left) {
                        return Optional.ofNullable(symbol.equals("+") ? Operator.CONCAT : null);
                    }

                    @Override
                    public Optional<Operator> visit(Type.SetOf left) {
                        return Optional.ofNullable(onSets);
                    }

                    @Override
                    public Optional<Operator> visit(Type.MapOf left) {
                        return Optional.empty();
                    }
                })
                .orElse(null);
    }

    private Expr arithmetic(String symbol, Expr left, Type.Int a, Expr right, Type.Int b, EObject where) {
        if (a.wide() || b.wide()) {
            throw tooWide(where);
        } else if ((symbol.equals("/") || symbol.equals("%")) && (a.min() < 0 || b.min() < 1)) {
            throw reporter.fail(
                    where,
                    b.min() < 1 ? "the divisor may be zero or less" : "the dividend may be negative",
                    "rule that out with max(...)");
        }
        List<Expr> operands = List.of(left, right);
        return switch (symbol) {
            case "+" -> bounded(Operator.ADD, operands, where, a.min() + b.min(), a.max() + b.max());
            case "-" -> bounded(Operator.SUBTRACT, operands, where, a.min() - b.max(), a.max() - b.min());
            case "*" ->
                bounded(
                        Operator.MULTIPLY,
                        operands,
                        where,
                        a.min() * b.min(),
                        a.min() * b.max(),
                        a.max() * b.min(),
                        a.max() * b.max());
            case "/" -> bounded(Operator.DIVIDE, operands, where, a.min() / b.max(), a.max() / b.min());
            default -> bounded(Operator.REMAINDER, operands, where, 0, Math.min(a.max(), b.max() - 1));
        };
    }

    private Expr bounded(Operator operator, List<Expr> operands, EObject where, long... corners) {
        Type.Int range = new Type.Int(
                Arrays.stream(corners).min().orElseThrow(),
                Arrays.stream(corners).max().orElseThrow());
        if (range.wide() || range.min() < -Integer.MAX_VALUE) {
            throw tooWide(where);
        }
        return new Expr.Apply(operator, operands, range);
    }

    Failure tooWide(EObject where) {
        return reporter.fail(
                where,
                "this may pass " + Integer.MAX_VALUE + ", the largest integer that TLC computes with",
                "a u32 can only be copied and compared");
    }
}
