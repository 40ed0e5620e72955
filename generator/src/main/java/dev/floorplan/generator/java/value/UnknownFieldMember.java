package dev.floorplan.generator.java.value;

import dev.floorplan.generator.java.base.JavaNames;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Wire;
import dev.floorplan.ir.layout.Cell;
import dev.floorplan.ir.layout.Run;
import java.util.ArrayList;
import java.util.List;

/** A component of the generated {@code UnknownField}: its ID, each member of the framing, and its value. */
public record UnknownFieldMember(String name, String javaName, Type type) {

    public static List<UnknownFieldMember> of(JavaNames names, Wire.Header framing) {
        List<UnknownFieldMember> members = new ArrayList<>();
        Run header = Run.of(framing);
        members.add(new UnknownFieldMember(
                "id", "id", Type.Int.unsigned(header.tag().bits())));
        for (Cell.Value cell : header.values()) {
            members.add(new UnknownFieldMember(
                    cell.name(), javaName(names, cell.name()), cell.form().type()));
        }
        members.add(new UnknownFieldMember("value", "value", Type.BYTES));
        return members;
    }

    /** The component for a member of the framing. */
    public static String javaName(JavaNames names, String member) {
        return member.matches("(id|value)_*") ? member + "_" : names.identifier(member);
    }
}
