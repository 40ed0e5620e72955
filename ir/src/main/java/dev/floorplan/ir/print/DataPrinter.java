package dev.floorplan.ir.print;

import dev.floorplan.ir.Constant;
import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Origin;
import dev.floorplan.ir.RecordType;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Wire;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a spec's types, constants and layouts. */
final class DataPrinter {
    private final Spec spec;
    private final ExprPrinter exprs;
    private final List<Declaration> printed = new ArrayList<>();

    DataPrinter(Spec spec) {
        this.spec = spec;
        this.exprs = new ExprPrinter(spec, null);
    }

    List<Declaration> print() {
        String protocol = "protocol " + spec.name() + " package " + spec.javaPackage();
        add("protocol", "", null, List.of(Line.titled(0, protocol, spec.title())));
        for (Constant constant : spec.constants()) {
            String code = "const " + constant.name() + ": " + constant.type().describe() + " = "
                    + exprs.print(constant.value());
            add("const", constant.name(), constant.origin().clause(), List.of(Line.of(0, code)));
        }
        spec.enums().stream()
                .filter(type ->
                        type.kind() != EnumType.Kind.STATES && !type.name().equals(EnumType.MESSAGE_TYPE))
                .forEach(this::enumeration);
        Wire wire = spec.wire();
        if (wire != null) {
            layouts(wire);
        }
        for (RecordType record : spec.records()) {
            boolean laidOut = wire != null
                    && wire.structs().stream().anyMatch(one -> one.name().equals(record.name()));
            if (record.kind() == RecordType.Kind.RECORD && !laidOut) {
                Stream<String> members = record.members().stream()
                        .map(member -> member.name() + ": " + member.type().describe()
                                + defaultOf(record.name(), member.name()));
                braces("record", record.name(), "", record.origin(), members);
            }
        }
        return printed;
    }

    private void enumeration(EnumType type) {
        boolean flags =
                switch (type.kind()) {
                    case FLAGS -> true;
                    case CLOSED, OPEN, STATES -> false;
                };
        String keyword = flags ? "flags" : "enum";
        List<Line> lines = new ArrayList<>();
        lines.add(Line.of(0, keyword + " " + type.name() + (type.bits() == 0 ? "" : ": u" + type.bits()) + " {"));
        for (EnumType.Literal literal : type.literals()) {
            String code = flags ? "0x" + Long.toHexString(literal.code()) : "" + literal.code();
            lines.add(Line.titled(1, literal.name() + (type.bits() == 0 ? "" : " = " + code), literal.title()));
        }
        lines.add(Line.of(0, "}"));
        add(keyword, type.name(), type.origin().clause(), lines);
    }

    private void layouts(Wire wire) {
        header("packet", wire.header(), wire.messages().stream().map(Wire.Message::name));
        if (wire.framing() != null) {
            header("framing", wire.framing(), wire.fields().stream().map(Wire.Field::name));
        }
        for (Wire.Struct struct : wire.structs()) {
            braces("record", struct.name(), "", struct.origin(), items(struct.name(), struct.items()));
        }
        for (Wire.Field field : wire.fields()) {
            List<String> readings = new ArrayList<>();
            for (Wire.Reading reading : field.readings()) {
                readings.add(LayoutPrinter.reading(reading, readings.isEmpty()));
            }
            readings.remove("send length");
            Stream<String> body = Stream.concat(layout(field.name(), field.layout()), readings.stream());
            braces("field", field.name(), " = " + field.id(), field.origin(), body);
        }
        for (Wire.Group group : wire.groups()) {
            braces(
                    "group",
                    group.name(),
                    "",
                    group.origin(),
                    group.slots().stream().map(LayoutPrinter::slot));
        }
        for (Wire.Message message : wire.messages()) {
            String traits =
                    message.traits().stream().sorted().map(trait -> " " + trait).collect(Collectors.joining());
            braces(
                    "message",
                    message.name(),
                    " = " + message.number() + traits,
                    message.origin(),
                    layout(message.name(), message.layout()));
        }
    }

    /** The defaults of a header's members are kept in the records that start with them. */
    private void header(String keyword, Wire.Header header, Stream<String> records) {
        List<String> users = records.toList();
        Stream<String> items = header.items().stream()
                .map(item -> users.stream()
                        .map(record -> item(record, item))
                        .max(Comparator.comparingInt(String::length))
                        .orElse(LayoutPrinter.item(item)));
        Stream<String> align = header.align() > 1 ? Stream.of("align " + header.align()) : Stream.empty();
        Stream<String> critical = Stream.ofNullable(header.critical()).map(flag -> "refuse unknown when " + flag);
        braces(keyword, "", "", header.origin(), Stream.concat(items, Stream.concat(align, critical)));
    }

    private Stream<String> layout(String record, Wire.Layout layout) {
        return Stream.concat(
                items(record, layout.items()),
                layout.slots().stream().map(slot -> LayoutPrinter.slot(slot) + defaultOf(record, slot.member())));
    }

    private Stream<String> items(String record, List<Wire.Item> items) {
        return items.stream().map(item -> item(record, item));
    }

    private String item(String record, Wire.Item item) {
        if (item instanceof Wire.Item.Value value) {
            return LayoutPrinter.item(new Wire.Item.Value(value.member(), value.coding(), null))
                    + defaultOf(record, value.member())
                    + (value.trait() == null ? "" : " only " + value.trait());
        }
        return LayoutPrinter.item(item);
    }

    /** Optionals and collections are none and empty without saying. */
    private String defaultOf(String record, String member) {
        return spec.records().stream()
                .filter(type -> type.name().equals(record))
                .flatMap(type -> type.members().stream())
                .filter(candidate -> candidate.name().equals(member))
                .flatMap(found -> Stream.ofNullable(found.defaultValue()))
                .map(exprs::print)
                .filter(value -> !value.equals("none") && !value.equals("[]"))
                .map(value -> " = " + value)
                .findFirst()
                .orElse("");
    }

    private void braces(String keyword, String name, String more, Origin origin, Stream<String> body) {
        List<Line> lines = new ArrayList<>();
        lines.add(Line.of(0, (keyword + " " + name).strip() + more + " {"));
        body.forEach(code -> lines.add(Line.of(1, code)));
        lines.add(Line.of(0, "}"));
        add(keyword, name, origin.clause(), lines);
    }

    private void add(String keyword, String name, @Nullable String clause, List<Line> lines) {
        printed.add(new Declaration(keyword, null, name, clause, lines, lines, null, null));
    }
}
