package dev.floorplan.ir.layout;

import dev.floorplan.ir.Type;
import dev.floorplan.ir.Wire;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How one value that is no list is written. */
public sealed interface Form {
    /** Has no defaults, so that a new kind does not compile until every consumer handles it. */
    interface Visitor<R extends @Nullable Object> {
        R visit(Scalar form);

        R visit(Octets form);

        R visit(Nested form);
    }

    <R extends @Nullable Object> R accept(Visitor<R> visitor);

    /** A number of 1 to 32 bits. */
    record Scalar(int bits, Type type, Kind kind) implements Form {
        public enum Kind {
            INTEGER,
            BOOL,
            ENUM,
            FLAGS
        }

        public static Scalar of(Wire.Coding.Bits coding) {
            return new Scalar(coding.bits(), coding.type(), coding.type().accept(new Type.Visitor<Kind>() {
                @Override
                public Kind visit(Type.Int type) {
                    return Kind.INTEGER;
                }

                @Override
                public Kind visit(Type.Bool type) {
                    return Kind.BOOL;
                }

                @Override
                public Kind visit(Type.EnumRef type) {
                    return Kind.ENUM;
                }

                @Override
                public Kind visit(Type.FlagsRef type) {
                    return Kind.FLAGS;
                }

                @Override
                public Kind visit(Type.Text type) {
                    throw noNumber(type);
                }

                @Override
                public Kind visit(Type.Bytes type) {
                    throw noNumber(type);
                }

                @Override
                public Kind visit(Type.RecordRef type) {
                    throw noNumber(type);
                }

                @Override
                public Kind visit(Type.Maybe type) {
                    throw noNumber(type);
                }

                @Override
                public Kind visit(Type.ListOf type) {
                    throw noNumber(type);
                }

                @Override
                public Kind visit(Type.SetOf type) {
                    throw noNumber(type);
                }

                @Override
                public Kind visit(Type.MapOf type) {
                    throw noNumber(type);
                }
            }));
        }

        private static IllegalArgumentException noNumber(Type type) {
            return new IllegalArgumentException(type.describe() + " cannot travel as a number");
        }

        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        /** As an element of a list, which is whole octets. */
        public int octets() {
            return bits / 8;
        }
    }

    /** Text or bytes. */
    record Octets(Wire.Coding.Octets coding) implements Form {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public Type type() {
            return coding.type();
        }

        public boolean isText() {
            return type().equals(Type.TEXT);
        }

        public Wire.Extent extent() {
            return coding.extent();
        }

        /** What its size, without a prefix, is padded to a multiple of. */
        public int padded() {
            return coding.padded();
        }

        /** The octets that it takes with its padding. */
        public int span(Wire.Extent.Fixed size) {
            return size.octets() + Padding.after(size.octets(), padded());
        }

        /** Present if it takes the rest whenever an earlier member has a code with no listed size. */
        public Optional<Wire.Extent.Selected> openUnlessListed() {
            return extent().accept(new Wire.Extent.Visitor<Optional<Wire.Extent.Selected>>() {
                @Override
                public Optional<Wire.Extent.Selected> visit(Wire.Extent.Selected selected) {
                    return Optional.of(selected);
                }

                @Override
                public Optional<Wire.Extent.Selected> visit(Wire.Extent.Rest extent) {
                    return Optional.empty();
                }

                @Override
                public Optional<Wire.Extent.Selected> visit(Wire.Extent.Fixed extent) {
                    return Optional.empty();
                }

                @Override
                public Optional<Wire.Extent.Selected> visit(Wire.Extent.Prefixed extent) {
                    return Optional.empty();
                }
            });
        }

        /** The size that every value has, without padding. */
        public Optional<Wire.Extent.Fixed> fixed() {
            return extent().accept(new Wire.Extent.Visitor<Optional<Wire.Extent.Fixed>>() {
                @Override
                public Optional<Wire.Extent.Fixed> visit(Wire.Extent.Fixed fixed) {
                    return Optional.of(fixed);
                }

                @Override
                public Optional<Wire.Extent.Fixed> visit(Wire.Extent.Rest extent) {
                    return Optional.empty();
                }

                @Override
                public Optional<Wire.Extent.Fixed> visit(Wire.Extent.Prefixed extent) {
                    return Optional.empty();
                }

                @Override
                public Optional<Wire.Extent.Fixed> visit(Wire.Extent.Selected extent) {
                    return Optional.empty();
                }
            });
        }
    }

    /** The {@link Part} of this name. */
    record Nested(String struct) implements Form {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public Type type() {
            return new Type.RecordRef(struct);
        }
    }

    Type type();
}
