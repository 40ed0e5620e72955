package dev.floorplan.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pure expression. None can fail: the front end has checked ranges, divisors and the presence of optionals. */
public sealed interface Expr {
    Type type();

    record BoolLiteral(boolean value) implements Expr {
        @Override
        public Type type() {
            return Type.BOOL;
        }
    }

    /** Its type is {@code value..value}, or the wide type that it stands for. */
    record IntLiteral(long value, Type.Int type) implements Expr {}

    record TextLiteral(String value) implements Expr {
        @Override
        public Type type() {
            return Type.TEXT;
        }
    }

    /** An enum literal. With a {@link Type.FlagsRef} type, the set of that one flag. */
    record EnumLiteral(String literal, Type type) implements Expr {}

    record None(Type type) implements Expr {}

    /** A list, a set, a flag set (the union of its elements), or an empty map or byte string. */
    record Elements(List<Expr> elements, Type type) implements Expr {}

    record ConstantRef(String name, Type type) implements Expr {}

    /** A parameter, {@code let} or loop element. A local never hides another. */
    record Local(String name, Type type) implements Expr {}

    record OptionRef(String name, Type type) implements Expr {}

    /**
     * A variable of the node ({@code machine} is null), of a single machine, or of the running instance of a keyed
     * machine. The name {@link Machine#STATE} reads the machine's state.
     */
    record VariableRef(@Nullable String machine, String name, Type type) implements Expr {}

    /** The key of the running instance. */
    record OwnKey(String machine, Type type) implements Expr {}

    /** A variable or the state of any instance. Always optional: none when there is no such instance. */
    record InstanceVariable(String machine, Expr key, String name, Type type) implements Expr {}

    /** The list of a keyed machine's keys, ascending. */
    record Instances(String machine, Type type) implements Expr {}

    record HasInstance(String machine, Expr key) implements Expr {
        @Override
        public Type type() {
            return Type.BOOL;
        }
    }

    /** Whether a timer of a single machine, or of the running instance, runs. */
    record Running(String machine, String timer) implements Expr {
        @Override
        public Type type() {
            return Type.BOOL;
        }
    }

    record Member(Expr target, String name, Type type) implements Expr {}

    record MemberValue(String name, Expr value) {}

    /** A new record; every member is given, in the record's order. */
    record Construct(List<MemberValue> members, Type.RecordRef type) implements Expr {}

    /** A copy with some members changed. */
    record With(Expr target, List<MemberValue> changes, Type.RecordRef type) implements Expr {}

    /** A value where an optional is wanted. */
    record Some(Expr value, Type type) implements Expr {}

    /** The value of an optional that is known to be there. */
    record Unwrap(Expr value, Type type) implements Expr {}

    /** A narrow integer where a {@link Type.Int#wide() wide} one is wanted. */
    record Widen(Expr value, Type.Int type) implements Expr {}

    record Conditional(Expr condition, Expr whenTrue, Expr whenFalse, Type type) implements Expr {}

    /** A call of the {@link Routine.Function} with this name and owner. */
    record Call(@Nullable String owner, String function, List<Expr> arguments, Type type) implements Expr {}

    record Apply(Operator operator, List<Expr> operands, Type type) implements Expr {}

    /**
     * Looks through a list in order. Sets and maps arrive wrapped in {@link Operator#SORTED}.
     *
     * @param result what {@link Kind#SELECT} and {@link Kind#FIND} give for an element; else the element
     */
    record Query(Kind kind, Parameter element, Expr source, Expr filter, Expr result, Type type) implements Expr {
        public enum Kind {
            ANY,
            COUNT,
            /** The result for the first match, or none. The result itself is never optional. */
            FIND,
            /** The position of the first match counted from 1, or none. */
            POSITION,
            SELECT
        }
    }
}
