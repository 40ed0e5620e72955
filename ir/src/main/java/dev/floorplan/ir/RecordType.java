package dev.floorplan.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value with named members. A message starts with the packet's members and a field with the framing's. Unknown wire
 * fields are not members: only the Java back end keeps them, for records whose {@link Wire.Layout} has fields.
 */
public record RecordType(String name, Kind kind, List<Member> members, Origin origin) {
    public enum Kind {
        RECORD,
        GROUP,
        FIELD,
        MESSAGE
    }

    /** {@code defaultValue} is a constant expression: the declared one, else none or empty where the type has that. */
    public record Member(String name, Type type, @Nullable Expr defaultValue, Origin origin) {}

    /** The versions in which it has had other members, oldest first. */
    public List<String> versions() {
        return Versions.of(
                origin.since(), members.stream().map(member -> member.origin().since()));
    }

    public Member member(String memberName) {
        return Names.find(members, Member::name, memberName);
    }
}
