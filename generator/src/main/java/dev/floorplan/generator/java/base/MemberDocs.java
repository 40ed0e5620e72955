package dev.floorplan.generator.java.base;

import dev.floorplan.ir.Origin;
import dev.floorplan.ir.RecordType;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Wire;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Says in plain text what the members of records are. A field with a single member has no class, so its comment and its
 * clause stand wherever it is used.
 */
public final class MemberDocs {
    private record Key(String record, String member) {}

    /** The field or group that a member travels as. */
    private record Carrier(String description, Origin origin, boolean hasClass) {}

    private final Spec spec;
    private final Map<Key, String> comments = new HashMap<>();
    private final Map<Key, Carrier> carriers = new HashMap<>();

    MemberDocs(Spec spec) {
        this.spec = spec;
        for (RecordType type : spec.records()) {
            type.members()
                    .forEach(member -> comments.put(
                            new Key(type.name(), member.name()), member.origin().doc()));
        }
        Wire wire = spec.wire();
        if (wire != null) {
            wire.messages()
                    .forEach(message ->
                            add(wire, message.name(), message.layout().slots()));
            wire.fields()
                    .forEach(field -> add(wire, field.name(), field.layout().slots()));
            wire.groups().forEach(group -> add(wire, group.name(), group.slots()));
        }
    }

    /** The range of an integer, and what null means. Empty if the Java type says it all. */
    public static String values(Type type) {
        String range =
                type.required() instanceof Type.Int number ? "From " + number.min() + " to " + number.max() + "." : "";
        return (range + (type instanceof Type.Maybe ? " Null when absent." : "")).strip();
    }

    /** The member's comment, or else its field's, and which field it travels as. May be empty. */
    public String meaning(String record, String member) {
        String comment = comments.getOrDefault(new Key(record, member), "");
        Carrier carrier = carrier(record, member);
        if (carrier == null) {
            return comment;
        }
        String sent = "Sent as " + carrier.description() + Javadoc.citation(carrier.origin()) + ".";
        return (Javadoc.sentence(comment.isBlank() ? carrier.origin().doc() : comment) + " " + sent).strip();
    }

    /** Paragraphs on the clause of the member's field, if that field has no class to hold them. */
    public List<String> clause(String record, String member) {
        Carrier carrier = carrier(record, member);
        return carrier == null || carrier.hasClass() ? List.of() : Javadoc.clause(spec, carrier.origin());
    }

    private @Nullable Carrier carrier(String record, String member) {
        return carriers.get(new Key(record, member));
    }

    private void add(Wire wire, String record, List<Wire.Slot> slots) {
        for (Wire.Slot slot : slots) {
            carriers.put(
                    new Key(record, slot.member()),
                    slot.group() ? carrier(wire.group(slot.target())) : carrier(wire.field(slot.target())));
        }
    }

    private static Carrier carrier(Wire.Group group) {
        return new Carrier("the group of fields " + group.name(), group.origin(), true);
    }

    private static Carrier carrier(Wire.Field field) {
        return new Carrier("the field " + field.name() + ", ID " + field.id(), field.origin(), !field.transparent());
    }
}
