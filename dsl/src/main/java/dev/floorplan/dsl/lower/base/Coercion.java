package dev.floorplan.dsl.lower.base;

import static java.util.Objects.requireNonNull;

import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Location;
import dev.floorplan.ir.Type;
import dev.floorplan.support.source.Diagnostic;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Decides which values fit which types, and makes the conversions explicit. */
public final class Coercion {
    private final Reporter reporter;

    public Coercion(Reporter reporter) {
        this.reporter = reporter;
    }

    public static Diagnostic doesNotFit(Location where, String constant, Type.Int range) {
        String holds = range.describe().startsWith("u") ? ", which holds 0 to " + range.max() : "";
        return Diagnostic.error(where, "the constant " + constant + " does not fit " + range.describe() + holds);
    }

    public Expr to(Type wanted, Expr value, EObject where) {
        Expr converted = convert(value, wanted);
        if (converted != null) {
            return converted;
        }
        Type found = value.type();
        if (found.required() instanceof Type.Int range
                && wanted.required() instanceof Type.Int target
                && !target.contains(range)) {
            if (range.min() == range.max()) {
                throw reporter.fail(doesNotFit(reporter.at(where), Long.toString(range.min()), target));
            }
            throw reporter.fail(
                    where,
                    "this value is " + range.describe() + ", which may not fit " + target.describe(),
                    range.wide() ? null : "say what happens at the edge with wrap(...) or clamp(...)");
        } else if (found instanceof Type.Maybe && fits(found.required(), wanted, true)) {
            throw mayBeNone(where);
        }
        throw reporter.fail(where, "expected " + wanted.describe() + ", found " + found.describe());
    }

    public Failure mayBeNone(EObject where) {
        return reporter.fail(
                where, "this value may be none", "test it with \"!= none\" first, or give a fallback with \"??\"");
    }

    /** A value to look up among keys or elements of this type: one out of their range is simply not found. */
    public Expr probe(Type element, Expr value, EObject where) {
        boolean comparable = element instanceof Type.Int range
                && value.type() instanceof Type.Int found
                && range.wide() == found.wide()
                && found.min() < found.max();
        return comparable ? value : to(element, value, where);
    }

    /** The least type that holds both. */
    public Type join(Type first, Type second, EObject where) {
        Type joined = joinOrNull(first, second);
        if (joined == null || !fits(first, joined, true) || !fits(second, joined, true)) {
            throw reporter.fail(where, first.describe() + " and " + second.describe() + " do not go together");
        }
        return joined;
    }

    private static @Nullable Type joinOrNull(Type first, Type second) {
        if (second instanceof Type.Maybe) {
            return joinOptionals(first, second);
        }
        Supplier<Optional<Type>> wider = () ->
                Optional.ofNullable(fits(first, second, false) ? second : fits(second, first, false) ? first : null);
        return first.accept(new Type.Visitor<Optional<Type>>() {
                    @Override
                    public Optional<Type> visit(Type.Bool first) {
                        return wider.get();
                    }

                    @Override
                    public Optional<Type> visit(Type.Int a) {
                        return Optional.ofNullable(
                                second instanceof Type.Int b
                                        ? new Type.Int(Math.min(a.min(), b.min()), Math.max(a.max(), b.max()))
                                        : null);
                    }

                    @Override
                    public Optional<Type> visit(Type.Text first) {
                        return wider.get();
                    }

                    @Override
                    public Optional<Type> visit(Type.Bytes first) {
                        return wider.get();
                    }

                    @Override
                    public Optional<Type> visit(Type.EnumRef first) {
                        return wider.get();
                    }

                    @Override
                    public Optional<Type> visit(Type.FlagsRef first) {
                        return wider.get();
                    }

                    @Override
                    public Optional<Type> visit(Type.RecordRef first) {
                        return wider.get();
                    }

                    @Override
                    public Optional<Type> visit(Type.Maybe first) {
                        return Optional.ofNullable(joinOptionals(first, second));
                    }

                    @Override
                    public Optional<Type> visit(Type.ListOf a) {
                        Type element = second instanceof Type.ListOf b ? joinOrNull(a.element(), b.element()) : null;
                        return Optional.ofNullable(element == null ? null : new Type.ListOf(element));
                    }

                    @Override
                    public Optional<Type> visit(Type.SetOf a) {
                        Type element = second instanceof Type.SetOf b ? joinOrNull(a.element(), b.element()) : null;
                        return Optional.ofNullable(element == null ? null : new Type.SetOf(element));
                    }

                    @Override
                    public Optional<Type> visit(Type.MapOf first) {
                        return wider.get();
                    }
                })
                .orElse(null);
    }

    private static @Nullable Type joinOptionals(Type first, Type second) {
        Type value = joinOrNull(first.required(), second.required());
        return value == null ? null : new Type.Maybe(value);
    }

    /** Inside a collection an integer cannot change its representation, hence {@code mayConvert}. */
    private static boolean fits(Type found, Type wanted, boolean mayConvert) {
        return wanted.accept(new Type.Visitor<Boolean>() {
            @Override
            public Boolean visit(Type.Bool wanted) {
                return found.equals(wanted);
            }

            @Override
            public Boolean visit(Type.Int target) {
                return found instanceof Type.Int range
                        && target.contains(range)
                        && (mayConvert || range.wide() == target.wide());
            }

            @Override
            public Boolean visit(Type.Text wanted) {
                return found.equals(wanted);
            }

            @Override
            public Boolean visit(Type.Bytes wanted) {
                return found.equals(wanted);
            }

            @Override
            public Boolean visit(Type.EnumRef wanted) {
                return found.equals(wanted);
            }

            @Override
            public Boolean visit(Type.FlagsRef wanted) {
                return found.equals(wanted);
            }

            @Override
            public Boolean visit(Type.RecordRef wanted) {
                return found.equals(wanted);
            }

            @Override
            public Boolean visit(Type.Maybe maybe) {
                return (mayConvert || found instanceof Type.Maybe) && fits(found.required(), maybe.value(), mayConvert);
            }

            @Override
            public Boolean visit(Type.ListOf target) {
                return found instanceof Type.ListOf list && fits(list.element(), target.element(), false);
            }

            @Override
            public Boolean visit(Type.SetOf target) {
                return found instanceof Type.SetOf set && fits(set.element(), target.element(), false);
            }

            @Override
            public Boolean visit(Type.MapOf target) {
                return found instanceof Type.MapOf map
                        && fits(map.key(), target.key(), false)
                        && fits(map.value(), target.value(), false);
            }
        });
    }

    public static @Nullable Expr convert(Expr value, Type wanted) {
        if (value instanceof Expr.None && wanted instanceof Type.Maybe) {
            return new Expr.None(wanted);
        } else if (!fits(value.type(), wanted, true)) {
            return null;
        } else if (fits(value.type(), wanted, false)) {
            return value;
        } else if (wanted instanceof Type.Int wide) {
            return widened(value, wide);
        } else if (value instanceof Expr.Unwrap unwrap && fits(unwrap.value().type(), wanted, false)) {
            return unwrap.value();
        } else if (value.type() instanceof Type.Maybe maybe) {
            Expr present = new Expr.Some(
                    requireNonNull(convert(new Expr.Unwrap(value, maybe.value()), wanted.required())), wanted);
            return new Expr.Conditional(Logic.present(value), present, new Expr.None(wanted), wanted);
        }
        return new Expr.Some(requireNonNull(convert(value, wanted.required())), wanted);
    }

    public static Type maybe(Type type) {
        return new Type.Maybe(type.required());
    }

    private static Expr widened(Expr value, Type.Int wide) {
        return value instanceof Expr.IntLiteral literal
                ? new Expr.IntLiteral(literal.value(), wide)
                : new Expr.Widen(value, wide);
    }
}
