package dev.floorplan.ir.print;

import dev.floorplan.ir.Wire;
import dev.floorplan.ir.Wire.Coding;
import dev.floorplan.ir.Wire.Extent;
import dev.floorplan.ir.Wire.Item;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes the items and slots of a layout. */
public final class LayoutPrinter {
    private static final int UNBOUNDED = 65_535;

    private LayoutPrinter() {}

    public static String item(Item item) {
        return item.accept(new Item.Visitor<String>() {
            @Override
            public String visit(Item.Value value) {
                return value.member() + ": " + coding(value.coding())
                        + (value.trait() == null ? "" : " only " + value.trait());
            }

            @Override
            public String visit(Item.ConstantBits constant) {
                return "const " + constant.name() + ": u" + constant.bits() + " = " + constant.value();
            }

            @Override
            public String visit(Item.ConstantText constant) {
                return "const " + constant.name() + ": text = " + ExprPrinter.quote(constant.value());
            }

            @Override
            public String visit(Item.Spare spare) {
                return "spare u" + spare.bits();
            }

            @Override
            public String visit(Item.Tag tag) {
                return "tag u" + tag.bits();
            }

            @Override
            public String visit(Item.Count count) {
                return "count u" + count.bits() + " of " + count.member();
            }

            @Override
            public String visit(Item.Length length) {
                return "length u" + length.bits() + " = " + (length.includesHeader() ? "total" : "value")
                        + (length.unit() == 1 ? "" : " / " + length.unit())
                        + (length.offset() == 0
                                ? ""
                                : (length.offset() < 0 ? " - " : " + ") + Math.abs(length.offset()))
                        + (length.wideBits() == 0 ? "" : " wide u" + length.wideBits() + " from " + length.wideFrom());
            }
        });
    }

    public static String slot(Wire.Slot slot) {
        if (!slot.repeated()) {
            return slot.member() + ": " + slot.target() + (slot.min() == 0 ? "?" : "");
        }
        return slot.member() + ": list<" + slot.target() + ">" + bounds(slot.min(), slot.max())
                + (slot.countedBy() == null ? "" : " counted by " + slot.countedBy());
    }

    public static String reading(Wire.Reading reading, boolean sent) {
        return (sent ? "send" : "accept") + " length"
                + (reading.without().isEmpty() ? "" : " without " + String.join(" and ", reading.without()));
    }

    public static String coding(Coding coding) {
        return coding.accept(new Coding.Visitor<String>() {
            @Override
            public String visit(Coding.Bits bits) {
                return bits.type().describe();
            }

            @Override
            public String visit(Coding.Octets octets) {
                return octets.type().describe()
                        + extent(octets.extent())
                        + (octets.padded() > 1 ? " padded " + octets.padded() : "");
            }

            @Override
            public String visit(Coding.Repeated list) {
                return "list<" + coding(list.element()) + ">" + bounds(list.min(), list.max());
            }

            @Override
            public String visit(Coding.Nested nested) {
                return nested.struct();
            }
        });
    }

    private static String extent(Extent extent) {
        return extent.accept(new Extent.Visitor<String>() {
            @Override
            public String visit(Extent.Rest rest) {
                return "";
            }

            @Override
            public String visit(Extent.Fixed fixed) {
                return " sized " + fixed.octets();
            }

            @Override
            public String visit(Extent.Prefixed prefixed) {
                return " prefixed u" + prefixed.bits();
            }

            @Override
            public String visit(Extent.Selected selected) {
                return " sized by " + selected.member()
                        + selected.octets().entrySet().stream()
                                .sorted(Map.Entry.comparingByKey())
                                .map(size -> size.getKey() + ": " + size.getValue())
                                .collect(Collectors.joining(", ", " { ", " }"));
            }
        });
    }

    static String bounds(int min, int max) {
        return (min == 0 ? "" : " min " + min)
                + (max == 0 || max == UNBOUNDED || max == Integer.MAX_VALUE ? "" : " max " + max);
    }
}
