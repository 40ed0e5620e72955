package dev.floorplan.generator.java.value;

import dev.floorplan.generator.java.base.JavaNames;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Wire;
import java.util.ArrayList;
import java.util.List;

/** A component of the generated {@code UnknownField}: its ID, each member of the framing, and its value. */
public record UnknownFieldMember(String name, String javaName, Type type) {

    public static List<UnknownFieldMember> of(JavaNames names, Wire.Header framing) {
        List<UnknownFieldMember> members = new ArrayList<>();
        for (Wire.Item item : framing.items()) {
            if (item instanceof Wire.Item.Tag tag) {
                members.add(0, new UnknownFieldMember("id", "id", Type.Int.unsigned(tag.bits())));
            } else if (item instanceof Wire.Item.Value value && value.coding() instanceof Wire.Coding.Bits bits) {
                members.add(new UnknownFieldMember(value.member(), javaName(names, value.member()), bits.type()));
            }
        }
        members.add(new UnknownFieldMember("value", "value", Type.BYTES));
        return members;
    }

    /** The component for a member of the framing. */
    public static String javaName(JavaNames names, String member) {
        return member.matches("(id|value)_*") ? member + "_" : names.identifier(member);
    }
}
