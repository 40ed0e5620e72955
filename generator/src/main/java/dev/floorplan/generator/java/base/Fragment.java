package dev.floorplan.generator.java.base;

import com.palantir.javapoet.CodeBlock;
import java.util.List;
import java.util.function.BinaryOperator;

/**
 * A Java expression.
 *
 * @param primitive whether its Java type is primitive, which decides how it is compared and whether it can be null
 */
public record Fragment(CodeBlock code, Binding binding, boolean primitive) {
    /** How tightly an expression holds together, loosest first. */
    public enum Binding {
        CONDITIONAL,
        OR,
        AND,
        BIT_OR,
        BIT_AND,
        EQUALITY,
        RELATION,
        SHIFT,
        SUM,
        PRODUCT,
        PREFIX,
        PRIMARY
    }

    /** A name, literal or call of a reference type. */
    public static Fragment reference(String format, Object... arguments) {
        return new Fragment(CodeBlock.of(format, arguments), Binding.PRIMARY, false);
    }

    /** A name, literal or call of a primitive type. */
    public static Fragment primitive(String format, Object... arguments) {
        return new Fragment(CodeBlock.of(format, arguments), Binding.PRIMARY, true);
    }

    public static Fragment prefix(String operator, Fragment operand) {
        return new Fragment(CodeBlock.of("$L$L", operator, operand.within(Binding.PREFIX)), Binding.PREFIX, true);
    }

    /** A left-associative operation with a primitive result. */
    public static Fragment infix(Fragment left, String operator, Binding binding, Fragment right) {
        boolean logical = binding == Binding.AND || binding == Binding.OR;
        return new Fragment(
                CodeBlock.of(
                        "$L $L $L",
                        left.operandOf(binding, binding != Binding.EQUALITY),
                        operator,
                        right.operandOf(binding, logical)),
                binding,
                true);
    }

    public static Fragment and(Fragment left, Fragment right) {
        return infix(left, "&&", Binding.AND, right);
    }

    public static Fragment or(Fragment left, Fragment right) {
        return infix(left, "||", Binding.OR, right);
    }

    /** One or more terms under {@link #and} or {@link #or}. */
    public static Fragment chain(List<Fragment> terms, BinaryOperator<Fragment> operator) {
        return Chains.join(
                terms, some -> some.stream().reduce(operator).orElseThrow(), group -> primitive("($L)", group.code()));
    }

    public static Fragment conditional(Fragment condition, Fragment whenTrue, Fragment whenFalse, boolean primitive) {
        return new Fragment(
                CodeBlock.of(
                        "$L ? $L : $L", condition.within(Binding.OR), whenTrue.within(Binding.OR), whenFalse.code()),
                Binding.CONDITIONAL,
                primitive);
    }

    public static CodeBlock commaSeparated(List<CodeBlock> items) {
        return CodeBlock.join(items, ", ");
    }

    /** The code, in brackets if it binds more loosely than its place needs. */
    public CodeBlock within(Binding needed) {
        return binding.compareTo(needed) < 0 ? CodeBlock.of("($L)", code) : code;
    }

    public CodeBlock asReceiver() {
        return within(Binding.PRIMARY);
    }

    /** {@code chains} says whether an operation of the same kind can stand here without brackets. */
    private CodeBlock operandOf(Binding operation, boolean chains) {
        // Java needs no brackets around an "and" in an "or" or a shift in a comparison, but readers do.
        boolean unclear = (binding == operation && !chains)
                || (operation == Binding.OR && binding == Binding.AND)
                || (binding == Binding.SHIFT && (operation == Binding.EQUALITY || operation == Binding.RELATION));
        return unclear ? CodeBlock.of("($L)", code) : within(operation);
    }
}
