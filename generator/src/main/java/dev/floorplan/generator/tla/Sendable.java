package dev.floorplan.generator.tla;

import static dev.floorplan.generator.tla.TlaText.call;
import static dev.floorplan.generator.tla.TlaText.string;
import static dev.floorplan.generator.tla.WirePart.VALUE;

import dev.floorplan.generator.tla.WireSizes.Size;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Wire;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the test of whether the encoder takes a message. A part that cannot be refused gets no operator. */
final class Sendable {
    /** The operator that takes any message of the spec. */
    static final String TEST = "Fp_Encodable";

    private static final int MOST_OCTETS = 16 << 20;

    private final Spec spec;
    private final Wire wire;
    private final Definitions out;
    private final WireSizes sizes;
    private final Set<String> defined = new HashSet<>();

    Sendable(Spec spec, Wire wire, Definitions out) {
        this.spec = spec;
        this.wire = wire;
        this.out = out;
        this.sizes = new WireSizes(out);
    }

    static boolean appliesTo(Spec spec) {
        Wire wire = spec.wire();
        return wire != null && !wire.messages().isEmpty();
    }

    /** A sequence of events without those whose message cannot travel, and so is not the node's to answer for. */
    static String arriving(Spec spec, String events) {
        return appliesTo(spec) ? "Fp_Arriving(" + TEST + "," + TlaText.beside(events) + ")" : events;
    }

    void write() {
        out.section("What the encoder takes. A size is in octets, with header and padding.");
        List<String> cases = new ArrayList<>();
        for (Wire.Message message : wire.messages()) {
            define(WirePart.of(wire, message));
            List<String> tests = new ArrayList<>(List.of(call("Is_" + message.name(), VALUE)));
            fits(message.name(), VALUE).ifPresent(tests::add);
            within(sizes.whole(message.name(), VALUE), 0, MOST_OCTETS, 1).ifPresent(tests::add);
            cases.add(VALUE + ".type = " + string(message.name()) + " -> " + String.join(" /\\ ", tests));
        }
        out.addRemembered("", TEST, VALUE, "CASE " + String.join("\n  [] ", cases) + "\n  [] OTHER -> FALSE");
    }

    private void define(WirePart part) {
        if (!out.isNew("Fp_Fits_" + part.name())) {
            return;
        }
        part.parts(wire).forEach(this::define);
        sizes.define(part);
        List<String> tests = new ArrayList<>();
        part.values()
                .forEach(item ->
                        value(part, item.coding(), part.member(item.member())).ifPresent(tests::add));
        part.slots().forEach(slot -> slot(slot, part.member(slot.member())).ifPresent(tests::add));
        for (int i = 0; i < part.items().size(); i++) {
            if (part.items().get(i) instanceof Wire.Item.Count count) {
                within(length(part.member(count.member())), 0, largest(count.bits()), 1)
                        .ifPresent(tests::add);
            } else if (part.items().get(i) instanceof Wire.Item.Value item) {
                nothingAfter(part, item, i).ifPresent(tests::add);
            }
        }
        for (Wire.Item item : part.header()) {
            if (item instanceof Wire.Item.Length length) {
                counted(part, length).ifPresent(tests::add);
            }
        }
        defineIfAny("Fp_Fits_" + part.name(), tests, "\n/\\ ");
        if (part.header().isEmpty()) {
            List<String> open = part.values()
                    .flatMap(item -> takesRest(part, item.coding(), part.member(item.member())).stream())
                    .toList();
            defineIfAny("Fp_TakesRest_" + part.name(), open, "\n\\/ ");
        }
    }

    private Optional<String> value(WirePart part, Wire.Coding coding, String value) {
        if (coding instanceof Wire.Coding.Bits bits) {
            return code(bits, value);
        } else if (coding instanceof Wire.Coding.Nested nested) {
            return fits(nested.struct(), value);
        } else if (coding instanceof Wire.Coding.Repeated list) {
            return all(
                    within(length(value), list.min(), list.max(), 1),
                    value(part, list.element(), value + "[i]").map(test -> each(value, test)));
        }
        Wire.Coding.Octets octets = (Wire.Coding.Octets) coding;
        Size size = WireSizes.content(octets, value);
        if (octets.extent() instanceof Wire.Extent.Fixed fixed) {
            return within(size, fixed.octets(), fixed.octets(), 1);
        } else if (octets.extent() instanceof Wire.Extent.Prefixed prefixed) {
            return within(size, 0, largest(prefixed.bits()), 1);
        } else if (octets.extent() instanceof Wire.Extent.Selected selected
                && !selected.octets().isEmpty()) {
            String selector = part.member(selected.member());
            return Optional.of(selected.octets().entrySet().stream()
                    .sorted(Map.Entry.comparingByKey())
                    .map(entry ->
                            selector + " = " + string(entry.getKey()) + " -> " + size.text() + " = " + entry.getValue())
                    .collect(Collectors.joining("\n   [] ", "(CASE ", "\n   [] OTHER -> TRUE)")));
        }
        return Optional.empty();
    }

    /** The type of an enum or of flags lets in any string, but only a literal or a code that fits has bits. */
    private Optional<String> code(Wire.Coding.Bits coding, String value) {
        Type type = coding.type();
        if (!(type instanceof Type.EnumRef || type instanceof Type.FlagsRef)) {
            return Optional.empty();
        }
        String literals = "Values_" + type.describe();
        String limit = string("#" + (1L << spec.enumType(type.describe()).bits()));
        return Optional.of(
                type instanceof Type.EnumRef
                        ? call("Fp_IsCode", value, literals, limit)
                        : Values.each("flag", value, call("Fp_IsCode", "flag", literals, limit)));
    }

    private Optional<String> slot(Wire.Slot slot, String value) {
        if (!slot.repeated()) {
            return fits(slot.target(), value)
                    .map(test -> slot.min() == 0 ? "(" + value + " = None \\/ " + test + ")" : test);
        }
        long max = slot.max();
        Optional<String> counter = Optional.empty();
        if (slot.countedBy() != null) {
            max = Math.min(max, ((Type.Int) wire.field(slot.countedBy()).type()).max());
            counter = fits(slot.countedBy(), call("Len", value)).map(test -> "(" + value + " = <<>> \\/ " + test + ")");
        }
        return all(
                all(within(length(value), slot.min(), max, 1), counter),
                fits(slot.target(), value + "[i]").map(test -> each(value, test)));
    }

    /** A value of no listed size takes the rest, so a length must count it and no octet may follow it. */
    private Optional<String> nothingAfter(WirePart part, Wire.Item.Value item, int index) {
        String value = part.member(item.member());
        Wire.Coding element = item.coding() instanceof Wire.Coding.Repeated list ? list.element() : item.coding();
        boolean isList = item.coding() instanceof Wire.Coding.Repeated;
        return takesRest(part, element, isList ? value + "[i]" : value).flatMap(open -> {
            Optional<String> last = part.uncounted().contains(item.member())
                    ? Optional.of("FALSE")
                    : within(sizes.from(part, index + 1), 0, 0, 1);
            if (!isList) {
                return last.map(test -> "(" + open + " => " + test + ")");
            }
            Optional<String> later = within(sizes.value(part, element, value + "[j]"), 0, 0, 1)
                    .map(test -> Values.each("j", "(i + 1).." + call("Len", value), test));
            return all(later, last).map(test -> each(value, open + " => " + test));
        });
    }

    private Optional<String> takesRest(WirePart part, Wire.Coding coding, String value) {
        if (coding instanceof Wire.Coding.Octets octets && octets.extent() instanceof Wire.Extent.Selected extent) {
            return Optional.of("~(" + part.hasListedSize(extent) + ")");
        } else if (coding instanceof Wire.Coding.Nested nested) {
            return ifDefined("Fp_TakesRest_" + nested.struct(), value);
        } else if (coding instanceof Wire.Coding.Repeated list) {
            return takesRest(part, list.element(), call("Fp_Last", value))
                    .map(last -> "(" + value + " # <<>> /\\ " + last + ")");
        }
        return Optional.empty();
    }

    private Optional<String> counted(WirePart part, Wire.Item.Length length) {
        Size size = (length.includesHeader() ? sizes.header(part) : Size.ZERO).plus(sizes.fields(part));
        for (Wire.Item item : part.items()) {
            Size own = sizes.item(part, item);
            boolean uncounted =
                    item instanceof Wire.Item.Value value && part.uncounted().contains(value.member());
            size = size.plus(uncounted ? Size.ofBits(own.bits() % 8) : own);
        }
        long unit = length.unit();
        return within(size, -length.offset() * unit, (largest(part.bits(length)) - length.offset()) * unit, unit);
    }

    /** Empty if the size is always a multiple of the unit between these bounds. */
    private static Optional<String> within(Size size, long min, long max, long unit) {
        long least = size.bits() / 8;
        if (least > max || min > Integer.MAX_VALUE || (size.isFixed() && (least < min || least % unit != 0))) {
            return Optional.of("FALSE");
        } else if (size.isFixed() || (least >= min && max >= Integer.MAX_VALUE && unit == 1)) {
            return Optional.empty();
        }
        long most = Math.min(max, Integer.MAX_VALUE);
        if (unit > 1) {
            return Optional.of(call("Fp_InUnits", size.text(), "" + Math.max(0, min), "" + most, "" + unit));
        }
        return Optional.of(size.text() + (min == max ? " = " : min > 0 ? " \\in " + min + ".." : " <= ") + most);
    }

    private static long largest(int bits) {
        return Math.min((1L << bits) - 1, Integer.MAX_VALUE);
    }

    private static Size length(String list) {
        return Size.of(call("Len", list));
    }

    private static String each(String list, String test) {
        return Values.each("i", "DOMAIN " + list, test);
    }

    private static Optional<String> all(Optional<String> first, Optional<String> second) {
        return Stream.concat(first.stream(), second.stream()).reduce((a, b) -> a + " /\\ " + b);
    }

    private Optional<String> fits(String part, String value) {
        return ifDefined("Fp_Fits_" + part, value);
    }

    private Optional<String> ifDefined(String operator, String value) {
        return defined.contains(operator) ? Optional.of(call(operator, value)) : Optional.empty();
    }

    private void defineIfAny(String operator, List<String> terms, String separator) {
        if (!terms.isEmpty()) {
            defined.add(operator);
            out.add("", call(operator, VALUE), String.join(separator, terms));
        }
    }
}
