package dev.floorplan.generator.java.node;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.floorplan.generator.java.base.Fragment;
import dev.floorplan.generator.java.base.Fragment.Binding;
import dev.floorplan.generator.java.base.JavaTypes;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Idioms;
import dev.floorplan.ir.Operator;
import dev.floorplan.ir.Type;
import java.util.List;
import java.util.Objects;

/** Writes the application of each {@link Operator} as Java. */
final class OperatorWriter {
    private final ExpressionWriter expressions;
    private final Scope scope;
    private final JavaTypes types;
    private final ClassName values;

    OperatorWriter(ExpressionWriter expressions, Scope scope) {
        this.expressions = expressions;
        this.scope = scope;
        this.types = scope.home().types();
        this.values = scope.home().runtime(RuntimeType.VALUES);
    }

    Fragment write(Expr.Apply apply) {
        Expr first = apply.operands().get(0);
        Expr last = apply.operands().get(apply.operands().size() - 1);
        boolean flags = first.type() instanceof Type.FlagsRef;
        return switch (apply.operator()) {
            case NOT -> not(first);
            case AND -> infix(first, "&&", Binding.AND, last);
            case OR -> infix(first, "||", Binding.OR, last);
            case EQUAL -> equality(first, last, true);
            case NOT_EQUAL -> equality(first, last, false);
            case LESS -> infix(first, "<", Binding.RELATION, last);
            case LESS_OR_EQUAL -> infix(first, "<=", Binding.RELATION, last);
            case GREATER -> infix(first, ">", Binding.RELATION, last);
            case GREATER_OR_EQUAL -> infix(first, ">=", Binding.RELATION, last);
            case ADD -> infix(first, "+", Binding.SUM, last);
            case SUBTRACT -> infix(first, "-", Binding.SUM, last);
            case MULTIPLY -> infix(first, "*", Binding.PRODUCT, last);
            case DIVIDE -> infix(first, "/", Binding.PRODUCT, last);
            case REMAINDER -> infix(first, "%", Binding.PRODUCT, last);
            case MIN -> extreme("min", apply);
            case MAX -> extreme("max", apply);
            case WRAP -> intoRange("wrap", first, (Type.Int) apply.type());
            case CLAMP -> intoRange("clamp", first, (Type.Int) apply.type());
            case IS_PRESENT -> nullTest(first, "!=");
            case OR_ELSE -> orElse(first, last);
            case CONTAINS -> contains(first, last);
            case SIZE -> size(first);
            case OCTETS -> first.type() instanceof Type.Text ? helper("octets", apply) : size(first);
            case FIRST -> helper("first", apply);
            case LAST -> helper("last", apply);
            case TAKE -> helper("take", apply);
            case DROP -> helper("drop", apply);
            case DROP_LAST -> helper("dropLast", apply);
            case CONCAT -> helper("concat", apply);
            case UNION -> flags ? method(first, "with", last) : helper("union", apply);
            case DIFFERENCE -> flags ? method(first, "without", last) : helper("difference", apply);
            case GET -> method(first, "get", last);
            case PUT -> helper("put", apply);
            case REMOVE -> helper("remove", apply);
            case SORTED -> sorted(first, ((Type.ListOf) apply.type()).element());
        };
    }

    private Fragment infix(Expr left, String operator, Binding binding, Expr right) {
        return Fragment.infix(expressions.write(left), operator, binding, expressions.write(right));
    }

    private Fragment helper(String name, Expr.Apply apply) {
        List<CodeBlock> arguments = apply.operands().stream()
                .map(operand -> expressions.write(operand).code())
                .toList();
        return expressions.typed(apply, "$T.$L($L)", values, name, Fragment.commaSeparated(arguments));
    }

    private Fragment method(Expr receiver, String name, Expr argument) {
        return Fragment.reference(
                "$L.$L($L)", expressions.write(receiver).asReceiver(), name, expressions.value(argument));
    }

    private Fragment not(Expr operand) {
        return Idioms.tested(operand)
                .map(optional -> nullTest(optional, "=="))
                .orElseGet(() -> Fragment.prefix("!", expressions.write(operand)));
    }

    private Fragment nullTest(Expr optional, String operator) {
        return Fragment.infix(expressions.boxed(optional), operator, Binding.EQUALITY, Fragment.reference("null"));
    }

    private Fragment equality(Expr left, Expr right, boolean equal) {
        Fragment a = expressions.write(left);
        Fragment b = expressions.write(right);
        boolean optional = left.type() instanceof Type.Maybe;
        if (isUnique(left) || isUnique(right) || (!optional && (a.primitive() || b.primitive()))) {
            return Fragment.infix(a, equal ? "==" : "!=", Binding.EQUALITY, b);
        }
        Fragment test = optional
                ? Fragment.primitive("$T.equals($L, $L)", Objects.class, a.code(), b.code())
                : Fragment.primitive("$L.equals($L)", a.asReceiver(), b.code());
        return equal ? test : Fragment.prefix("!", test);
    }

    /** Whether no other object equals its value. Only the unlisted codes of a wire enum have several. */
    private boolean isUnique(Expr expr) {
        if (expr instanceof Expr.Some some) {
            return isUnique(some.value());
        }
        return expr.type().required() instanceof Type.EnumRef type
                && (expr instanceof Expr.EnumLiteral || !isOpen(type));
    }

    private boolean isOpen(Type type) {
        return type instanceof Type.EnumRef reference
                && switch (types.spec().enumType(reference.name()).kind()) {
                    case OPEN, FLAGS -> true;
                    case CLOSED, STATES -> false;
                };
    }

    private Fragment extreme(String name, Expr.Apply apply) {
        return Fragment.primitive("$T.$L($L)", Math.class, name, expressions.values(apply.operands()));
    }

    private Fragment intoRange(String name, Expr operand, Type.Int range) {
        return Fragment.primitive(
                "$T.$L($L, $L, $L)",
                values,
                name,
                expressions.value(operand),
                JavaTypes.integer(range.min(), range),
                JavaTypes.integer(range.max(), range));
    }

    private Fragment orElse(Expr optional, Expr fallback) {
        boolean required = !(fallback.type() instanceof Type.Maybe);
        Expr.Conditional access = Idioms.orNone(optional).orElse(null);
        if (required
                && !ExpressionWriter.isCostlyAccess(optional)
                && access != null
                && access.whenTrue() instanceof Expr.Some present) {
            // x?.member ?? fallback
            return expressions.choice(expressions.write(access.condition()), present.value(), fallback);
        } else if (optional instanceof Expr.None) {
            return expressions.write(fallback);
        } else if (ExpressionWriter.isSimple(optional)) {
            return expressions.choice(nullTest(optional, "!="), optional, fallback);
        }
        Fragment chosen = Fragment.reference(
                ExpressionWriter.isSimple(fallback) ? "$T.orElse($L, $L)" : "$T.orElseGet($L, () -> $L)",
                values,
                expressions.write(optional).code(),
                expressions.write(fallback).code());
        TypeName type = types.of(fallback.type());
        return type.isPrimitive() ? Fragment.primitive("$L.$TValue()", chosen.code(), type) : chosen;
    }

    private Fragment contains(Expr collection, Expr element) {
        if (collection instanceof Expr.Elements listed
                && !listed.elements().isEmpty()
                && !(collection.type() instanceof Type.FlagsRef)
                && ExpressionWriter.isSimple(element)) {
            return Fragment.chain(
                    listed.elements().stream()
                            .map(candidate -> equality(element, candidate, true))
                            .toList(),
                    Fragment::or);
        }
        String test = collection.type() instanceof Type.MapOf ? "containsKey" : "contains";
        return Fragment.primitive("$L", method(collection, test, element).code());
    }

    private Fragment size(Expr collection) {
        return collection instanceof Expr.Instances instances
                ? Fragment.primitive("$L.size()", scope.instances(instances.machine()))
                : Fragment.primitive("$L.size()", expressions.write(collection).asReceiver());
    }

    private Fragment sorted(Expr collection, Type element) {
        Fragment source = expressions.write(collection);
        CodeBlock set = collection.type() instanceof Type.MapOf
                ? CodeBlock.of("$L.keySet()", source.asReceiver())
                : source.code();
        return isOpen(element)
                ? Fragment.reference("$T.sortedBy($L, $T::code)", values, set, types.of(element))
                : Fragment.reference("$T.sorted($L)", values, set);
    }
}
