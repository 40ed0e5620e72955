package dev.floorplan.generator.tla;

import static java.util.Objects.requireNonNull;

import dev.floorplan.ir.Wire;
import java.util.List;
import java.util.stream.Stream;

/**
 * A message, field, group or record on the wire.
 *
 * @param header the items of its packet header or framing, if it has one
 * @param tag the message's number or the field's ID
 * @param uncounted the members that the length which is sent leaves out
 * @param transparent whether its value is that of its only member
 */
record WirePart(
        String name,
        List<Wire.Item> header,
        long tag,
        int align,
        List<Wire.Item> items,
        List<Wire.Slot> slots,
        List<String> uncounted,
        boolean transparent) {
    /** The parameter of the operators about a part. */
    static final String VALUE = "value";

    static WirePart of(Wire wire, Wire.Message message) {
        // The header's members that this message lacks are sent as zeros.
        List<Wire.Item> header = wire.header().items().stream()
                .map(item -> item instanceof Wire.Item.Value value
                                && value.trait() != null
                                && !message.traits().contains(value.trait())
                        ? new Wire.Item.Spare(((Wire.Coding.Bits) value.coding()).bits())
                        : item)
                .toList();
        Wire.Layout layout = message.layout();
        return new WirePart(
                message.name(), header, message.number(), 1, layout.items(), layout.slots(), List.of(), false);
    }

    static WirePart of(Wire wire, Wire.Field field) {
        Wire.Header framing = requireNonNull(wire.framing());
        return new WirePart(
                field.name(),
                framing.items(),
                field.id(),
                framing.align(),
                field.layout().items(),
                field.layout().slots(),
                field.readings().isEmpty() ? List.of() : field.readings().get(0).without(),
                field.transparent());
    }

    /** The fields, groups and records that it holds itself. */
    Stream<WirePart> parts(Wire wire) {
        Stream<WirePart> records = values().map(Wire.Item.Value::coding)
                .map(coding -> coding instanceof Wire.Coding.Repeated list ? list.element() : coding)
                .filter(Wire.Coding.Nested.class::isInstance)
                .map(coding -> of(wire.struct(((Wire.Coding.Nested) coding).struct())));
        Stream<WirePart> fields = slots.stream()
                .flatMap(slot -> Stream.concat(
                        Stream.ofNullable(slot.countedBy()).map(counter -> of(wire, wire.field(counter))),
                        Stream.of(slot.group() ? of(wire.group(slot.target())) : of(wire, wire.field(slot.target())))));
        return Stream.concat(records, fields);
    }

    /** The members that are not fields: the header's, then its own. */
    Stream<Wire.Item.Value> values() {
        return Stream.concat(header.stream(), items.stream())
                .filter(Wire.Item.Value.class::isInstance)
                .map(Wire.Item.Value.class::cast);
    }

    String member(String member) {
        return transparent ? VALUE : VALUE + "." + TlaNames.member(member);
    }

    int bits(Wire.Item.Length length) {
        return length.wideBits() > 0 && tag >= length.wideFrom() ? length.wideBits() : length.bits();
    }

    String hasListedSize(Wire.Extent.Selected extent) {
        List<String> literals =
                extent.octets().keySet().stream().sorted().map(TlaText::string).toList();
        return member(extent.member()) + " \\in {" + String.join(", ", literals) + "}";
    }

    private static WirePart of(Wire.Struct struct) {
        return new WirePart(struct.name(), List.of(), 0, 1, struct.items(), List.of(), List.of(), false);
    }

    private static WirePart of(Wire.Group group) {
        return new WirePart(group.name(), List.of(), 0, 1, List.of(), group.slots(), List.of(), false);
    }
}
