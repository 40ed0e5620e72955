package dev.floorplan.review.wire;

import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Wire;
import java.util.List;
import java.util.Map;

/** What a message can hold, as a tree that follows both its layout and its JSON form. */
sealed interface Shape {
    record Bit() implements Shape {}

    record Range(Type.Int type) implements Shape {}

    /** {@code codes} has the code for each name in JSON, as in {@link Flags}. */
    record Code(EnumType type, Map<String, Long> codes) implements Shape {}

    record Flags(EnumType type, Map<String, Long> codes) implements Shape {}

    record Octets(Wire.Coding.Octets coding) implements Shape {
        boolean isText() {
            return coding.type() instanceof Type.Text;
        }
    }

    /** A list; or if {@code single} a field that is there once at most, whose JSON is no array. */
    record Series(Shape element, int min, int max, boolean single) implements Shape {}

    /** The JSON of a {@code transparent} one is that of its only member. */
    record Members(String name, boolean transparent, List<Member> members) implements Shape {}

    /**
     * One member of a record or message.
     *
     * @param key its name in JSON
     * @param place where it travels, which is how it is recognised under another name
     * @param vital whether it is the flag that makes a peer refuse a field that it does not know
     */
    record Member(String name, String key, String place, Shape shape, boolean hasDefault, boolean vital) {}
}
