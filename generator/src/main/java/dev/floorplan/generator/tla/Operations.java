package dev.floorplan.generator.tla;

import static dev.floorplan.generator.tla.TlaText.call;
import static dev.floorplan.generator.tla.TlaText.integer;

import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Type;
import java.util.List;

/** Writes the IR's operators. Operands and results are safe beside any TLA+ operator. */
final class Operations {
    private Operations() {}

    static String write(Expr.Apply apply, List<String> operands) {
        Type first = apply.operands().get(0).type().required();
        boolean wide = first instanceof Type.Int range && range.wide();
        String a = operands.get(0);
        String b = operands.get(operands.size() > 1 ? 1 : 0);
        return switch (apply.operator()) {
            case NOT -> "(~" + a + ")";
            case AND -> infix(a, "/\\", b);
            case OR -> infix(a, "\\/", b);
            case EQUAL -> infix(a, "=", b);
            case NOT_EQUAL -> infix(a, "#", b);
            case LESS -> wide ? below(a, b) : infix(a, "<", b);
            case LESS_OR_EQUAL -> wide ? "(~" + below(b, a) + ")" : infix(a, "<=", b);
            case GREATER -> wide ? below(b, a) : infix(a, ">", b);
            case GREATER_OR_EQUAL -> wide ? "(~" + below(a, b) + ")" : infix(a, ">=", b);
            case ADD -> infix(a, "+", b);
            case SUBTRACT -> infix(a, "-", b);
            case MULTIPLY -> infix(a, "*", b);
            case DIVIDE -> infix(a, "\\div", b);
            case REMAINDER -> infix(a, "%", b);
            case MIN -> wide ? choice(below(a, b), a, b) : call("Fp_Min", a, b);
            case MAX -> wide ? choice(below(a, b), b, a) : call("Fp_Max", a, b);
            case WRAP -> wrap(a, (Type.Int) first, (Type.Int) apply.type().required());
            case CLAMP -> clamp(a, (Type.Int) first, (Type.Int) apply.type().required());
            case IS_PRESENT -> infix(a, "#", TlaText.NONE);
            case OR_ELSE -> call("Fp_Else", a, b);
            case CONTAINS -> contains(first, a, b);
            case SIZE -> size(first, a);
            case OCTETS -> call(first instanceof Type.Text ? "Fp_Octets" : "Len", a);
            case FIRST -> call("Fp_First", a);
            case LAST -> call("Fp_Last", a);
            case TAKE -> call("Fp_Take", a, count(apply, b));
            case DROP -> call("Fp_Drop", a, count(apply, b));
            case DROP_LAST -> call("Fp_DropLast", a);
            case CONCAT -> infix(a, "\\o", b);
            case UNION -> infix(a, "\\cup", b);
            case DIFFERENCE -> infix(a, "\\", b);
            case GET -> call("Fp_Get", operands);
            case PUT -> call("Fp_Put", operands);
            case REMOVE -> call("Fp_Remove", operands);
            case SORTED -> sorted((Type.ListOf) apply.type().required(), members(first, a));
        };
    }

    static String size(Type collection, String value) {
        return switch (Container.of(collection)) {
            case SEQUENCE -> call("Len", value);
            case SET, FLAGS, FUNCTION -> call("Cardinality", members(collection, value));
        };
    }

    private static String count(Expr.Apply apply, String n) {
        return clamp(n, (Type.Int) apply.operands().get(1).type(), new Type.Int(0, Integer.MAX_VALUE));
    }

    private static String contains(Type collection, String value, String element) {
        return switch (Container.of(collection)) {
            case SEQUENCE -> call("Fp_Has", value, element);
            case FLAGS -> infix(element, "\\subseteq", value);
            case SET, FUNCTION -> infix(element, "\\in", members(collection, value));
        };
    }

    private static String sorted(Type.ListOf result, String set) {
        return result.element().accept(new Type.Visitor<String>() {
            @Override
            public String visit(Type.Bool type) {
                throw unordered(type);
            }

            @Override
            public String visit(Type.Int type) {
                return call("Fp_Ascending", set);
            }

            @Override
            public String visit(Type.Text type) {
                throw unordered(type);
            }

            @Override
            public String visit(Type.Bytes type) {
                throw unordered(type);
            }

            @Override
            public String visit(Type.EnumRef type) {
                return call("Fp_ByCode", set, "Codes_" + type.name());
            }

            @Override
            public String visit(Type.FlagsRef type) {
                throw unordered(type);
            }

            @Override
            public String visit(Type.RecordRef type) {
                throw unordered(type);
            }

            @Override
            public String visit(Type.Maybe type) {
                throw unordered(type);
            }

            @Override
            public String visit(Type.ListOf type) {
                throw unordered(type);
            }

            @Override
            public String visit(Type.SetOf type) {
                throw unordered(type);
            }

            @Override
            public String visit(Type.MapOf type) {
                throw unordered(type);
            }
        });
    }

    private static IllegalArgumentException unordered(Type type) {
        return new IllegalArgumentException(type.describe() + " has no order");
    }

    private static String members(Type collection, String value) {
        return switch (Container.of(collection)) {
            case FUNCTION -> "DOMAIN " + value;
            case SEQUENCE, SET, FLAGS -> value;
        };
    }

    /** Written so that no intermediate value leaves TLC's 32 bits. */
    private static String wrap(String value, Type.Int from, Type.Int to) {
        long size = to.max() - to.min() + 1;
        if (to.contains(from) || size == 1L << 32) {
            return value;
        } else if (size > Integer.MAX_VALUE) {
            String lifted = infix(infix(value, "+", integer(size - 1)), "+", "1");
            return choice(infix(value, "<", integer(to.min())), lifted, value);
        }
        String modulus = integer(size);
        String rest = infix(value, "%", modulus);
        if (from.wide()) {
            String lost = choice(infix(value, "<", "0"), integer(Math.floorMod(-(1L << 32), size)), "0");
            rest = infix(infix(rest, "-", lost), "%", modulus);
        }
        if (to.min() == 0) {
            return rest;
        }
        String offset = infix(infix(rest, "-", integer(Math.floorMod(to.min(), size))), "%", modulus);
        return infix(integer(to.min()), "+", offset);
    }

    private static String clamp(String value, Type.Int from, Type.Int to) {
        String low = integer(to.min());
        String high = integer(to.max());
        if (to.contains(from)) {
            return value;
        } else if (from.wide()) {
            return choice(below(value, low), low, choice(below(high, value), high, value));
        } else if (to.min() > Integer.MAX_VALUE) {
            return low;
        }
        String raised = from.min() < to.min() ? call("Fp_Max", value, low) : value;
        return from.max() > to.max() ? call("Fp_Min", raised, high) : raised;
    }

    private static String below(String a, String b) {
        return call("Fp_Below", a, b);
    }

    private static String choice(String condition, String then, String otherwise) {
        return "(IF " + condition + " THEN " + then + " ELSE " + otherwise + ")";
    }

    private static String infix(String left, String operator, String right) {
        return "(" + left + " " + operator + " " + right + ")";
    }
}
