package dev.floorplan.review.wire;

import dev.floorplan.ir.Type;
import dev.floorplan.ir.layout.Form;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a message can hold and how it travels, as a tree that follows both its layout and its JSON form. Two messages
 * with equal shapes have the same packets.
 */
sealed interface Shape {
    /** Has no defaults, so that a new kind does not compile until every consumer handles it. */
    interface Visitor<R extends @Nullable Object> {
        R visit(Bit shape);

        R visit(Range shape);

        R visit(Code shape);

        R visit(Octets shape);

        R visit(Series shape);

        R visit(Members shape);
    }

    <R extends @Nullable Object> R accept(Visitor<R> visitor);

    record Bit() implements Shape {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Range(Type.Int type) implements Shape {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /**
     * A wire enum, or a set of flags.
     *
     * @param codes for each literal, in the order of their declaration
     * @param keys the code for each name in JSON
     */
    record Code(String type, int bits, boolean flags, Map<String, Long> codes, Map<String, Long> keys)
            implements Shape {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        Optional<String> literal(long code) {
            return codes.entrySet().stream()
                    .filter(literal -> literal.getValue() == code)
                    .map(Map.Entry::getKey)
                    .findFirst();
        }
    }

    record Octets(Form.Octets form) implements Shape {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        boolean isText() {
            return form.isText();
        }
    }

    /** A list; or if {@code single} a field that is there once at most, whose JSON is no array. */
    record Series(Shape element, int min, int max, boolean single) implements Shape {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The JSON of a {@code transparent} one is that of its only member. */
    record Members(String name, boolean transparent, List<Member> members, Frame frame) implements Shape {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        Optional<Member> named(String member) {
            return members.stream().filter(one -> one.name.equals(member)).findFirst();
        }

        Optional<Member> at(String place) {
            return members.stream().filter(one -> one.place.equals(place)).findFirst();
        }
    }

    enum Part {
        HEADER,
        BODY,
        FIELDS
    }

    /**
     * One member of a record or message.
     *
     * @param key its name in JSON
     * @param place where it travels, which is how it is recognised under another name
     * @param vital whether it is the flag that makes a peer refuse a field that it does not know. Its default counts
     *     only if that is false
     * @param counter the field that gives the number of its entries
     */
    record Member(
            String name,
            String key,
            Part part,
            String place,
            Shape shape,
            boolean hasDefault,
            boolean vital,
            @Nullable Members counter) {}

    /**
     * How members are laid out.
     *
     * @param tag a message's number or a field's ID; null for a record or group
     * @param cells the header and the body, up to the fields
     * @param readings for each way to count a field's length, the places that it leaves out; the first is sent
     */
    record Frame(
            @Nullable Long tag, List<ComparedItem> cells, int align, boolean hasFields, List<Set<String>> readings) {}
}
