package dev.floorplan.review.wire;

import static java.util.Objects.requireNonNull;

import dev.floorplan.generator.java.base.JavaNames;
import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Wire;
import dev.floorplan.ir.Wire.Coding;
import dev.floorplan.ir.Wire.Item;
import dev.floorplan.review.wire.Shape.Part;
import dev.floorplan.testkit.json.JsonCodec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the shapes of a spec's messages from its layouts. */
final class Shapes {
    private final Spec spec;
    private final JavaNames names;
    private final Map<String, Shape.Members> messages = new LinkedHashMap<>();
    private final Map<String, Shape.Members> fields = new HashMap<>();
    private final Map<String, Shape.Code> codes = new HashMap<>();

    Shapes(Spec spec) {
        this.spec = spec;
        this.names = new JavaNames(spec);
        Stream.ofNullable(spec.wire())
                .flatMap(wire -> wire.messages().stream())
                .map(this::message)
                .forEach(message -> messages.put(message.name(), message));
    }

    /** By their names in JSON. */
    Map<String, Shape.Members> messages() {
        return messages;
    }

    /** The field of this name, if some message carries it. */
    Optional<Shape.Members> field(String name) {
        return Optional.ofNullable(fields.get(name));
    }

    /** Whether some message carries this enum or these flags. */
    boolean carries(String type) {
        return codes.containsKey(type);
    }

    /** All that a peer knows of a field with this ID when it has no member for it. */
    Optional<Shape.Members> unknownField(long id) {
        return Stream.ofNullable(spec.wire())
                .flatMap(wire -> Stream.ofNullable(wire.framing()))
                .map(framing -> members("framing", true, framing, id, plain(List.of()), List.of()))
                .findFirst();
    }

    private Wire wire() {
        return requireNonNull(spec.wire());
    }

    private Shape.Members message(Wire.Message message) {
        List<Item> items = wire().header().items().stream()
                .map(item -> item instanceof Item.Value value
                                && value.trait() != null
                                && !message.traits().contains(value.trait())
                        ? new Item.ConstantBits(value.member(), Cell.bits(item, 0), 0)
                        : item)
                .toList();
        Wire.Header header = new Wire.Header(items, 1, null, message.origin());
        Shape.Members plain = members(message.name(), false, header, message.number(), message.layout(), List.of());
        List<Shape.Member> members = plain.members().stream()
                .map(one -> new Shape.Member(
                        one.name(),
                        JsonCodec.key(one.key()),
                        one.part(),
                        one.place(),
                        one.shape(),
                        one.hasDefault(),
                        false,
                        one.counter()))
                .toList();
        return new Shape.Members(names.type(message.name()).simpleName(), false, members, plain.frame());
    }

    private Shape.Members members(
            String record,
            boolean transparent,
            Wire.@Nullable Header header,
            @Nullable Long tag,
            Wire.Layout layout,
            List<Wire.Reading> readings) {
        List<Item> headerItems = header == null ? List.of() : header.items();
        List<Item> items =
                Stream.concat(headerItems.stream(), layout.items().stream()).toList();
        List<Cell> cells = Cell.of(headerItems, layout.items(), tag == null ? 0 : tag);
        List<Shape.Member> members = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            if (items.get(i) instanceof Item.Value value) {
                boolean vital = header != null && value.member().equals(header.critical());
                members.add(member(transparent ? null : record, value, cells.get(i), vital));
            }
        }
        layout.slots().forEach(slot -> members.add(member(record, slot)));
        List<Set<String>> uncounted = readings.stream()
                .map(reading -> members.stream()
                        .filter(member -> reading.without().contains(member.name()))
                        .map(Shape.Member::place)
                        .collect(Collectors.toSet()))
                .toList();
        int align = header == null ? 1 : header.align();
        return new Shape.Members(
                record, transparent, members, new Shape.Frame(tag, cells, align, layout.hasFields(), uncounted));
    }

    /** {@code record} is null where the member has none around it. */
    private Shape.Member member(@Nullable String record, Item.Value value, Cell cell, boolean vital) {
        String name = value.member();
        Expr usual =
                record == null ? null : spec.recordType(record).member(name).defaultValue();
        return new Shape.Member(
                name,
                record == null ? name : names.member(record, name),
                cell.inHeader() ? Part.HEADER : Part.BODY,
                cell.place(),
                shape(value.coding()),
                vital ? isFalse(usual) : usual != null,
                vital,
                null);
    }

    private boolean isFalse(@Nullable Expr value) {
        return value instanceof Expr.ConstantRef constant
                ? isFalse(spec.constant(constant.name()).value())
                : value instanceof Expr.BoolLiteral literal && !literal.value();
    }

    private Shape.Member member(String record, Wire.Slot slot) {
        return new Shape.Member(
                slot.member(),
                names.member(record, slot.member()),
                Part.FIELDS,
                place(slot),
                new Shape.Series(target(slot), slot.min(), slot.repeated() ? slot.max() : 1, !slot.repeated()),
                false,
                false,
                slot.countedBy() == null ? null : fieldShape(slot.countedBy()));
    }

    private String place(Wire.Slot slot) {
        return slot.group()
                ? wire().group(slot.target()).slots().stream()
                        .map(this::place)
                        .collect(Collectors.joining(", ", "a group of ", ""))
                : "field " + wire().field(slot.target()).id();
    }

    private Shape target(Wire.Slot slot) {
        if (!slot.group()) {
            return fieldShape(slot.target());
        }
        Wire.Layout layout =
                new Wire.Layout(List.of(), wire().group(slot.target()).slots(), true);
        return members(slot.target(), false, null, null, layout, List.of());
    }

    private Shape.Members fieldShape(String name) {
        Shape.Members shape = fields.get(name);
        if (shape == null) {
            Wire.Field field = wire().field(name);
            shape = members(name, field.transparent(), wire().framing(), field.id(), field.layout(), field.readings());
            fields.put(name, shape);
        }
        return shape;
    }

    private static Wire.Layout plain(List<Item> items) {
        return new Wire.Layout(items, List.of(), false);
    }

    private Shape shape(Coding coding) {
        if (coding instanceof Coding.Octets octets) {
            return new Shape.Octets(octets);
        } else if (coding instanceof Coding.Repeated list) {
            return new Shape.Series(shape(list.element()), list.min(), list.max(), false);
        } else if (coding instanceof Coding.Nested nested) {
            return members(
                    nested.struct(),
                    false,
                    null,
                    null,
                    plain(wire().struct(nested.struct()).items()),
                    List.of());
        }
        Type type = ((Coding.Bits) coding).type();
        if (type instanceof Type.EnumRef || type instanceof Type.FlagsRef) {
            return codes.computeIfAbsent(type.describe(), this::code);
        }
        return type instanceof Type.Int range ? new Shape.Range(range) : new Shape.Bit();
    }

    private Shape.Code code(String name) {
        EnumType type = spec.enumType(name);
        Map<String, Long> byName = new LinkedHashMap<>();
        Map<String, Long> byKey = new HashMap<>();
        for (EnumType.Literal literal : type.literals()) {
            byName.put(literal.name(), literal.code());
            byKey.put(names.literal(name, literal.name()), literal.code());
        }
        return new Shape.Code(name, type.bits(), type.kind() == EnumType.Kind.FLAGS, byName, byKey);
    }
}
