package dev.floorplan.review.report;

import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Origin;
import dev.floorplan.ir.Wire;
import dev.floorplan.ir.print.LayoutPrinter;
import dev.floorplan.support.files.GeneratedFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/** A bit diagram for the headers and for each message, field, group and record, and the codes of the wire's enums. */
final class LayoutsPage {
    private record Entry(String id, String heading, Origin origin, Consumer<Element> content) {}

    private final Site site;
    private final Wire wire;
    private final LayoutCells cells;

    LayoutsPage(Site site, Wire wire) {
        this.site = site;
        this.wire = wire;
        this.cells = new LayoutCells(wire);
    }

    GeneratedFile write() {
        return site.page(Site.LAYOUTS, "Layouts", main -> {
            main.add("p", "hint")
                    .text("Integers are big-endian. A box with thick sides varies in size, and what follows it is drawn"
                            + " from the start of a row. A dashed box may be absent. Fields arrive in any order.");
            Element contents = main.add("div");
            part(main, contents, "Headers", headers());
            part(
                    main,
                    contents,
                    "Messages",
                    wire.messages().stream()
                            .sorted(Comparator.comparingLong(Wire.Message::number))
                            .map(this::message)
                            .toList());
            part(
                    main,
                    contents,
                    "Fields",
                    wire.fields().stream()
                            .sorted(Comparator.comparingLong(Wire.Field::id))
                            .map(this::field)
                            .toList());
            part(
                    main,
                    contents,
                    "Groups",
                    wire.groups().stream()
                            .map(group -> plain(
                                    group.name(), group.origin(), new Wire.Layout(List.of(), group.slots(), true)))
                            .toList());
            part(
                    main,
                    contents,
                    "Records",
                    wire.structs().stream()
                            .map(struct -> plain(
                                    struct.name(), struct.origin(), new Wire.Layout(struct.items(), List.of(), false)))
                            .toList());
            part(
                    main,
                    contents,
                    "Codes",
                    site.spec().enums().stream()
                            .filter(type -> type.bits() > 0)
                            .map(LayoutsPage::codes)
                            .toList());
        });
    }

    private void part(Element main, Element contents, String heading, List<Entry> entries) {
        if (entries.isEmpty()) {
            return;
        }
        Element links = contents.add("p");
        links.add("b").text(heading + ":");
        main.add("h2").text(heading);
        for (Entry entry : entries) {
            links.text(" ").link("#" + entry.id, entry.id).set("class", "chip");
            Element section = main.add("section").set("id", entry.id);
            Element title = section.add("h3");
            site.linkClause(title, entry.origin.clause());
            title.text(" " + entry.heading);
            if (!entry.origin.doc().isEmpty()) {
                section.add("p").text(entry.origin.doc());
            }
            entry.content.accept(section);
        }
    }

    private List<Entry> headers() {
        List<Entry> entries = new ArrayList<>();
        entries.add(header("packet", "Every packet", wire.header(), "message", "body"));
        if (wire.framing() != null) {
            entries.add(header("framing", "Every field", wire.framing(), "field ID", "value"));
        }
        return entries;
    }

    private Entry header(String id, String heading, Wire.Header header, String tag, String rest) {
        return new Entry(id, heading, header.origin(), section -> {
            BitDiagram.draw(cells.header(header, tag, rest), section);
            for (Wire.Item item : header.items()) {
                if (item instanceof Wire.Item.Length length && length.wideBits() > 0) {
                    section.add("p", "hint")
                            .text("From ID " + length.wideFrom() + " up, the length has " + length.wideBits()
                                    + " bits.");
                } else if (item instanceof Wire.Item.Value value && value.trait() != null) {
                    section.add("p", "hint")
                            .text(value.member() + " is 0 unless the message is " + value.trait() + ".");
                }
            }
        });
    }

    private Entry message(Wire.Message message) {
        return new Entry(
                message.name(),
                message.name() + " = " + message.number(),
                message.origin(),
                section -> draw(cells.message(message), message.layout(), section));
    }

    private Entry field(Wire.Field field) {
        return new Entry(field.name(), field.name() + " = " + field.id(), field.origin(), section -> {
            draw(cells.field(field), field.layout(), section);
            for (int i = 0; i < field.readings().size(); i++) {
                Wire.Reading reading = field.readings().get(i);
                if (i > 0 || !reading.without().isEmpty()) {
                    section.add("p", "hint").add("code").text(LayoutPrinter.reading(reading, i == 0));
                }
            }
        });
    }

    private Entry plain(String name, Origin origin, Wire.Layout layout) {
        return new Entry(name, name, origin, section -> draw(cells.body(layout), layout, section));
    }

    /** Sizes that depend on a code do not fit in a box, so they stand below. */
    private static void draw(List<BitDiagram.Cell> all, Wire.Layout layout, Element section) {
        BitDiagram.draw(all, section);
        for (Wire.Item item : layout.items()) {
            if (item instanceof Wire.Item.Value value
                    && value.coding() instanceof Wire.Coding.Octets octets
                    && octets.extent() instanceof Wire.Extent.Selected) {
                section.add("p", "hint").add("code").text(LayoutPrinter.item(item));
            }
        }
    }

    private static Entry codes(EnumType type) {
        return new Entry(type.name(), type.name() + ", " + type.bits() + " bits", type.origin(), section -> {
            Element table = section.table("Code", "Name", "Meaning");
            for (EnumType.Literal literal : type.literals()) {
                Element row = table.add("tr");
                row.add("td", "number")
                        .text(
                                type.kind() == EnumType.Kind.FLAGS
                                        ? "0x" + Long.toHexString(literal.code())
                                        : Long.toString(literal.code()));
                row.add("td").text(literal.name());
                row.add("td").text(literal.title());
            }
        });
    }
}
