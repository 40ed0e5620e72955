package dev.floorplan.dsl.lower.base;

import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Operator;
import dev.floorplan.ir.Type;
import java.util.List;

/** Builds conditions, and folds those whose value is known, as happens in the copies for one message type. */
public final class Logic {
    public static final Expr TRUE = new Expr.BoolLiteral(true);
    public static final Expr FALSE = new Expr.BoolLiteral(false);

    private Logic() {}

    public static Expr test(Operator operator, Expr... operands) {
        return new Expr.Apply(operator, List.of(operands), Type.BOOL);
    }

    public static Expr present(Expr optional) {
        return test(Operator.IS_PRESENT, optional);
    }

    public static Expr not(Expr condition) {
        return condition instanceof Expr.BoolLiteral literal
                ? new Expr.BoolLiteral(!literal.value())
                : test(Operator.NOT, condition);
    }

    public static Expr junction(boolean and, Expr left, Expr right) {
        if (left instanceof Expr.BoolLiteral literal) {
            return literal.value() == and ? right : left;
        } else if (right instanceof Expr.BoolLiteral literal) {
            return literal.value() == and ? left : right;
        }
        return test(and ? Operator.AND : Operator.OR, left, right);
    }

    public static Expr equal(boolean equal, Expr left, Expr right) {
        if (left instanceof Expr.EnumLiteral && right instanceof Expr.EnumLiteral) {
            return new Expr.BoolLiteral(left.equals(right) == equal);
        }
        return test(equal ? Operator.EQUAL : Operator.NOT_EQUAL, left, right);
    }

    /** Undoes narrowing, for the operators that want the optional itself. */
    public static Expr optional(Expr value) {
        return value instanceof Expr.Unwrap unwrap ? unwrap.value() : value;
    }
}
