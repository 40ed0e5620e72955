package dev.floorplan.generator.tla;

import static dev.floorplan.generator.tla.TlaText.call;

import dev.floorplan.ir.Type;
import dev.floorplan.ir.Wire;
import java.nio.charset.StandardCharsets;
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
                    ? ofBits((bits / 8 + multiple - 1) / multiple * multiple * 8)
                    : of(call("Fp_Padded", text(), Integer.toString(multiple)));
        }

        String text() {
            String fixed = Long.toString(Math.min(bits / 8, Integer.MAX_VALUE));
            return Stream.concat(bits > 0 || isFixed() ? Stream.of(fixed) : Stream.empty(), terms.stream())
                    .collect(Collectors.joining(terms.size() > 2 ? "\n+ " : " + "));
        }
    }

    private final Definitions out;
    private final Map<String, Size> parts = new HashMap<>();

    WireSizes(Definitions out) {
        this.out = out;
    }

    /** Notes the whole size of a part, after those of the parts that it holds. */
    void define(WirePart part) {
        Size size = header(part).plus(from(part, 0)).padded(part.align());
        parts.put(part.name(), size);
        if (!size.isFixed()) {
            out.add("", call(operator(part.name()), WirePart.VALUE), size.text());
        }
    }

    Size whole(String part, String value) {
        Size size = parts.getOrDefault(part, Size.ZERO);
        return size.isFixed() ? size : Size.of(call(operator(part), value));
    }

    Size header(WirePart part) {
        return Size.sum(part.header().stream().map(item -> item(part, item)));
    }

    /** The items from this index on, and the fields. */
    Size from(WirePart part, int first) {
        return Size.sum(part.items().stream().skip(first).map(item -> item(part, item)))
                .plus(fields(part));
    }

    Size fields(WirePart part) {
        return Size.sum(part.slots().stream().map(slot -> slot(slot, part.member(slot.member()))));
    }

    Size item(WirePart part, Wire.Item item) {
        if (item instanceof Wire.Item.Value value) {
            return value(part, value.coding(), part.member(value.member()));
        } else if (item instanceof Wire.Item.ConstantText constant) {
            return Size.ofBits(8L * constant.value().getBytes(StandardCharsets.UTF_8).length);
        } else if (item instanceof Wire.Item.ConstantBits constant) {
            return Size.ofBits(constant.bits());
        } else if (item instanceof Wire.Item.Spare spare) {
            return Size.ofBits(spare.bits());
        } else if (item instanceof Wire.Item.Tag tag) {
            return Size.ofBits(tag.bits());
        } else if (item instanceof Wire.Item.Count count) {
            return Size.ofBits(count.bits());
        }
        return Size.ofBits(part.bits((Wire.Item.Length) item));
    }

    Size value(WirePart part, Wire.Coding coding, String value) {
        if (coding instanceof Wire.Coding.Bits bits) {
            return Size.ofBits(bits.bits());
        } else if (coding instanceof Wire.Coding.Nested nested) {
            return whole(nested.struct(), value);
        } else if (coding instanceof Wire.Coding.Repeated list) {
            return each(value, value(part, list.element(), "element"));
        }
        Wire.Coding.Octets octets = (Wire.Coding.Octets) coding;
        Size content = content(octets, value);
        if (octets.extent() instanceof Wire.Extent.Fixed fixed) {
            return Size.ofBits(8L * fixed.octets()).padded(octets.padded());
        } else if (octets.extent() instanceof Wire.Extent.Prefixed prefixed) {
            return Size.ofBits(prefixed.bits()).plus(content.padded(octets.padded()));
        } else if (octets.extent() instanceof Wire.Extent.Selected selected && octets.padded() > 1) {
            return when(part.hasListedSize(selected), content.padded(octets.padded()), content);
        }
        return content;
    }

    /** Without prefix and padding. */
    static Size content(Wire.Coding.Octets octets, String value) {
        return Size.of(call(octets.type().equals(Type.TEXT) ? "Fp_Octets" : "Len", value));
    }

    private Size slot(Wire.Slot slot, String value) {
        if (!slot.repeated()) {
            Size present = whole(slot.target(), value);
            return slot.min() == 0 ? when(value + " = None", Size.ZERO, present) : present;
        }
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
