package dev.floorplan.review.report;

import dev.floorplan.ir.Type;
import dev.floorplan.ir.Wire;
import dev.floorplan.ir.Wire.Coding;
import dev.floorplan.ir.Wire.Extent;
import dev.floorplan.ir.Wire.Item;
import dev.floorplan.ir.print.ExprPrinter;
import dev.floorplan.review.report.BitDiagram.Cell;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns a layout into the cells of its bit diagram. */
final class LayoutCells {
    private final Wire wire;

    LayoutCells(Wire wire) {
        this.wire = wire;
    }

    /** A header by itself, before anything. */
    List<Cell> header(Wire.Header header, String tag, String rest) {
        List<Cell> cells = header(header, tag, null, null, List.of(new Cell(0, rest, "", "value")));
        if (header.align() > 1) {
            cells.add(padding(0, header.align()));
        }
        return cells;
    }

    List<Cell> message(Wire.Message message) {
        return header(wire.header(), "message", message.number(), message.traits(), body(message.layout()));
    }

    List<Cell> field(Wire.Field field) {
        Wire.Header framing = Objects.requireNonNull(wire.framing());
        List<Cell> body = body(field.layout());
        List<Cell> cells = header(framing, "field ID", field.id(), null, body);
        int spill = size(cells) % (8 * framing.align());
        if (framing.align() > 1 && (varies(body) || spill > 0)) {
            cells.add(padding(varies(body) ? 0 : 8 * framing.align() - spill, framing.align()));
        }
        return cells;
    }

    List<Cell> body(Wire.Layout layout) {
        List<Cell> cells = new ArrayList<>();
        layout.items().forEach(item -> item(item, "", cells));
        layout.slots().forEach(slot -> slot(slot, cells));
        return cells;
    }

    private List<Cell> header(
            Wire.Header header, String tagName, @Nullable Long tag, @Nullable List<String> traits, List<Cell> body) {
        List<Cell> cells = new ArrayList<>();
        int lengthAt = -1;
        Item.Length length = null;
        for (Item item : header.items()) {
            if (item instanceof Item.Tag bits) {
                cells.add(new Cell(bits.bits(), tagName, tag == null ? "" : "= " + tag, "frame"));
            } else if (item instanceof Item.Length found) {
                length = found;
                lengthAt = cells.size();
                boolean wide = found.wideBits() > 0 && tag != null && tag >= found.wideFrom();
                cells.add(new Cell(wide ? found.wideBits() : found.bits(), "length", formula(found), "frame"));
            } else if (item instanceof Item.Value value
                    && value.trait() != null
                    && traits != null
                    && !traits.contains(value.trait())) {
                cells.add(new Cell(((Coding.Bits) value.coding()).bits(), value.member(), "= 0", "frame"));
            } else {
                item(item, "", cells);
            }
        }
        // A message's length is left open, since it may carry fields that the spec does not list.
        if (length != null && traits == null && !varies(body)) {
            int octets = (size(body) + (length.includesHeader() ? size(cells) : 0)) / 8;
            cells.set(
                    lengthAt,
                    new Cell(
                            cells.get(lengthAt).bits(),
                            "length",
                            "= " + (octets / length.unit() + length.offset()),
                            "frame"));
        }
        cells.addAll(body);
        return cells;
    }

    private static String formula(Item.Length length) {
        return (length.includesHeader() ? "all octets" : "octets of the value")
                + (length.unit() == 1 ? "" : " / " + length.unit())
                + (length.offset() == 0 ? "" : (length.offset() < 0 ? " − " : " + ") + Math.abs(length.offset()));
    }

    private void item(Item item, String prefix, List<Cell> cells) {
        if (item instanceof Item.Value value) {
            value(prefix + value.member(), value.coding(), cells);
        } else if (item instanceof Item.ConstantBits constant) {
            cells.add(new Cell(constant.bits(), constant.name(), "= " + constant.value(), "frame"));
        } else if (item instanceof Item.ConstantText text && !text.value().isEmpty()) {
            int bits = 8 * text.value().getBytes(StandardCharsets.UTF_8).length;
            cells.add(new Cell(bits, text.name(), "= " + ExprPrinter.quote(text.value()), "frame"));
        } else if (item instanceof Item.Spare spare) {
            cells.add(new Cell(spare.bits(), "spare", "", "spare"));
        } else if (item instanceof Item.Count count) {
            cells.add(new Cell(count.bits(), "count", "of " + count.member(), "frame"));
        }
    }

    private void value(String name, Coding coding, List<Cell> cells) {
        if (coding instanceof Coding.Bits bits) {
            boolean named = bits.type() instanceof Type.EnumRef || bits.type() instanceof Type.FlagsRef;
            String type = bits.type().describe();
            cells.add(new Cell(bits.bits(), name, named ? type : "", "value", named ? Site.layoutOf(type) : null));
        } else if (coding instanceof Coding.Octets octets) {
            octets(name, octets, cells);
        } else if (coding instanceof Coding.Nested nested) {
            wire.struct(nested.struct()).items().forEach(item -> item(item, name + ".", cells));
        } else {
            Coding.Repeated list = (Coding.Repeated) coding;
            value(name + "[1]", list.element(), cells);
            cells.add(new Cell(
                    0,
                    "further " + name,
                    list.min() > 0 ? "at least " + list.min() + " in all" : "the list may be empty",
                    "value optional"));
        }
    }

    private static void octets(String name, Coding.Octets octets, List<Cell> cells) {
        String type = octets.type().describe();
        String padded = octets.padded() > 1 ? ", padded to a multiple of " + octets.padded() + " octets" : "";
        if (octets.extent() instanceof Extent.Fixed fixed) {
            int size = (fixed.octets() + Math.max(1, octets.padded()) - 1)
                    / Math.max(1, octets.padded())
                    * Math.max(1, octets.padded());
            cells.add(new Cell(8 * size, name, type + ", " + fixed.octets() + " octets" + padded, "value"));
            return;
        }
        if (octets.extent() instanceof Extent.Prefixed prefixed) {
            cells.add(new Cell(prefixed.bits(), "length", "of " + name, "frame"));
        }
        String sized = octets.extent() instanceof Extent.Selected selected ? ", sized by " + selected.member() : "";
        cells.add(new Cell(0, name, type + sized + padded, "value"));
    }

    private static void slot(Wire.Slot slot, List<Cell> cells) {
        if (slot.countedBy() != null) {
            cells.add(new Cell(
                    0,
                    slot.countedBy(),
                    "the number of " + slot.member() + " entries",
                    "field optional",
                    Site.layoutOf(slot.countedBy())));
        }
        String presence = slot.repeated() ? "repeated" : slot.min() == 0 ? "optional" : "required";
        cells.add(new Cell(
                0,
                slot.target(),
                slot.member() + ", " + presence,
                slot.min() == 0 ? "field optional" : "field",
                Site.layoutOf(slot.target())));
    }

    private static Cell padding(int bits, int align) {
        return new Cell(bits, "padding", bits == 0 ? "zeros, up to a multiple of " + align + " octets" : "", "spare");
    }

    private static boolean varies(List<Cell> cells) {
        return cells.stream().anyMatch(cell -> cell.bits() == 0);
    }

    private static int size(List<Cell> cells) {
        return cells.stream().mapToInt(Cell::bits).sum();
    }
}
