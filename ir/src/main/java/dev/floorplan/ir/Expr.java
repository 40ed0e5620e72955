package dev.floorplan.ir;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A pure expression. None can fail: the front end has checked ranges, divisors and the presence of optionals. */
public sealed interface Expr {
    /** Has no defaults, so that a new kind does not compile until every consumer handles it. */
    interface Visitor<R extends @Nullable Object> {
        R visit(BoolLiteral expr);

        R visit(IntLiteral expr);

        R visit(TextLiteral expr);

        R visit(EnumLiteral expr);

        R visit(None expr);

        R visit(Elements expr);

        R visit(ConstantRef expr);

        R visit(Local expr);

        R visit(OptionRef expr);

        R visit(VariableRef expr);

        R visit(OwnKey expr);

        R visit(InstanceVariable expr);

        R visit(Instances expr);

        R visit(HasInstance expr);

        R visit(Running expr);

        R visit(Member expr);

        R visit(Construct expr);

        R visit(With expr);

        R visit(Some expr);

        R visit(Unwrap expr);

        R visit(Widen expr);

        R visit(Conditional expr);

        R visit(Call expr);

        R visit(Apply expr);

        R visit(Query expr);
    }

    <R extends @Nullable Object> R accept(Visitor<R> visitor);

    Type type();

    record BoolLiteral(boolean value) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public Type type() {
            return Type.BOOL;
        }
    }

    /** Its type is {@code value..value}, or the wide type that it stands for. */
    record IntLiteral(long value, Type.Int type) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record TextLiteral(String value) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public Type type() {
            return Type.TEXT;
        }
    }

    /** An enum literal. With a {@link Type.FlagsRef} type, the set of that one flag. */
    record EnumLiteral(String literal, Type type) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record None(Type type) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** A list, a set, a flag set (the union of its elements), or an empty map or byte string. */
    record Elements(List<Expr> elements, Type type) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record ConstantRef(String name, Type type) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** A parameter, {@code let} or loop element. A local never hides another. */
    record Local(String name, Type type) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record OptionRef(String name, Type type) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /**
     * A variable of the node ({@code machine} is null), of a single machine, or of the running instance of a keyed
     * machine. The name {@link Machine#STATE} reads the machine's state.
     */
    record VariableRef(@Nullable String machine, String name, Type type) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The key of the running instance. */
    record OwnKey(String machine, Type type) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** A variable or the state of any instance. Always optional: none when there is no such instance. */
    record InstanceVariable(String machine, Expr key, String name, Type type) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The list of a keyed machine's keys, ascending. */
    record Instances(String machine, Type type) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record HasInstance(String machine, Expr key) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public Type type() {
            return Type.BOOL;
        }
    }

    /** Whether a timer of a single machine, or of the running instance, runs. */
    record Running(String machine, String timer) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public Type type() {
            return Type.BOOL;
        }
    }

    record Member(Expr target, String name, Type type) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record MemberValue(String name, Expr value) {}

    /** A new record; every member is given, in the record's order. */
    record Construct(List<MemberValue> members, Type.RecordRef type) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** A copy with some members changed. */
    record With(Expr target, List<MemberValue> changes, Type.RecordRef type) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** A value where an optional is wanted. */
    record Some(Expr value, Type type) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The value of an optional that is known to be there. */
    record Unwrap(Expr value, Type type) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** A narrow integer where a {@link Type.Int#wide() wide} one is wanted. */
    record Widen(Expr value, Type.Int type) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Conditional(Expr condition, Expr whenTrue, Expr whenFalse, Type type) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** A call of the {@link Routine.Function} with this name and owner. */
    record Call(@Nullable String owner, String function, List<Expr> arguments, Type type) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Apply(Operator operator, List<Expr> operands, Type type) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /**
     * Looks through a list in order. Sets and maps arrive wrapped in {@link Operator#SORTED}.
     *
     * @param result what a kind that {@link Kind#yields() yields} gives for an element; else the element
     */
    record Query(Kind kind, Parameter element, Expr source, Expr filter, Expr result, Type type) implements Expr {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        public enum Kind {
            ANY,
            COUNT,
            /** The result for the first match, or none. The result itself is never optional. */
            FIND,
            /** The position of the first match counted from 1, or none. */
            POSITION,
            SELECT,
            /** The total of the results, which are narrow integers. Every partial total is within its type. */
            SUM;

            /** Its name in the language. */
            public String word() {
                return name().toLowerCase(Locale.ROOT);
            }

            /** Whether it takes a {@code yield}. */
            public boolean yields() {
                return switch (this) {
                    case FIND, SELECT, SUM -> true;
                    case ANY, COUNT, POSITION -> false;
                };
            }
        }
    }
}
