package dev.floorplan.ir;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The wire format. All integers are big-endian. Every layout is a whole number of octets, and anything other than a bit
 * item starts on an octet boundary.
 *
 * @param header the packet header: bit items and text constants, with one tag and at most one length
 * @param framing present when the spec declares one, as it must if it has fields
 */
public record Wire(
        Header header,
        @Nullable Header framing,
        List<Message> messages,
        List<Field> fields,
        List<Group> groups,
        List<Struct> structs) {

    /**
     * The fixed part before a message's body or a field's value. Without a {@link Item.Length}, a packet takes the rest
     * of its datagram; a framing always has one.
     *
     * @param align header, value and padding add up to a multiple of this many octets; always 1 for a packet
     * @param critical a bool member of the framing: an unknown field that has it set makes its message an error
     */
    public record Header(
            List<Item> items, int align, @Nullable String critical, Origin origin) {}

    /** Items at fixed positions, then tagged fields in any order. {@code hasFields} holds even with no known slot. */
    public record Layout(List<Item> items, List<Slot> slots, boolean hasFields) {}

    /** {@code name} is also its record's. A header item limited to a trait that it lacks must be zero. */
    public record Message(String name, long number, List<String> traits, Layout layout, Origin origin) {}

    /**
     * A tag-length-value field.
     *
     * @param type the record of this name, or when {@code transparent} the type of its only member
     * @param readings the ways to count its length: the first is sent, and the first that fits is accepted
     */
    public record Field(
            String name,
            long id,
            Type type,
            boolean transparent,
            Layout layout,
            List<Reading> readings,
            Origin origin) {}

    /** A way to count a field's length: all of its value but these members, with their prefixes and padding. */
    public record Reading(List<String> without) {}

    /** Required fields that travel together: a run of exactly these IDs in this order is one record. */
    public record Group(String name, List<Slot> slots, Origin origin) {}

    /** The layout of a plain record that is used on the wire. */
    public record Struct(String name, List<Item> items, Origin origin) {}

    /**
     * A member that travels as a field, or as a group when {@code group} is set (then always repeated).
     *
     * @param min the least number of occurrences: 1 for a required field, 0 for an optional one
     * @param countedBy a field with one integer that gives the number of occurrences; not sent when there is none
     */
    public record Slot(
            String member,
            String target,
            boolean group,
            boolean repeated,
            int min,
            int max,
            @Nullable String countedBy) {}

    public sealed interface Item {
        /** Has no defaults, so that a new kind does not compile until every consumer handles it. */
        interface Visitor<R extends @Nullable Object> {
            R visit(Value item);

            R visit(ConstantBits item);

            R visit(ConstantText item);

            R visit(Spare item);

            R visit(Tag item);

            R visit(Count item);

            R visit(Length item);
        }

        <R extends @Nullable Object> R accept(Item.Visitor<R> visitor);

        /** A member of the record. In a packet header, {@code trait} limits it to the messages that have it. */
        record Value(String member, Coding coding, @Nullable String trait) implements Item {
            @Override
            public <R extends @Nullable Object> R accept(Item.Visitor<R> visitor) {
                return visitor.visit(this);
            }
        }

        record ConstantBits(String name, int bits, long value) implements Item {
            @Override
            public <R extends @Nullable Object> R accept(Item.Visitor<R> visitor) {
                return visitor.visit(this);
            }
        }

        record ConstantText(String name, String value) implements Item {
            @Override
            public <R extends @Nullable Object> R accept(Item.Visitor<R> visitor) {
                return visitor.visit(this);
            }
        }

        /** Sent as zero and ignored on receipt. */
        record Spare(int bits) implements Item {
            @Override
            public <R extends @Nullable Object> R accept(Item.Visitor<R> visitor) {
                return visitor.visit(this);
            }
        }

        /** The message's number or the field's ID. */
        record Tag(int bits) implements Item {
            @Override
            public <R extends @Nullable Object> R accept(Item.Visitor<R> visitor) {
                return visitor.visit(this);
            }
        }

        /** The number of elements of a later list member. */
        record Count(int bits, String member) implements Item {
            @Override
            public <R extends @Nullable Object> R accept(Item.Visitor<R> visitor) {
                return visitor.visit(this);
            }
        }

        /**
         * Holds {@code octets / unit + offset}, where the octets leave out a field's trailing padding.
         *
         * @param wideBits the width instead of {@code bits} for IDs from {@code wideFrom}; 0 if there is no such rule
         */
        record Length(int bits, boolean includesHeader, int unit, int offset, int wideBits, long wideFrom)
                implements Item {
            @Override
            public <R extends @Nullable Object> R accept(Item.Visitor<R> visitor) {
                return visitor.visit(this);
            }
        }
    }

    /** How one value is written. Only the last item of a layout without fields takes "the rest". */
    public sealed interface Coding {
        /** Has no defaults, so that a new kind does not compile until every consumer handles it. */
        interface Visitor<R extends @Nullable Object> {
            R visit(Bits coding);

            R visit(Octets coding);

            R visit(Repeated coding);

            R visit(Nested coding);
        }

        <R extends @Nullable Object> R accept(Coding.Visitor<R> visitor);

        /** An integer, bool, open enum or flag set of 1 to 32 bits. */
        record Bits(int bits, Type type) implements Coding {
            @Override
            public <R extends @Nullable Object> R accept(Coding.Visitor<R> visitor) {
                return visitor.visit(this);
            }
        }

        /** UTF-8 text or bytes, followed by zeros up to a multiple of {@code padded} octets (prefix not counted). */
        record Octets(Type type, Extent extent, int padded) implements Coding {
            @Override
            public <R extends @Nullable Object> R accept(Coding.Visitor<R> visitor) {
                return visitor.visit(this);
            }
        }

        /** A list, which takes the rest unless it has a {@link Item.Count}. Elements are whole octets. */
        record Repeated(Coding element, boolean counted, int min, int max) implements Coding {
            @Override
            public <R extends @Nullable Object> R accept(Coding.Visitor<R> visitor) {
                return visitor.visit(this);
            }
        }

        /** The {@link Struct} of this name. */
        record Nested(String struct) implements Coding {
            @Override
            public <R extends @Nullable Object> R accept(Coding.Visitor<R> visitor) {
                return visitor.visit(this);
            }
        }
    }

    public sealed interface Extent {
        /** Has no defaults, so that a new kind does not compile until every consumer handles it. */
        interface Visitor<R extends @Nullable Object> {
            R visit(Rest extent);

            R visit(Fixed extent);

            R visit(Prefixed extent);

            R visit(Selected extent);
        }

        <R extends @Nullable Object> R accept(Extent.Visitor<R> visitor);

        record Rest() implements Extent {
            @Override
            public <R extends @Nullable Object> R accept(Extent.Visitor<R> visitor) {
                return visitor.visit(this);
            }
        }

        record Fixed(int octets) implements Extent {
            @Override
            public <R extends @Nullable Object> R accept(Extent.Visitor<R> visitor) {
                return visitor.visit(this);
            }
        }

        record Prefixed(int bits) implements Extent {
            @Override
            public <R extends @Nullable Object> R accept(Extent.Visitor<R> visitor) {
                return visitor.visit(this);
            }
        }

        /** Chosen by the literal in an earlier enum member; any other value takes the rest. */
        record Selected(String member, Map<String, Integer> octets) implements Extent {
            @Override
            public <R extends @Nullable Object> R accept(Extent.Visitor<R> visitor) {
                return visitor.visit(this);
            }
        }
    }

    public Message message(String name) {
        return Names.find(messages, Message::name, name);
    }

    public Field field(String name) {
        return Names.find(fields, Field::name, name);
    }

    public Group group(String name) {
        return Names.find(groups, Group::name, name);
    }

    public Struct struct(String name) {
        return Names.find(structs, Struct::name, name);
    }
}
