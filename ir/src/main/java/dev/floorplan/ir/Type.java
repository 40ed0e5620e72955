package dev.floorplan.ir;

import org.jspecify.annotations.Nullable;

/** The type of a value. Aliases are resolved, and a field with a single member has that member's type. */
public sealed interface Type {
    /** Has no defaults, so that a new kind does not compile until every consumer handles it. */
    interface Visitor<R extends @Nullable Object> {
        R visit(Bool type);

        R visit(Int type);

        R visit(Text type);

        R visit(Bytes type);

        R visit(EnumRef type);

        R visit(FlagsRef type);

        R visit(RecordRef type);

        R visit(Maybe type);

        R visit(ListOf type);

        R visit(SetOf type);

        R visit(MapOf type);
    }

    <R extends @Nullable Object> R accept(Visitor<R> visitor);

    Type BOOL = new Bool();
    Type TEXT = new Text();
    Type BYTES = new Bytes();

    /** This type without its {@code ?}. */
    Type required();

    /** The type as the language writes it. */
    String describe();

    /** Any type but an optional. */
    sealed interface Plain extends Type {
        @Override
        default Type required() {
            return this;
        }
    }

    record Bool() implements Plain {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public String describe() {
            return "bool";
        }
    }

    /** Declared ranges start at 0 or above; the type of a difference may start below. */
    record Int(long min, long max) implements Plain {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        public static Int unsigned(int bits) {
            return new Int(0, (1L << bits) - 1);
        }

        /** Whether values can exceed a signed 32-bit integer. Such values are compared and copied, never computed. */
        public boolean wide() {
            return max > Integer.MAX_VALUE;
        }

        public boolean contains(Int other) {
            return min <= other.min && other.max <= max;
        }

        @Override
        public String describe() {
            return min == 0 && max > 0 && Long.bitCount(max + 1) == 1 ? "u" + Long.bitCount(max) : min + ".." + max;
        }
    }

    record Text() implements Plain {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public String describe() {
            return "text";
        }
    }

    record Bytes() implements Plain {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public String describe() {
            return "bytes";
        }
    }

    /** One literal of the {@link EnumType} of this name. */
    record EnumRef(String name) implements Plain {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public String describe() {
            return name;
        }
    }

    /** Any combination of the literals of the {@link EnumType} of this name. */
    record FlagsRef(String name) implements Plain {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public String describe() {
            return name;
        }
    }

    /** The {@link RecordType} of this name, which may be a message. */
    record RecordRef(String name) implements Plain {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public String describe() {
            return name;
        }
    }

    /** A value or {@code none}. Never nested, and never an element of a collection. */
    record Maybe(Type value) implements Type {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public Type required() {
            return value;
        }

        @Override
        public String describe() {
            return value.describe() + "?";
        }
    }

    record ListOf(Type element) implements Plain {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public String describe() {
            return "list<" + element.describe() + ">";
        }
    }

    /** Elements are integers or enums; see {@link Expr.Query} for their order. */
    record SetOf(Type element) implements Plain {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public String describe() {
            return "set<" + element.describe() + ">";
        }
    }

    /** Keys are integers or enums. */
    record MapOf(Type key, Type value) implements Plain {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public String describe() {
            return "map<" + key.describe() + ", " + value.describe() + ">";
        }
    }
}
