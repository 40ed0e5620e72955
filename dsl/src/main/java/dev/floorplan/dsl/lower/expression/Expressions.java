package dev.floorplan.dsl.lower.expression;

import static java.util.Objects.requireNonNull;

import dev.floorplan.dsl.lower.base.Coercion;
import dev.floorplan.dsl.lower.base.Failure;
import dev.floorplan.dsl.lower.base.Literals;
import dev.floorplan.dsl.lower.base.Logic;
import dev.floorplan.dsl.lower.base.Reporter;
import dev.floorplan.dsl.lower.data.Values;
import dev.floorplan.dsl.lower.scope.Scope;
import dev.floorplan.dsl.syntax.BinaryExpr;
import dev.floorplan.dsl.syntax.CallExpr;
import dev.floorplan.dsl.syntax.ConditionalExpr;
import dev.floorplan.dsl.syntax.Expression;
import dev.floorplan.dsl.syntax.IndexExpr;
import dev.floorplan.dsl.syntax.KeywordExpr;
import dev.floorplan.dsl.syntax.ListExpr;
import dev.floorplan.dsl.syntax.MemberExpr;
import dev.floorplan.dsl.syntax.NameExpr;
import dev.floorplan.dsl.syntax.NotExpr;
import dev.floorplan.dsl.syntax.NumberExpr;
import dev.floorplan.dsl.syntax.ParenExpr;
import dev.floorplan.dsl.syntax.SyntaxPackage;
import dev.floorplan.dsl.syntax.TextExpr;
import dev.floorplan.dsl.syntax.WithExpr;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lowers and types expressions. A hint is the type that the context would like; only {@link #check} insists on it. */
public final class Expressions {
    private final ExpressionContext context;
    private final Reporter reporter;
    private final Coercion coercion;

    /** Two operands, of which one may have told the type of the other. */
    record Pair(Expr left, Expr right) {}

    public Expressions(ExpressionContext context) {
        this.context = context;
        this.reporter = context.reporter();
        this.coercion = new Coercion(reporter);
    }

    public Coercion coercion() {
        return coercion;
    }

    public Expr check(Expression syntax, Env env, Type wanted) {
        return coercion.to(wanted, lower(syntax, env, wanted), syntax);
    }

    public Expr condition(@Nullable Expression syntax, Env env) {
        return syntax == null ? Logic.TRUE : check(syntax, env, Type.BOOL);
    }

    /** A value that is not optional. */
    public Expr required(Expression syntax, Env env, @Nullable Type hint) {
        Expr value = lower(syntax, env, hint);
        if (value.type() instanceof Type.Maybe) {
            throw coercion.mayBeNone(syntax);
        }
        return value;
    }

    public Expr lower(Expression syntax, Env env, @Nullable Type hint) {
        return env.narrow(dispatch(syntax, env, hint));
    }

    /** Lowers first the operand that shows its own type, and hints the other with it. */
    Pair pair(Expression left, Env leftEnv, Expression right, Env rightEnv, @Nullable Type hint) {
        if (needsHint(left, leftEnv) && !needsHint(right, rightEnv)) {
            Expr second = lower(right, rightEnv, hint);
            return new Pair(lower(left, leftEnv, hint == null ? second.type() : hint), second);
        }
        Expr first = lower(left, leftEnv, hint);
        Type beside = isFitted(right) ? rangeBeside(first, leftEnv) : first.type();
        return new Pair(first, lower(right, rightEnv, hint == null ? beside : hint));
    }

    /**
     * What a wrap or clamp beside this value aims at. A name is known to hold less than its written type allows, and to
     * wrap into the one value of a number would give that number, whatever the operand.
     */
    private @Nullable Type rangeBeside(Expr value, Env env) {
        Env.Local local = value instanceof Expr.Local name ? env.locals().get(name.name()) : null;
        if (local != null && local.written() != null) {
            return local.written();
        } else if (value instanceof Expr.ConstantRef name) {
            Scope.Entry entry = requireNonNull(env.scope().find(Scope.Space.VALUE, name.name()));
            return context.values().constant(entry, entry.location()).type();
        }
        return value.type() instanceof Type.Int range && range.min() == range.max() ? null : value.type();
    }

    private static boolean isFitted(Expression syntax) {
        return syntax instanceof ParenExpr parenthesised
                ? isFitted(parenthesised.getInner())
                : syntax instanceof CallExpr call && List.of("wrap", "clamp").contains(call.getName());
    }

    boolean needsHint(Expression syntax, Env env) {
        if (syntax instanceof ParenExpr parenthesised) {
            return needsHint(parenthesised.getInner(), env);
        } else if (syntax instanceof NameExpr name) {
            return !new NameAccess(context).isValue(name.getName(), env);
        }
        return syntax instanceof ListExpr || isNone(syntax);
    }

    static boolean isNone(Expression syntax) {
        return syntax instanceof KeywordExpr keyword && keyword.getKeyword().equals("none");
    }

    private Expr dispatch(Expression syntax, Env env, @Nullable Type hint) {
        return switch (syntax.eClass().getClassifierID()) {
            case SyntaxPackage.NUMBER_EXPR -> number((NumberExpr) syntax, hint);
            case SyntaxPackage.TEXT_EXPR -> new Expr.TextLiteral(Literals.text(((TextExpr) syntax).getText()));
            case SyntaxPackage.KEYWORD_EXPR -> keyword((KeywordExpr) syntax, hint);
            case SyntaxPackage.PAREN_EXPR, SyntaxPackage.REPAIR_EXPR ->
                lower(((ParenExpr) syntax).getInner(), env, hint);
            case SyntaxPackage.LIST_EXPR -> elements((ListExpr) syntax, env, hint == null ? null : hint.required());
            case SyntaxPackage.NOT_EXPR -> Logic.not(condition(((NotExpr) syntax).getOperand(), env));
            case SyntaxPackage.CONDITIONAL_EXPR -> conditional((ConditionalExpr) syntax, env, hint);
            case SyntaxPackage.BINARY_EXPR -> new Operators(context).lower((BinaryExpr) syntax, env, hint);
            case SyntaxPackage.NAME_EXPR -> new NameAccess(context).name((NameExpr) syntax, env, hint);
            case SyntaxPackage.MEMBER_EXPR -> new NameAccess(context).member((MemberExpr) syntax, env);
            case SyntaxPackage.INDEX_EXPR -> new NameAccess(context).index((IndexExpr) syntax, env);
            case SyntaxPackage.WITH_EXPR -> new Construction(context).with((WithExpr) syntax, env);
            default -> new Calls(context).lower((CallExpr) syntax, env, hint);
        };
    }

    private Expr number(NumberExpr syntax, @Nullable Type hint) {
        long value = Literals.number(syntax.getDigits());
        Type.Int widest = Type.Int.unsigned(32);
        if (value > widest.max()) {
            Type.Int range = hint != null && hint.required() instanceof Type.Int wanted && wanted.min() < wanted.max()
                    ? wanted
                    : widest;
            throw reporter.fail(Coercion.doesNotFit(reporter.at(syntax), syntax.getDigits(), range));
        }
        return Values.integer(value);
    }

    private Expr keyword(KeywordExpr syntax, @Nullable Type hint) {
        if (!isNone(syntax)) {
            return new Expr.BoolLiteral(syntax.getKeyword().equals("true"));
        } else if (hint == null) {
            throw reporter.fail(
                    syntax, "the type of this \"none\" cannot be told", "name the type, as in \"let x: u8? = none\"");
        }
        return new Expr.None(Coercion.maybe(hint));
    }

    private Expr elements(ListExpr syntax, Env env, @Nullable Type hint) {
        if (hint == null) {
            return listed(syntax, env, null, null);
        }
        List<Expression> written = syntax.getElements();
        return hint.accept(new Type.Visitor<Expr>() {
            @Override
            public Expr visit(Type.Bool hint) {
                return listed(syntax, env, hint, null);
            }

            @Override
            public Expr visit(Type.Int hint) {
                return listed(syntax, env, hint, null);
            }

            @Override
            public Expr visit(Type.Text hint) {
                return listed(syntax, env, hint, null);
            }

            @Override
            public Expr visit(Type.Bytes hint) {
                return written.isEmpty() ? new Expr.Elements(List.of(), hint) : listed(syntax, env, hint, null);
            }

            @Override
            public Expr visit(Type.EnumRef hint) {
                return listed(syntax, env, hint, null);
            }

            @Override
            public Expr visit(Type.FlagsRef hint) {
                return new Expr.Elements(Failure.all(written, (Expression each) -> check(each, env, hint)), hint);
            }

            @Override
            public Expr visit(Type.RecordRef hint) {
                return listed(syntax, env, hint, null);
            }

            @Override
            public Expr visit(Type.Maybe hint) {
                return listed(syntax, env, hint, null);
            }

            @Override
            public Expr visit(Type.ListOf hint) {
                return listed(syntax, env, hint, hint.element());
            }

            @Override
            public Expr visit(Type.SetOf hint) {
                return listed(syntax, env, hint, hint.element());
            }

            @Override
            public Expr visit(Type.MapOf hint) {
                return written.isEmpty() ? new Expr.Elements(List.of(), hint) : listed(syntax, env, hint, null);
            }
        });
    }

    /** A list or set. {@code element} is null unless the hint is one. */
    private Expr listed(ListExpr syntax, Env env, @Nullable Type hint, @Nullable Type element) {
        List<Expression> written = syntax.getElements();
        if (written.isEmpty() && element == null) {
            throw reporter.fail(
                    syntax,
                    hint == null
                            ? "the type of this \"[]\" cannot be told"
                            : "expected " + hint.describe() + ", found a list");
        }
        List<Expr> values = Failure.all(written, (Expression each) -> required(each, env, element));
        Type joined = element != null ? element : values.get(0).type();
        for (int i = 0; i < values.size(); i++) {
            joined = coercion.join(joined, values.get(i).type(), written.get(i));
        }
        List<Expr> converted = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            converted.add(coercion.to(joined, values.get(i), written.get(i)));
        }
        return new Expr.Elements(
                List.copyOf(converted), hint instanceof Type.SetOf ? new Type.SetOf(joined) : new Type.ListOf(joined));
    }

    private Expr conditional(ConditionalExpr syntax, Env env, @Nullable Type hint) {
        Expr condition = condition(syntax.getCondition(), env);
        if (env.expanded() && condition instanceof Expr.BoolLiteral known) {
            return lower(known.value() ? syntax.getWhenTrue() : syntax.getWhenFalse(), env, hint);
        }
        Pair arms = pair(
                syntax.getWhenTrue(),
                env.assuming(condition, true),
                syntax.getWhenFalse(),
                env.assuming(condition, false),
                hint);
        Type type = coercion.join(typeBeside(arms.left(), arms.right()), typeBeside(arms.right(), arms.left()), syntax);
        return new Expr.Conditional(
                condition,
                coercion.to(type, arms.left(), syntax.getWhenTrue()),
                coercion.to(type, arms.right(), syntax.getWhenFalse()),
                type);
    }

    private static Type typeBeside(Expr value, Expr other) {
        return value instanceof Expr.None ? Coercion.maybe(other.type()) : value.type();
    }
}
