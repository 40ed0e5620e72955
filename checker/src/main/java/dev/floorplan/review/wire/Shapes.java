package dev.floorplan.review.wire;

import dev.floorplan.generator.java.JavaNames;
import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Wire;
import dev.floorplan.ir.Wire.Coding;
import dev.floorplan.ir.Wire.Item;
import dev.floorplan.pipeline.json.JsonCodec;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Reads the shapes of a spec's messages from its layouts. */
final class Shapes {
    private final Spec spec;
    private final Wire wire;
    private final JavaNames names;

    private Shapes(Spec spec, Wire wire) {
        this.spec = spec;
        this.wire = wire;
        this.names = new JavaNames(spec);
    }

    static Map<String, Shape.Members> ofMessages(Spec spec) {
        Map<String, Shape.Members> messages = new LinkedHashMap<>();
        Wire wire = spec.wire();
        if (wire != null) {
            Shapes shapes = new Shapes(spec, wire);
            wire.messages().stream().map(shapes::message).forEach(message -> messages.put(message.name(), message));
        }
        return messages;
    }

    private Shape.Members message(Wire.Message message) {
        List<Item> header = wire.header().items().stream()
                .map(item -> item instanceof Item.Value value
                                && value.trait() != null
                                && !message.traits().contains(value.trait())
                        ? new Item.Spare(bits(item))
                        : item)
                .toList();
        List<Shape.Member> members = members(message.name(), false, header, message.layout()).members().stream()
                .map(one -> new Shape.Member(
                        one.name(), JsonCodec.key(one.key()), one.place(), one.shape(), one.hasDefault(), false))
                .toList();
        return new Shape.Members(names.type(message.name()).simpleName(), false, members);
    }

    private Map<String, Long> codes(String type) {
        return spec.enumType(type).literals().stream()
                .collect(Collectors.toMap(literal -> names.literal(type, literal.name()), EnumType.Literal::code));
    }

    private Shape.Members members(String record, boolean transparent, List<Item> header, Wire.Layout layout) {
        List<Shape.Member> members = new ArrayList<>();
        items(record, transparent, "header", header, members);
        items(record, transparent, "body", layout.items(), members);
        for (Wire.Slot slot : layout.slots()) {
            Shape series =
                    new Shape.Series(target(slot), slot.min(), slot.repeated() ? slot.max() : 1, !slot.repeated());
            members.add(new Shape.Member(
                    slot.member(), names.member(record, slot.member()), place(slot), series, false, false));
        }
        return new Shape.Members(record, transparent, members);
    }

    /** A place is an offset in bits, counted afresh after each item whose size is not plain. */
    private void items(String record, boolean transparent, String part, List<Item> items, List<Shape.Member> members) {
        int stretch = 0;
        int offset = 0;
        for (Item item : items) {
            if (item instanceof Item.Value value) {
                boolean hasDefault = !transparent
                        && spec.recordType(record).member(value.member()).defaultValue() != null;
                boolean vital = wire.framing() != null
                        && wire.framing().items().contains(item)
                        && value.member().equals(wire.framing().critical());
                members.add(new Shape.Member(
                        value.member(),
                        names.member(record, value.member()),
                        part + " " + stretch + " " + offset,
                        shape(value.coding()),
                        hasDefault,
                        vital));
            }
            int bits = bits(item);
            stretch += bits == 0 ? 1 : 0;
            offset = bits == 0 ? 0 : offset + bits;
        }
    }

    private static int bits(Item item) {
        if (item instanceof Item.Value value) {
            return value.coding() instanceof Coding.Bits bits ? bits.bits() : 0;
        } else if (item instanceof Item.ConstantBits constant) {
            return constant.bits();
        } else if (item instanceof Item.ConstantText text) {
            return 8 * text.value().getBytes(StandardCharsets.UTF_8).length;
        } else if (item instanceof Item.Spare spare) {
            return spare.bits();
        } else if (item instanceof Item.Tag tag) {
            return tag.bits();
        }
        return item instanceof Item.Count count ? count.bits() : ((Item.Length) item).bits();
    }

    private String place(Wire.Slot slot) {
        return slot.group()
                ? wire.group(slot.target()).slots().stream()
                        .map(this::place)
                        .collect(Collectors.joining(", ", "group of ", ""))
                : "field " + wire.field(slot.target()).id();
    }

    private Shape target(Wire.Slot slot) {
        if (slot.group()) {
            return members(
                    slot.target(),
                    false,
                    List.of(),
                    new Wire.Layout(List.of(), wire.group(slot.target()).slots(), true));
        }
        Wire.Field field = wire.field(slot.target());
        return members(
                field.name(),
                field.transparent(),
                Objects.requireNonNull(wire.framing()).items(),
                field.layout());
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
                    List.of(),
                    new Wire.Layout(wire.struct(nested.struct()).items(), List.of(), false));
        }
        Type type = ((Coding.Bits) coding).type();
        if (type instanceof Type.EnumRef code) {
            return new Shape.Code(spec.enumType(code.name()), codes(code.name()));
        } else if (type instanceof Type.FlagsRef flags) {
            return new Shape.Flags(spec.enumType(flags.name()), codes(flags.name()));
        }
        return type instanceof Type.Int range ? new Shape.Range(range) : new Shape.Bit();
    }
}
