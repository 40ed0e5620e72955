package dev.floorplan.generator.tla;

import static dev.floorplan.generator.tla.Tla.call;
import static dev.floorplan.generator.tla.Tla.choice;
import static dev.floorplan.generator.tla.Tla.infix;
import static dev.floorplan.generator.tla.Tla.integer;
import static dev.floorplan.generator.tla.Tla.not;

import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Type;
import java.util.List;

/** Writes the IR's operators. */
final class Operations {
    private Operations() {}

    static Tla write(Expr.Apply apply, List<Tla> operands) {
        Type first = apply.operands().get(0).type().required();
        boolean wide = first instanceof Type.Int range && range.wide();
        Tla a = operands.get(0);
        Tla b = operands.get(operands.size() > 1 ? 1 : 0);
        return switch (apply.operator()) {
            case NOT -> not(a);
            case AND -> infix(a, Form.AND, b);
            case OR -> infix(a, Form.OR, b);
            case EQUAL -> infix(a, Form.EQUAL, b);
            case NOT_EQUAL -> infix(a, Form.UNEQUAL, b);
            case LESS -> wide ? below(a, b) : infix(a, Form.LESS, b);
            case LESS_OR_EQUAL -> wide ? not(below(b, a)) : infix(a, Form.AT_MOST, b);
            case GREATER -> wide ? below(b, a) : infix(a, Form.GREATER, b);
            case GREATER_OR_EQUAL -> wide ? not(below(a, b)) : infix(a, Form.AT_LEAST, b);
            case ADD -> infix(a, Form.PLUS, b);
            case SUBTRACT -> infix(a, Form.MINUS, b);
            case MULTIPLY -> infix(a, Form.TIMES, b);
            case DIVIDE -> infix(a, Form.DIVIDED, b);
            case REMAINDER -> infix(a, Form.MODULO, b);
            case MIN -> wide ? choice(below(a, b), a, b) : call("Fp_Min", a, b);
            case MAX -> wide ? choice(below(a, b), b, a) : call("Fp_Max", a, b);
            case WRAP -> wrap(a, (Type.Int) first, (Type.Int) apply.type().required());
            case CLAMP -> clamp(a, (Type.Int) first, (Type.Int) apply.type().required());
            case IS_PRESENT -> infix(a, Form.UNEQUAL, Tla.NONE);
            case OR_ELSE -> call("Fp_Else", a, b);
            case CONTAINS -> contains(first, a, b);
            case SIZE -> size(first, a);
            case OCTETS -> call(first instanceof Type.Text ? "Fp_Octets" : "Len", a);
            case FIRST -> call("Fp_First", a);
            case LAST -> call("Fp_Last", a);
            case TAKE -> call("Fp_Take", a, count(apply, b));
            case DROP -> call("Fp_Drop", a, count(apply, b));
            case DROP_LAST -> call("Fp_DropLast", a);
            case CONCAT -> infix(a, Form.CONCAT, b);
            case UNION -> infix(a, Form.CUP, b);
            case DIFFERENCE -> infix(a, Form.WITHOUT, b);
            case GET -> call("Fp_Get", operands);
            case PUT -> call("Fp_Put", operands);
            case REMOVE -> call("Fp_Remove", operands);
            case SORTED -> sorted((Type.ListOf) apply.type().required(), members(first, a));
        };
    }

    static Tla size(Type collection, Tla value) {
        return switch (Container.of(collection)) {
            case SEQUENCE -> call("Len", value);
            case SET, FLAGS, FUNCTION -> call("Cardinality", members(collection, value));
        };
    }

    private static Tla count(Expr.Apply apply, Tla n) {
        return clamp(n, (Type.Int) apply.operands().get(1).type(), new Type.Int(0, Integer.MAX_VALUE));
    }

    private static Tla contains(Type collection, Tla value, Tla element) {
        return switch (Container.of(collection)) {
            case SEQUENCE -> call("Fp_Has", value, element);
            case FLAGS -> infix(element, Form.SUBSET_OF, value);
            case SET, FUNCTION -> infix(element, Form.IN, members(collection, value));
        };
    }

    private static Tla sorted(Type.ListOf result, Tla set) {
        return result.element().accept(new Type.Visitor<Tla>() {
            @Override
            public Tla visit(Type.Bool type) {
                throw unordered(type);
            }

            @Override
            public Tla visit(Type.Int type) {
                return call("Fp_Ascending", set);
            }

            @Override
            public Tla visit(Type.Text type) {
                throw unordered(type);
            }

            @Override
            public Tla visit(Type.Bytes type) {
                throw unordered(type);
            }

            @Override
            public Tla visit(Type.EnumRef type) {
                return call("Fp_ByCode", set, Tla.word("Codes_" + type.name()));
            }

            @Override
            public Tla visit(Type.FlagsRef type) {
                throw unordered(type);
            }

            @Override
            public Tla visit(Type.RecordRef type) {
                throw unordered(type);
            }

            @Override
            public Tla visit(Type.Maybe type) {
                throw unordered(type);
            }

            @Override
            public Tla visit(Type.ListOf type) {
                throw unordered(type);
            }

            @Override
            public Tla visit(Type.SetOf type) {
                throw unordered(type);
            }

            @Override
            public Tla visit(Type.MapOf type) {
                throw unordered(type);
            }
        });
    }

    private static IllegalArgumentException unordered(Type type) {
        return new IllegalArgumentException(type.describe() + " has no order");
    }

    private static Tla members(Type collection, Tla value) {
        return switch (Container.of(collection)) {
            case FUNCTION -> value.domain();
            case SEQUENCE, SET, FLAGS -> value;
        };
    }

    /** Written so that no intermediate value leaves TLC's 32 bits. */
    private static Tla wrap(Tla value, Type.Int from, Type.Int to) {
        long size = to.max() - to.min() + 1;
        if (to.contains(from) || size == 1L << 32) {
            return value;
        } else if (size > Integer.MAX_VALUE) {
            Tla lifted = infix(infix(value, Form.PLUS, integer(size - 1)), Form.PLUS, integer(1));
            return choice(infix(value, Form.LESS, integer(to.min())), lifted, value);
        }
        Tla modulus = integer(size);
        Tla rest = infix(value, Form.MODULO, modulus);
        if (from.wide()) {
            Tla lost =
                    choice(infix(value, Form.LESS, integer(0)), integer(Math.floorMod(-(1L << 32), size)), integer(0));
            rest = infix(infix(rest, Form.MINUS, lost), Form.MODULO, modulus);
        }
        if (to.min() == 0) {
            return rest;
        }
        Tla offset = infix(infix(rest, Form.MINUS, integer(Math.floorMod(to.min(), size))), Form.MODULO, modulus);
        return infix(integer(to.min()), Form.PLUS, offset);
    }

    private static Tla clamp(Tla value, Type.Int from, Type.Int to) {
        Tla low = integer(to.min());
        Tla high = integer(to.max());
        if (to.contains(from)) {
            return value;
        } else if (from.wide()) {
            return choice(below(value, low), low, choice(below(high, value), high, value));
        } else if (to.min() > Integer.MAX_VALUE) {
            return low;
        }
        Tla raised = from.min() < to.min() ? call("Fp_Max", value, low) : value;
        return from.max() > to.max() ? call("Fp_Min", raised, high) : raised;
    }

    private static Tla below(Tla a, Tla b) {
        return call("Fp_Below", a, b);
    }
}
