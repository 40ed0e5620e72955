package dev.floorplan.generator.tla;

import static dev.floorplan.generator.tla.TlaText.call;
import static dev.floorplan.generator.tla.TlaText.string;
import static dev.floorplan.generator.tla.WireSizes.VALUE;

import dev.floorplan.generator.tla.WireSizes.Size;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Wire;
import dev.floorplan.ir.layout.Form;
import dev.floorplan.ir.layout.Member;
import dev.floorplan.ir.layout.Part;
import dev.floorplan.ir.layout.Presence;
import dev.floorplan.ir.layout.Run;
import dev.floorplan.ir.layout.Segment;
import dev.floorplan.ir.layout.Span;
import dev.floorplan.ir.layout.WireLayout;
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

    private final WireLayout layout;
    private final Definitions out;
    private final WireSizes sizes;
    private final Set<String> defined = new HashSet<>();

    Sendable(Wire wire, Definitions out) {

        this.layout = new WireLayout(wire);
        this.out = out;
        this.sizes = new WireSizes(out);
    }

    static boolean appliesTo(Spec spec) {
        Wire wire = spec.wire();
        return wire != null && !wire.messages().isEmpty();
    }

    /** A sequence of events without those whose message cannot travel, and so is not the node's to answer for. */
    static String arriving(Spec spec, String events) {
        return appliesTo(spec) ? "Fp_Arriving(" + TEST + ", " + events + ")" : events;
    }

    void write() {
        out.section("What the encoder takes. A size is in octets, with header and padding.");
        List<String> cases = new ArrayList<>();
        for (Part message : layout.messages()) {
            define(message);
            List<String> tests = new ArrayList<>(List.of(call("Is_" + message.name(), VALUE)));
            fits(message.name(), VALUE).ifPresent(tests::add);
            within(sizes.whole(message.name(), VALUE), 0, MOST_OCTETS, 1).ifPresent(tests::add);
            cases.add(VALUE + ".type = " + string(message.name()) + " -> " + String.join(" /\\ ", tests));
        }
        out.addRemembered("", TEST, VALUE, "CASE " + String.join("\n  [] ", cases) + "\n  [] OTHER -> FALSE");
    }

    private void define(Part part) {
        if (!out.isNew("Fp_Fits_" + part.name())) {
            return;
        }
        layout.heldBy(part).forEach(this::define);
        sizes.define(part);
        List<String> tests = new ArrayList<>();
        part.members().forEach(member -> member(part, member).ifPresent(tests::add));
        part.slots()
                .forEach(slot ->
                        slot(slot, WireSizes.member(part, slot.member())).ifPresent(tests::add));
        for (int i = 0; i < part.segments().size(); i++) {
            tests.addAll(segment(part, i));
        }
        part.header()
                .length()
                .flatMap(length ->
                        within(sizes.counted(part, length), length.leastCounted(), length.mostCounted(), length.unit()))
                .ifPresent(tests::add);
        defineIfAny("Fp_Fits_" + part.name(), tests, "\n/\\ ");
        if (!part.isTagged()) {
            List<String> open = part.members().stream()
                    .flatMap(member -> takesRest(part, member).stream())
                    .toList();
            defineIfAny("Fp_TakesRest_" + part.name(), open, "\n\\/ ");
        }
    }

    /** The tests that come from where a segment stands. */
    private List<String> segment(Part part, int index) {
        return part.segments().get(index).accept(new Segment.Visitor<List<String>>() {
            @Override
            public List<String> visit(Run run) {
                return run.counts().stream()
                        .flatMap(count ->
                                within(
                                        length(WireSizes.member(part, count.list())),
                                        0,
                                        count.span().largestSize(),
                                        1)
                                        .stream())
                        .toList();
            }

            @Override
            public List<String> visit(Member member) {
                return nothingAfter(part, member, index).stream().toList();
            }
        });
    }

    private Optional<String> member(Part part, Member member) {
        String value = WireSizes.member(part, member.name());
        Wire.Coding.Repeated list = member.list();
        return list == null
                ? value(part, member.form(), value)
                : all(
                        within(length(value), list.min(), list.max(), 1),
                        value(part, member.form(), value + "[i]").map(test -> each(value, test)));
    }

    private Optional<String> value(Part part, Form form, String value) {
        return form.accept(new Form.Visitor<Optional<String>>() {
            @Override
            public Optional<String> visit(Form.Scalar scalar) {
                return code(scalar, value);
            }

            @Override
            public Optional<String> visit(Form.Octets octets) {
                return sized(part, octets.extent(), WireSizes.content(octets, value));
            }

            @Override
            public Optional<String> visit(Form.Nested nested) {
                return fits(nested.struct(), value);
            }
        });
    }

    private static Optional<String> sized(Part part, Wire.Extent extent, Size size) {
        return extent.accept(new Wire.Extent.Visitor<Optional<String>>() {
            @Override
            public Optional<String> visit(Wire.Extent.Rest rest) {
                return Optional.empty();
            }

            @Override
            public Optional<String> visit(Wire.Extent.Fixed fixed) {
                return within(size, fixed.octets(), fixed.octets(), 1);
            }

            @Override
            public Optional<String> visit(Wire.Extent.Prefixed prefixed) {
                return within(size, 0, Span.alone(prefixed.bits()).largestSize(), 1);
            }

            @Override
            public Optional<String> visit(Wire.Extent.Selected selected) {
                return selected.octets().isEmpty() ? Optional.empty() : Optional.of(listed(part, selected, size));
            }
        });
    }

    private static String listed(Part part, Wire.Extent.Selected selected, Size size) {
        String selector = WireSizes.member(part, selected.member());
        return selected.octets().entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .map(entry ->
                        selector + " = " + string(entry.getKey()) + " -> " + size.text() + " = " + entry.getValue())
                .collect(Collectors.joining("\n   [] ", "(CASE ", "\n   [] OTHER -> TRUE)"));
    }

    /** The type of an enum or of flags lets in any string, but only a literal or a code that fits has bits. */
    private static Optional<String> code(Form.Scalar form, String value) {
        String literals = "Values_" + form.type().describe();
        String limit = string("#" + (1L << form.bits()));
        return switch (form.kind()) {
            case INTEGER, BOOL -> Optional.empty();
            case ENUM -> Optional.of(call("Fp_IsCode", value, literals, limit));
            case FLAGS -> Optional.of(Values.each("flag", value, call("Fp_IsCode", "flag", literals, limit)));
        };
    }

    private Optional<String> slot(Wire.Slot slot, String value) {
        return switch (Presence.of(slot)) {
            case REQUIRED -> fits(slot.target(), value);
            case OPTIONAL -> fits(slot.target(), value).map(test -> "(" + value + " = None \\/ " + test + ")");
            case REPEATED -> entries(slot, value);
        };
    }

    private Optional<String> entries(Wire.Slot slot, String value) {
        Optional<String> counter = Optional.empty();
        if (slot.countedBy() != null) {

            counter = fits(slot.countedBy(), call("Len", value)).map(test -> "(" + value + " = <<>> \\/ " + test + ")");
        }
        return all(
                all(within(length(value), slot.min(), layout.mostEntries(slot), 1), counter),
                fits(slot.target(), value + "[i]").map(test -> each(value, test)));
    }

    /** A value of no listed size takes the rest, so a length must count it and no octet may follow it. */
    private Optional<String> nothingAfter(Part part, Member member, int index) {
        String value = WireSizes.member(part, member.name());
        Form element = member.form();
        boolean isList = member.list() != null;
        return takesRest(part, element, isList ? value + "[i]" : value).flatMap(open -> {
            Optional<String> last = Part.isUncounted(member, part.sentReading())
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

    private Optional<String> takesRest(Part part, Member member) {
        String value = WireSizes.member(part, member.name());
        return member.list() == null
                ? takesRest(part, member.form(), value)
                : takesRest(part, member.form(), call("Fp_Last", value))
                        .map(last -> "(" + value + " # <<>> /\\ " + last + ")");
    }

    private Optional<String> takesRest(Part part, Form form, String value) {
        return form.accept(new Form.Visitor<Optional<String>>() {
            @Override
            public Optional<String> visit(Form.Scalar scalar) {
                return Optional.empty();
            }

            @Override
            public Optional<String> visit(Form.Octets octets) {
                return octets.openUnlessListed().map(extent -> "~(" + WireSizes.hasListedSize(part, extent) + ")");
            }

            @Override
            public Optional<String> visit(Form.Nested nested) {
                return ifDefined("Fp_TakesRest_" + nested.struct(), value);
            }
        });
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
