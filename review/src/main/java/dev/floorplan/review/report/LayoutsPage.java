package dev.floorplan.review.report;

import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Origin;
import dev.floorplan.ir.Wire;
import dev.floorplan.ir.layout.Cell;
import dev.floorplan.ir.layout.Part;
import dev.floorplan.ir.layout.Run;
import dev.floorplan.ir.layout.WireLayout;
import dev.floorplan.ir.print.LayoutPrinter;
import dev.floorplan.support.files.GeneratedFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A bit diagram for the headers and for each message, field, group and record, and the codes of the wire's enums. */
final class LayoutsPage {
    private record Entry(String id, String heading, Origin origin, Consumer<Element> content) {}

    private final Site site;
    private final Wire wire;
    private final WireLayout layout;
    private final LayoutBoxes boxes;

    LayoutsPage(Site site, Wire wire) {
        this.site = site;
        this.wire = wire;
        this.layout = new WireLayout(wire);
        this.boxes = new LayoutBoxes(layout);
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
                            .map(message -> entry(message.name()))
                            .toList());
            part(
                    main,
                    contents,
                    "Fields",
                    wire.fields().stream()
                            .sorted(Comparator.comparingLong(Wire.Field::id))
                            .map(field -> entry(field.name()))
                            .toList());
            part(
                    main,
                    contents,
                    "Groups",
                    wire.groups().stream().map(group -> entry(group.name())).toList());
            part(
                    main,
                    contents,
                    "Records",
                    wire.structs().stream().map(struct -> entry(struct.name())).toList());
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
            Run run = Run.of(header);
            BitDiagram.draw(boxes.header(run, header.align(), tag, rest), section);
            run.cells()
                    .forEach(cell -> hint(cell)
                            .ifPresent(hint -> section.add("p", "hint").text(hint)));
        });
    }

    /** What differs from one message or field to another. */
    private static Optional<String> hint(Cell cell) {
        return cell.accept(new Cell.Visitor<Optional<String>>() {
            @Override
            public Optional<String> visit(Cell.Value value) {
                return Optional.ofNullable(value.item().trait())
                        .map(trait -> value.name() + " is 0 unless the message is " + trait + ".");
            }

            @Override
            public Optional<String> visit(Cell.Length length) {
                return Optional.of(length.item())
                        .filter(item -> item.wideBits() > 0)
                        .map(item ->
                                "From ID " + item.wideFrom() + " up, the length has " + item.wideBits() + " bits.");
            }

            @Override
            public Optional<String> visit(Cell.Absent same) {
                return Optional.empty();
            }

            @Override
            public Optional<String> visit(Cell.Constant same) {
                return Optional.empty();
            }

            @Override
            public Optional<String> visit(Cell.Text same) {
                return Optional.empty();
            }

            @Override
            public Optional<String> visit(Cell.Spare same) {
                return Optional.empty();
            }

            @Override
            public Optional<String> visit(Cell.Tag same) {
                return Optional.empty();
            }

            @Override
            public Optional<String> visit(Cell.Count same) {
                return Optional.empty();
            }
        });
    }

    private Entry entry(String name) {
        Part part = layout.part(name);
        return new Entry(name, part.isTagged() ? name + " = " + part.tag() : name, part.origin(), section -> {
            BitDiagram.draw(boxes.of(part), section);
            // Sizes that depend on a code do not fit in a box, so they stand below.
            part.members().stream()
                    .filter(member -> member.selection().isPresent())
                    .forEach(member -> section.add("p", "hint").add("code").text(LayoutPrinter.item(member.item())));
            for (int i = 0; i < part.readings().size(); i++) {
                Wire.Reading reading = part.readings().get(i);
                if (i > 0 || !reading.without().isEmpty()) {
                    section.add("p", "hint").add("code").text(LayoutPrinter.reading(reading, i == 0));
                }
            }
        });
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
