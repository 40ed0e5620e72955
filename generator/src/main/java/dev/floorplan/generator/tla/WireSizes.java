package dev.floorplan.generator.tla;

import static dev.floorplan.generator.tla.TlaText.call;

import dev.floorplan.ir.Wire;
import dev.floorplan.ir.layout.Cell;
import dev.floorplan.ir.layout.Form;
import dev.floorplan.ir.layout.Member;
import dev.floorplan.ir.layout.Padding;
import dev.floorplan.ir.layout.Part;
import dev.floorplan.ir.layout.Presence;
import dev.floorplan.ir.layout.Run;
import dev.floorplan.ir.layout.Segment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes how many octets a value takes on the wire. */
final class WireSizes {
    /** Bits that are always there, and expressions for further octets. */
    record Size(long bits, List<String> terms) {
        static final Size ZERO = ofBits(0);

        static Size ofBits(long bits) {
            return new Size(bits, List.of());
        }

        static Size of(String term) {
            return new Size(0, List.of(term));
        }

        static Size sum(Stream<Size> sizes) {
            return sizes.reduce(ZERO, Size::plus);
        }

        Size plus(Size other) {
            List<String> both = new ArrayList<>(terms);
            both.addAll(other.terms);
            return new Size(bits + other.bits, both);
        }

        boolean isFixed() {
            return terms.isEmpty();
        }

        Size padded(int multiple) {
            if (multiple == 1) {
                return this;
            }
            return isFixed()
                    ? ofBits(8 * Padding.roundUp(bits / 8, multiple))
                    : of(call("Fp_Padded", text(), Integer.toString(multiple)));
        }

        String text() {
            String fixed = Long.toString(Math.min(bits / 8, Integer.MAX_VALUE));
            return Stream.concat(bits > 0 || isFixed() ? Stream.of(fixed) : Stream.empty(), terms.stream())
                    .collect(Collectors.joining(terms.size() > 2 ? "\n+ " : " + "));
        }
    }

    /** The parameter of the operators about a part. */
    static final String VALUE = "value";

    private final Definitions out;
    private final Map<String, Size> parts = new HashMap<>();

    WireSizes(Definitions out) {
        this.out = out;
    }

    /** Notes the whole size of a part, after those of the parts that it holds. */
    void define(Part part) {
        Size size = segment(part, part.header()).plus(from(part, 0)).padded(part.align());
        parts.put(part.name(), size);
        if (!size.isFixed()) {
            out.add("", call(operator(part.name()), VALUE), size.text());
        }
    }

    Size whole(String part, String value) {
        Size size = parts.getOrDefault(part, Size.ZERO);
        return size.isFixed() ? size : Size.of(call(operator(part), value));
    }

    /** A member of {@link #VALUE}. */
    static String member(Part part, String member) {
        return part.transparent() ? VALUE : VALUE + "." + TlaNames.member(member);
    }

    static String hasListedSize(Part part, Wire.Extent.Selected extent) {
        List<String> literals =
                extent.octets().keySet().stream().sorted().map(TlaText::string).toList();
        return member(part, extent.member()) + " \\in {" + String.join(", ", literals) + "}";
    }

    /** What the length that is sent counts. */
    Size counted(Part part, Cell.Length length) {
        Wire.Reading reading = part.sentReading();
        return Size.ofBits(8L * (length.countedHeader() - part.uncountedInRuns(reading)))
                .plus(fields(part))
                .plus(Size.sum(part.segments().stream()
                        .filter(segment -> !Part.isUncounted(segment, reading))
                        .map(segment -> segment(part, segment))));
    }

    /** The segments from this index on, and the fields. */
    Size from(Part part, int first) {
        return Size.sum(part.segments().stream().skip(first).map(segment -> segment(part, segment)))
                .plus(fields(part));
    }

    private Size fields(Part part) {
        return Size.sum(part.slots().stream().map(slot -> slot(slot, member(part, slot.member()))));
    }

    private Size segment(Part part, Segment segment) {
        return segment.accept(new Segment.Visitor<Size>() {
            @Override
            public Size visit(Run run) {
                return Size.ofBits(8L * run.octets());
            }

            @Override
            public Size visit(Member member) {
                String value = member(part, member.name());
                return member.list() == null
                        ? value(part, member.form(), value)
                        : each(value, value(part, member.form(), "element"));
            }
        });
    }

    Size value(Part part, Form form, String value) {
        return form.accept(new Form.Visitor<Size>() {
            @Override
            public Size visit(Form.Scalar scalar) {
                return Size.ofBits(scalar.bits());
            }

            @Override
            public Size visit(Form.Octets octets) {
                return octets(part, octets, content(octets, value));
            }

            @Override
            public Size visit(Form.Nested nested) {
                return whole(nested.struct(), value);
            }
        });
    }

    private static Size octets(Part part, Form.Octets octets, Size content) {
        return octets.extent().accept(new Wire.Extent.Visitor<Size>() {
            @Override
            public Size visit(Wire.Extent.Rest rest) {
                return content;
            }

            @Override
            public Size visit(Wire.Extent.Fixed fixed) {
                return Size.ofBits(8L * octets.span(fixed));
            }

            @Override
            public Size visit(Wire.Extent.Prefixed prefixed) {
                return Size.ofBits(prefixed.bits()).plus(content.padded(octets.padded()));
            }

            @Override
            public Size visit(Wire.Extent.Selected selected) {
                return octets.padded() == 1
                        ? content
                        : when(hasListedSize(part, selected), content.padded(octets.padded()), content);
            }
        });
    }

    /** Without prefix and padding. */
    static Size content(Form.Octets octets, String value) {
        return Size.of(call(octets.isText() ? "Fp_Octets" : "Len", value));
    }

    private Size slot(Wire.Slot slot, String value) {
        return switch (Presence.of(slot)) {
            case REQUIRED -> whole(slot.target(), value);
            case OPTIONAL -> when(value + " = None", Size.ZERO, whole(slot.target(), value));
            case REPEATED -> entries(slot, value);
        };
    }

    private Size entries(Wire.Slot slot, String value) {
        Size entries = each(value, whole(slot.target(), "element"));
        String counter = slot.countedBy();
        return counter == null
                ? entries
                : entries.plus(when(value + " = <<>>", Size.ZERO, whole(counter, call("Len", value))));
    }

    private static Size each(String list, Size element) {
        return Size.of(
                element.isFixed()
                        ? element.text() + " * " + call("Len", list)
                        : call("Fp_Fold", "LAMBDA sum, element : sum + " + element.text(), "0", list));
    }

    private static Size when(String condition, Size then, Size otherwise) {
        return Size.of("(IF " + condition + " THEN " + then.text() + " ELSE " + otherwise.text() + ")");
    }

    private static String operator(String part) {
        return "Fp_Size_" + part;
    }
}
