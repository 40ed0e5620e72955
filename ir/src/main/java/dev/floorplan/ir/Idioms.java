package dev.floorplan.ir;

import java.util.Optional;

/** Recognises what the front end writes for constructs that have no kind of expression of their own. */
public final class Idioms {
    private Idioms() {}

    /** {@code optional?.member}. */
    public record SafeAccess(Expr optional, Expr.Member member) {}

    /** The front end writes {@code x?.member} as {@code if x != none then x.member else none}. */
    public static Optional<SafeAccess> safeAccess(Expr expr) {
        return orNone(expr)
                .flatMap(choice -> bare(choice.whenTrue()) instanceof Expr.Member member
                                && member.target() instanceof Expr.Unwrap target
                                && tested(choice.condition()).equals(Optional.of(target.value()))
                        ? Optional.of(new SafeAccess(target.value(), member))
                        : Optional.empty());
    }

    /** The expression, if it is {@code if c then x else none}. */
    public static Optional<Expr.Conditional> orNone(Expr expr) {
        return expr instanceof Expr.Conditional choice && choice.whenFalse() instanceof Expr.None
                ? Optional.of(choice)
                : Optional.empty();
    }

    /** The {@code x} of {@code x != none}. */
    public static Optional<Expr> tested(Expr condition) {
        return condition instanceof Expr.Apply test && test.operator() == Operator.IS_PRESENT
                ? Optional.of(test.operands().get(0))
                : Optional.empty();
    }

    /** A value as it was before it was made optional. */
    public static Expr bare(Expr value) {
        return value instanceof Expr.Some some ? some.value() : value;
    }

    /** A value without the names of constants and the conversions around it. */
    public static Expr resolved(Spec spec, Expr value) {
        Expr bare = bare(value);
        if (bare instanceof Expr.ConstantRef constant) {
            return resolved(spec, spec.constant(constant.name()).value());
        }
        return bare instanceof Expr.Widen widen ? resolved(spec, widen.value()) : bare;
    }
}
