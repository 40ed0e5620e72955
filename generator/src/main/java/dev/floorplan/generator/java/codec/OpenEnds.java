package dev.floorplan.generator.java.codec;

import static dev.floorplan.generator.java.codec.Ints.Relation.BELOW;
import static dev.floorplan.generator.java.codec.Ints.intCast;
import static dev.floorplan.generator.java.codec.Ints.is;

import dev.floorplan.generator.java.base.Fragment;
import dev.floorplan.generator.java.base.SupportType;
import dev.floorplan.ir.Wire;
import dev.floorplan.ir.layout.Form;
import dev.floorplan.ir.layout.Member;
import dev.floorplan.ir.layout.Part;
import java.util.List;
import java.util.Optional;

/**
 * A member that is {@code sized by} a code with no listed size takes the rest, wherever it stands. These expressions
 * let the encoder refuse one that would swallow what follows it.
 */
final class OpenEnds {
    private OpenEnds() {}

    /** The listed size of a member of {@code value}, or -1. */
    static Fragment listedSize(Format format, Part part, String member, Wire.Extent.Selected extent) {
        Fragment code = Fragment.primitive(
                "$L.code()", WriteMethod.member(format, part, extent.member()).asReceiver());
        return Fragment.primitive(
                "$L.$L($L)",
                SupportType.VALIDATOR.simpleName(),
                format.sizeMethod(part, member),
                (Ints.isLong(part.selector(extent).bits()) ? intCast(code) : code).code());
    }

    /** Whether any member of the {@code value} of this part takes the rest in this way; empty if none can. */
    static Optional<Fragment> of(Format format, Part part) {
        List<Fragment> any = part.members().stream()
                .flatMap(member -> of(format, part, member).stream())
                .toList();
        return any.isEmpty() ? Optional.empty() : Optional.of(Fragment.chain(any, Fragment::or));
    }

    /** Whether a member does, or if it is a list its last element. */
    static Optional<Fragment> of(Format format, Part part, Member member) {
        Fragment value = WriteMethod.member(format, part, member.name());
        if (member.list() == null) {
            return of(format, part, member, value);
        }
        Fragment hasElements = Fragment.prefix("!", Fragment.primitive("$L.isEmpty()", value.asReceiver()));
        return of(format, part, member, Fragment.reference("$1L.get($1L.size() - 1)", value.asReceiver()))
                .map(last -> Fragment.and(hasElements, last));
    }

    /** Whether {@code value}, which is a member that is no list or one element of a list, does. */
    static Optional<Fragment> of(Format format, Part part, Member member, Fragment value) {
        return member.form().accept(new Form.Visitor<Optional<Fragment>>() {
            @Override
            public Optional<Fragment> visit(Form.Scalar scalar) {
                return Optional.empty();
            }

            @Override
            public Optional<Fragment> visit(Form.Octets octets) {
                return octets.openUnlessListed()
                        .map(extent -> is(listedSize(format, part, member.name(), extent), BELOW, 0));
            }

            @Override
            public Optional<Fragment> visit(Form.Nested nested) {
                return of(format, format.part(nested.struct()))
                        .map(unused -> Fragment.primitive("isOpen$L($L)", format.stem(nested.struct()), value.code()));
            }
        });
    }
}
