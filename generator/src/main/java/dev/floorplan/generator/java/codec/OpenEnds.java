package dev.floorplan.generator.java.codec;

import dev.floorplan.generator.java.base.SupportType;
import dev.floorplan.ir.Wire;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A member that is {@code sized by} a code with no listed size takes the rest, wherever it stands. These expressions
 * let the encoder refuse one that would swallow what follows it.
 */
final class OpenEnds {
    private OpenEnds() {}

    /** The listed size of a member of {@code value}, or -1. */
    static String listedSize(Format format, Shape shape, String member, Wire.Extent.Selected extent) {
        return SupportType.VALIDATOR.simpleName() + "." + format.sizeMethod(shape, member) + "("
                + (shape.selector(extent).bits() == 32 ? "(int) " : "")
                + WriteMethod.member(format, shape, extent.member()) + ".code())";
    }

    /** Whether any member of the {@code value} of this shape takes the rest in this way; empty if none can. */
    static Optional<String> of(Format format, Shape shape) {
        String any = shape.segments().stream()
                .filter(Segment.Member.class::isInstance)
                .map(Segment.Member.class::cast)
                .flatMap(member -> of(
                        format, shape, member.name(), member.coding(), WriteMethod.member(format, shape, member.name()))
                        .stream())
                .collect(Collectors.joining(" || "));
        return any.isEmpty() ? Optional.empty() : Optional.of(any);
    }

    /** Whether {@code value}, which is a member or one of its elements, does. */
    static Optional<String> of(Format format, Shape shape, String member, Wire.Coding coding, String value) {
        if (coding instanceof Wire.Coding.Octets octets && octets.extent() instanceof Wire.Extent.Selected extent) {
            return Optional.of(listedSize(format, shape, member, extent) + " < 0");
        } else if (coding instanceof Wire.Coding.Nested nested) {
            Shape struct = format.shape(nested.struct());
            return of(format, struct).map(unused -> "isOpen" + struct.stem() + "(" + value + ")");
        } else if (coding instanceof Wire.Coding.Repeated list) {
            return of(format, shape, member, list.element(), value + ".get(" + value + ".size() - 1)")
                    .map(last -> "!" + value + ".isEmpty() && " + last);
        }
        return Optional.empty();
    }
}
