package dev.floorplan.review.report;

import dev.floorplan.ir.Wire;
import dev.floorplan.ir.layout.Cell;
import dev.floorplan.ir.layout.Form;
import dev.floorplan.ir.layout.Member;
import dev.floorplan.ir.layout.Part;
import dev.floorplan.ir.layout.Presence;
import dev.floorplan.ir.layout.Run;
import dev.floorplan.ir.layout.Segment;
import dev.floorplan.ir.layout.WireLayout;
import dev.floorplan.ir.print.ExprPrinter;
import dev.floorplan.review.report.BitDiagram.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** Turns a resolved layout into the boxes of its bit diagram. */
final class LayoutBoxes {
    private final WireLayout layout;

    LayoutBoxes(WireLayout layout) {
        this.layout = layout;
    }

    /** A header by itself, before anything. */
    List<Box> header(Run header, int align, String tag, String rest) {
        List<Box> boxes = new ArrayList<>();
        header.cells().forEach(cell -> boxes.add(box(cell, "", new Known(tag, "", OptionalLong.empty()))));
        boxes.add(new Box(0, rest, "", "value"));
        if (align > 1) {
            boxes.add(padding(0, align));
        }
        return boxes;
    }

    List<Box> of(Part part) {
        Known known =
                switch (part.kind()) {
                    // Its length is left open, since it may carry fields that the spec does not list.
                    case MESSAGE -> new Known("message", "= " + part.tag(), OptionalLong.empty());
                    case FIELD -> new Known("field ID", "= " + part.tag(), layout.sentLength(part));
                    case GROUP, STRUCT -> new Known("", "", OptionalLong.empty());
                };
        List<Box> boxes = new ArrayList<>();
        items(part, "", known, boxes);
        part.slots().forEach(slot -> slot(slot, boxes));
        OptionalLong padding = layout.padding(part);
        if (part.align() > 1 && !padding.equals(OptionalLong.of(0))) {
            boxes.add(padding(8 * (int) padding.orElse(0), part.align()));
        }
        return boxes;
    }

    /** What a diagram can say about its header's tag and length. */
    private record Known(String tagName, String tag, OptionalLong length) {}

    private void items(Part part, String prefix, Known known, List<Box> boxes) {
        Stream.concat(Stream.of(part.header()), part.segments().stream())
                .forEach(segment -> segment.accept(new Segment.Visitor<List<Box>>() {
                    @Override
                    public List<Box> visit(Run run) {
                        run.cells().forEach(cell -> boxes.add(box(cell, prefix, known)));
                        return boxes;
                    }

                    @Override
                    public List<Box> visit(Member member) {
                        member(prefix + member.name(), member, known, boxes);
                        return boxes;
                    }
                }));
    }

    private static Box box(Cell cell, String prefix, Known known) {
        int bits = cell.span().bits();
        return cell.accept(new Cell.Visitor<Box>() {
            @Override
            public Box visit(Cell.Value value) {
                return scalar(prefix + value.name(), value.form());
            }

            @Override
            public Box visit(Cell.Absent absent) {
                return new Box(bits, absent.name(), "= 0", "frame");
            }

            @Override
            public Box visit(Cell.Constant constant) {
                return new Box(
                        bits, constant.item().name(), "= " + constant.item().value(), "frame");
            }

            @Override
            public Box visit(Cell.Text text) {
                return new Box(
                        bits,
                        text.item().name(),
                        "= " + ExprPrinter.quote(text.item().value()),
                        "frame");
            }

            @Override
            public Box visit(Cell.Spare spare) {
                return new Box(bits, "spare", "", "spare");
            }

            @Override
            public Box visit(Cell.Tag tag) {
                return new Box(bits, known.tagName(), known.tag(), "frame");
            }

            @Override
            public Box visit(Cell.Count count) {
                return new Box(bits, "count", "of " + count.list(), "frame");
            }

            @Override
            public Box visit(Cell.Length length) {
                String detail =
                        known.length().isPresent() ? "= " + known.length().getAsLong() : formula(length.item());
                return new Box(bits, "length", detail, "frame");
            }
        });
    }

    private static String formula(Wire.Item.Length length) {
        return (length.includesHeader() ? "all octets" : "octets of the value")
                + (length.unit() == 1 ? "" : " / " + length.unit())
                + (length.offset() == 0 ? "" : (length.offset() < 0 ? " − " : " + ") + Math.abs(length.offset()));
    }

    private void member(String name, Member member, Known known, List<Box> boxes) {
        Wire.Coding.Repeated list = member.list();
        String first = list == null ? name : name + "[1]";
        member.form().accept(new Form.Visitor<List<Box>>() {
            @Override
            public List<Box> visit(Form.Scalar scalar) {
                boxes.add(scalar(first, scalar));
                return boxes;
            }

            @Override
            public List<Box> visit(Form.Octets octets) {
                boxes.addAll(octets(first, octets));
                return boxes;
            }

            @Override
            public List<Box> visit(Form.Nested nested) {
                items(layout.part(nested.struct()), first + ".", known, boxes);
                return boxes;
            }
        });
        if (list != null) {
            boxes.add(new Box(
                    0,
                    "further " + name,
                    list.min() > 0 ? "at least " + list.min() + " in all" : "the list may be empty",
                    "value optional"));
        }
    }

    private static Box scalar(String name, Form.Scalar scalar) {
        String type = scalar.type().describe();
        return switch (scalar.kind()) {
            case INTEGER, BOOL -> new Box(scalar.bits(), name, "", "value");
            case ENUM, FLAGS -> new Box(scalar.bits(), name, type, "value", Site.layoutOf(type));
        };
    }

    private static List<Box> octets(String name, Form.Octets octets) {
        String type = octets.type().describe();
        String padded = octets.padded() > 1 ? ", padded to a multiple of " + octets.padded() + " octets" : "";
        return octets.extent().accept(new Wire.Extent.Visitor<List<Box>>() {
            @Override
            public List<Box> visit(Wire.Extent.Rest rest) {
                return List.of(new Box(0, name, type + padded, "value"));
            }

            @Override
            public List<Box> visit(Wire.Extent.Fixed fixed) {
                return List.of(new Box(
                        8 * octets.span(fixed), name, type + ", " + fixed.octets() + " octets" + padded, "value"));
            }

            @Override
            public List<Box> visit(Wire.Extent.Prefixed prefixed) {
                return List.of(
                        new Box(prefixed.bits(), "length", "of " + name, "frame"),
                        new Box(0, name, type + padded, "value"));
            }

            @Override
            public List<Box> visit(Wire.Extent.Selected selected) {
                return List.of(new Box(0, name, type + ", sized by " + selected.member() + padded, "value"));
            }
        });
    }

    private static void slot(Wire.Slot slot, List<Box> boxes) {
        if (slot.countedBy() != null) {
            boxes.add(new Box(
                    0,
                    slot.countedBy(),
                    "the number of " + slot.member() + " entries",
                    "field optional",
                    Site.layoutOf(slot.countedBy())));
        }
        String presence =
                switch (Presence.of(slot)) {
                    case REQUIRED -> "required";
                    case OPTIONAL -> "optional";
                    case REPEATED -> "repeated";
                };
        boxes.add(new Box(
                0,
                slot.target(),
                slot.member() + ", " + presence,
                slot.min() == 0 ? "field optional" : "field",
                Site.layoutOf(slot.target())));
    }

    private static Box padding(int bits, int align) {
        return new Box(bits, "padding", bits == 0 ? "zeros, up to a multiple of " + align + " octets" : "", "spare");
    }
}
