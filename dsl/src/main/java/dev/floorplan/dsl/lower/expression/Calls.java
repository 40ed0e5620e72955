package dev.floorplan.dsl.lower.expression;

import static java.util.Objects.requireNonNull;

import dev.floorplan.dsl.lower.base.Coercion;
import dev.floorplan.dsl.lower.base.Reporter;
import dev.floorplan.dsl.lower.data.Records;
import dev.floorplan.dsl.lower.scope.Scope;
import dev.floorplan.dsl.lower.scope.Scope.Entry;
import dev.floorplan.dsl.lower.scope.Scope.Space;
import dev.floorplan.dsl.syntax.BinaryExpr;
import dev.floorplan.dsl.syntax.CallExpr;
import dev.floorplan.dsl.syntax.Expression;
import dev.floorplan.dsl.syntax.FunctionDecl;
import dev.floorplan.dsl.syntax.NameExpr;
import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Location;
import dev.floorplan.ir.Operator;
import dev.floorplan.ir.Parameter;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.flow.Lengths;
import dev.floorplan.support.source.Diagnostic;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lowers everything written as {@code name(...)}: functions, constructions, queries and the built-in operations. */
public final class Calls {
    private static final Type.Int SIZE = new Type.Int(0, (1 << 24) - 1);
    private static final Map<String, Integer> ARITY = Map.ofEntries(
            Map.entry("wrap", 1),
            Map.entry("clamp", 1),
            Map.entry("min", 2),
            Map.entry("max", 2),
            Map.entry("size", 1),
            Map.entry("octets", 1),
            Map.entry("first", 1),
            Map.entry("last", 1),
            Map.entry("take", 2),
            Map.entry("drop", 2),
            Map.entry("dropLast", 1),
            Map.entry("running", 1),
            Map.entry("typeOf", 1));
    private static final List<String> QUERIES =
            Stream.of(Expr.Query.Kind.values()).map(Expr.Query.Kind::word).toList();

    /** The functions that the language itself declares. */
    public static final List<String> BUILT_IN =
            Stream.concat(ARITY.keySet().stream(), QUERIES.stream()).sorted().toList();

    private final ExpressionContext context;
    private final Reporter reporter;
    private final Expressions expressions;
    private final Operators operators;

    Calls(ExpressionContext context) {
        this.context = context;
        this.reporter = context.reporter();
        this.expressions = context.expressions();
        this.operators = new Operators(context);
    }

    Expr lower(CallExpr syntax, Env env, @Nullable Type hint) {
        String name = syntax.getName();
        Location use = reporter.nameOf(syntax);
        Entry routine = env.scope().find(Space.ROUTINE, name);
        Entry type = env.scope().find(Space.TYPE, name);
        // The spec's own functions and records come first, so that a new built-in never breaks one.
        boolean isFunction = routine != null && routine.syntax() instanceof FunctionDecl;
        boolean hasQueryParts = syntax.getFilter() != null || syntax.getResult() != null;
        boolean isOwn = isFunction || (type != null && !startsAsQuery(syntax));
        if (QUERIES.contains(name) && (!isOwn || hasQueryParts)) {
            return query(syntax, env, hint);
        } else if (hasQueryParts) {
            throw reporter.fail(
                    use,
                    "only " + String.join(", ", QUERIES.subList(0, QUERIES.size() - 1)) + " and "
                            + QUERIES.get(QUERIES.size() - 1) + " take \"where\" and \"yield\"");
        } else if (routine != null && isFunction) {
            context.symbols().use(routine.location(), use);
            return context.callFunction(routine, syntax.getArguments(), env, use);
        } else if (ARITY.containsKey(name)) {
            return builtIn(syntax, env, hint);
        } else if (type != null) {
            return construct(type, syntax, env, use);
        } else if (routine != null) {
            throw reporter.fail(use, Reporter.quote(name) + " is a procedure, and gives no value");
        }
        throw reporter.unknown(
                use,
                "function or record",
                name,
                Stream.of(env.scope().visible(Space.ROUTINE), env.scope().visible(Space.TYPE), ARITY.keySet(), QUERIES)
                        .flatMap(Collection::stream)
                        .toList());
    }

    private static boolean startsAsQuery(CallExpr syntax) {
        return syntax.getArguments().size() == 1
                && syntax.getArguments().get(0).getName() == null
                && syntax.getArguments().get(0).getValue() instanceof BinaryExpr;
    }

    private Expr construct(Entry entry, CallExpr syntax, Env env, Location use) {
        context.symbols().use(entry.location(), use);
        List<Type> types = context.types().of(entry, use);
        if (types.size() == 1 && types.get(0) instanceof Type.RecordRef type) {
            return new Construction(context).construct(type, syntax, env);
        }
        throw reporter.fail(Diagnostic.error(use, Reporter.quote(entry.name()) + " is not a record")
                .withHelp(
                        Records.keyword(entry).equals("field")
                                ? "a field with a single member is just that member's value"
                                : null));
    }

    private Expr query(CallExpr syntax, Env env, @Nullable Type hint) {
        Expr.Query.Kind kind = Expr.Query.Kind.valueOf(syntax.getName().toUpperCase(Locale.ROOT));
        boolean yields = kind.yields();
        if (syntax.getArguments().size() != 1
                || !(syntax.getArguments().get(0).getValue() instanceof BinaryExpr range)
                || !range.getOperator().equals("in")
                || range.isNegated()
                || !(range.getLeft() instanceof NameExpr name)
                || (syntax.getResult() != null && !yields)) {
            throw reporter.fail(
                    syntax,
                    "this is written " + syntax.getName() + "(x in collection where condition"
                            + (yields ? " yield value)" : ")"));
        }
        Expr source = operators.sequence(range.getRight(), env);
        Parameter element = new Parameter(name.getName(), operators.elementOf(source, range.getRight()));
        Env inner = env.bind(context, element.name(), element.type(), reporter.at(name));
        Expr filter = expressions.condition(syntax.getFilter(), inner);
        Type wanted = hint == null
                ? null
                : switch (kind) {
                    case SELECT -> hint.required() instanceof Type.ListOf list ? list.element() : hint.required();
                    case FIND -> hint.required();
                    case ANY, COUNT, POSITION, SUM -> null;
                };
        Expr result = syntax.getResult() == null
                ? new Expr.Local(element.name(), element.type())
                : expressions.required(syntax.getResult(), inner.assuming(filter, true), wanted);
        if (wanted != null) {
            result = Objects.requireNonNullElse(Coercion.convert(result, wanted), result);
        }
        Type type =
                switch (kind) {
                    case ANY -> Type.BOOL;
                    case COUNT -> SIZE;
                    case FIND -> new Type.Maybe(result.type());
                    case POSITION -> new Type.Maybe(new Type.Int(1, SIZE.max()));
                    case SELECT -> new Type.ListOf(result.type());
                    case SUM -> total(syntax, source, result, env);
                };
        return new Expr.Query(kind, element, source, filter, result, type);
    }

    /** The range of a sum of any number of results, up to one for each element that the source can hold. */
    private Type.Int total(CallExpr syntax, Expr source, Expr result, Env env) {
        Expression part =
                syntax.getResult() == null ? syntax.getArguments().get(0).getValue() : syntax.getResult();
        if (!(result.type() instanceof Type.Int each)) {
            throw reporter.fail(
                    part,
                    "only integers can be summed, and this gives "
                            + result.type().describe(),
                    syntax.getResult() == null ? "say what to add with \"yield\"" : null);
        } else if (each.wide()) {
            throw operators.tooWide(part);
        }
        long bound = new Lengths(new DeclaredSoFar(context, env.scope())).of(source);
        long most = Math.min(bound, SIZE.max());
        Type.Int total = new Type.Int(Math.min(0, most * each.min()), Math.max(0, most * each.max()));
        if (total.wide() || total.min() < -Integer.MAX_VALUE) {
            throw reporter.fail(
                    syntax,
                    "a sum of " + (bound < Lengths.UNBOUNDED ? "up to " + most : "any number of") + " values of "
                            + each.describe() + " may pass " + Integer.MAX_VALUE
                            + ", the largest integer that TLC computes with",
                    "bound the collection with a variable's \"max\" or with take(xs, n), or each value with min(...)");
        }
        return total;
    }

    private Expr builtIn(CallExpr syntax, Env env, @Nullable Type hint) {
        String name = syntax.getName();
        int arity = requireNonNull(ARITY.get(name));
        if (syntax.getArguments().size() != arity
                || syntax.getArguments().stream().anyMatch(argument -> argument.getName() != null)) {
            throw reporter.fail(
                    syntax,
                    Reporter.quote(name) + " takes " + (arity == 1 ? "one argument" : "two arguments")
                            + " without names");
        }
        Expression first = syntax.getArguments().get(0).getValue();
        Expression last = syntax.getArguments().get(arity - 1).getValue();
        return switch (name) {
            case "wrap" -> fit(Operator.WRAP, first, env, hint);
            case "clamp" -> fit(Operator.CLAMP, first, env, hint);
            case "min", "max" -> extreme(name.equals("min"), first, last, env);
            case "size" -> size(first, env);
            case "octets" -> octets(first, env);
            case "first", "last" -> {
                Expr list = operators.sequence(first, env);
                yield new Expr.Apply(
                        name.equals("first") ? Operator.FIRST : Operator.LAST,
                        List.of(list),
                        new Type.Maybe(operators.elementOf(list, first)));
            }
            case "take", "drop" -> {
                Expr list = operators.sequence(first, env);
                Expr count = expressions.check(last, env, new Type.Int(0, Integer.MAX_VALUE));
                yield new Expr.Apply(
                        name.equals("take") ? Operator.TAKE : Operator.DROP, List.of(list, count), list.type());
            }
            case "dropLast" -> {
                Expr list = operators.sequence(first, env);
                yield new Expr.Apply(Operator.DROP_LAST, List.of(list), list.type());
            }
            case "running" -> running(first, env);
            default -> messageType(first, env);
        };
    }

    private Expr fit(Operator operator, Expression argument, Env env, @Nullable Type hint) {
        Expr value = operators.integer(argument, env);
        if (hint == null || !(hint.required() instanceof Type.Int range)) {
            throw reporter.fail(
                    argument.eContainer().eContainer(),
                    "the wanted range cannot be told here",
                    "name it, as in \"let x: u8 = clamp(...)\"");
        } else if (range.contains((Type.Int) value.type())) {
            return value;
        } else if (range.wide()
                || ((Type.Int) value.type()).wide()
                || (operator == Operator.WRAP && wrapOverflows((Type.Int) value.type(), range))) {
            throw operators.tooWide(argument);
        }
        return new Expr.Apply(operator, List.of(value), range);
    }

    private static boolean wrapOverflows(Type.Int value, Type.Int range) {
        return range.max() - range.min() >= Integer.MAX_VALUE
                || value.min() - range.min() < -Integer.MAX_VALUE
                || value.max() - range.min() > Integer.MAX_VALUE;
    }

    private Expr extreme(boolean least, Expression first, Expression second, Env env) {
        Expr left = operators.integer(first, env);
        Expr right = operators.integer(second, env);
        Type.Int a = (Type.Int) left.type();
        Type.Int b = (Type.Int) right.type();
        if (a.wide() || b.wide()) {
            throw operators.tooWide(a.wide() ? first : second);
        }
        Type.Int range = least
                ? new Type.Int(Math.min(a.min(), b.min()), Math.min(a.max(), b.max()))
                : new Type.Int(Math.max(a.min(), b.min()), Math.max(a.max(), b.max()));
        return new Expr.Apply(least ? Operator.MIN : Operator.MAX, List.of(left, right), range);
    }

    private Expr size(Expression argument, Env env) {
        Expr collection = expressions.required(argument, env, null);
        operators.elementOf(collection, argument);
        return new Expr.Apply(Operator.SIZE, List.of(collection), SIZE);
    }

    private Expr octets(Expression argument, Env env) {
        Expr value = expressions.required(argument, env, null);
        return new Expr.Apply(
                Operator.OCTETS,
                List.of(
                        value.type().equals(Type.BYTES)
                                ? value
                                : expressions.coercion().to(Type.TEXT, value, argument)),
                SIZE);
    }

    private Expr running(Expression argument, Env env) {
        if (!(argument instanceof NameExpr name)) {
            throw reporter.fail(argument, "expected the name of a timer");
        }
        Scope machine = context.scopes().machinesOf(env.scope().node()).stream()
                .filter(candidate -> candidate.key() == null && candidate.own(Space.EVENT, name.getName()) != null)
                .findFirst()
                .orElse(env.scope());
        return new Expr.Running(
                context.scopes()
                        .timer(machine, name.getName(), reporter.at(name))
                        .scope()
                        .name(),
                name.getName());
    }

    private Expr messageType(Expression argument, Env env) {
        Type type = expressions.required(argument, env, null).type();
        if (!context.records().isMessage(type)) {
            throw reporter.fail(argument, "expected a message, found " + type.describe());
        }
        return new Expr.EnumLiteral(type.describe(), new Type.EnumRef(EnumType.MESSAGE_TYPE));
    }
}
