package dev.floorplan.ir.layout;

import dev.floorplan.ir.Wire;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** An item of a {@link Run}. Only a text has more than 32 bits. */
public sealed interface Cell {
    /** Has no defaults, so that a new kind does not compile until every consumer handles it. */
    interface Visitor<R extends @Nullable Object> {
        R visit(Value cell);

        R visit(Absent cell);

        R visit(Constant cell);

        R visit(Text cell);

        R visit(Spare cell);

        R visit(Tag cell);

        R visit(Count cell);

        R visit(Length cell);
    }

    <R extends @Nullable Object> R accept(Visitor<R> visitor);

    /** As the spec declares it. */
    Wire.Item item();

    Span span();

    /** A member that is a number. */
    record Value(Wire.Item.Value item, Form.Scalar form, Span span) implements Cell {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        public String name() {
            return item.member();
        }
    }

    /** A member of the packet header that this message lacks. It must be zero. */
    record Absent(Wire.Item.Value item, Span span) implements Cell {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        public String name() {
            return item.member();
        }
    }

    record Constant(Wire.Item.ConstantBits item, Span span) implements Cell {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Text(Wire.Item.ConstantText item, Span span) implements Cell {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        /** The text as numbers of at most 32 bits. */
        public List<Constant> words() {
            byte[] text = item.value().getBytes(StandardCharsets.UTF_8);
            List<Constant> words = new ArrayList<>();
            for (int from = 0; from < text.length; from += 4) {
                int size = Math.min(4, text.length - from);
                long value = 0;
                for (int i = 0; i < size; i++) {
                    value = value << 8 | (text[from + i] & 0xff);
                }
                words.add(new Constant(
                        new Wire.Item.ConstantBits(item.name(), size * 8, value),
                        new Span(span.offset() + from * 8, size * 8)));
            }
            return words;
        }
    }

    record Spare(Wire.Item.Spare item, Span span) implements Cell {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Tag(Wire.Item.Tag item, Span span) implements Cell {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Count(Wire.Item.Count item, Span span) implements Cell {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        public String list() {
            return item.member();
        }
    }

    /** Its span has the width that goes with the ID. {@code headerOctets} is the size of its run. */
    record Length(Wire.Item.Length item, Span span, int headerOctets) implements Cell {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        public int unit() {
            return item.unit();
        }

        /** The octets of the header that it counts. */
        public int countedHeader() {
            return item.includesHeader() ? headerOctets : 0;
        }

        /** Header and value together are {@code length * unit() + added()} octets. */
        public int added() {
            return headerOctets - countedHeader() - item.offset() * unit();
        }

        /** The octets that it counts when it is 0, which may be negative. */
        public long leastCounted() {
            return -(long) item.offset() * unit();
        }

        public long mostCounted() {
            return leastCounted() + (long) span.largestSize() * unit();
        }

        /** What it holds for a value of this size; empty if it cannot say that. */
        public OptionalLong holding(long valueOctets) {
            long counted = countedHeader() + valueOctets;
            return counted % unit() != 0 || counted < leastCounted() || counted > mostCounted()
                    ? OptionalLong.empty()
                    : OptionalLong.of(counted / unit() + item.offset());
        }
    }
}
