package dev.floorplan.review.wire;

import static java.util.Objects.requireNonNull;

import dev.floorplan.generator.java.base.JavaNames;
import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Wire;
import dev.floorplan.ir.layout.Cell;
import dev.floorplan.ir.layout.Form;
import dev.floorplan.ir.layout.Member;
import dev.floorplan.ir.layout.Part;
import dev.floorplan.ir.layout.Place;
import dev.floorplan.ir.layout.WireLayout;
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
    private final @Nullable WireLayout layout;
    private final Map<String, Shape.Members> messages = new LinkedHashMap<>();
    private final Map<String, Shape.Members> fields = new HashMap<>();
    private final Map<String, Shape.Code> codes = new HashMap<>();

    Shapes(Spec spec) {
        this.spec = spec;
        this.names = new JavaNames(spec);
        this.layout = spec.wire() == null ? null : new WireLayout(spec.wire());
        Stream.ofNullable(layout)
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
        return Optional.ofNullable(layout)
                .flatMap(WireLayout::framing)
                .map(framing -> members(framing.unknownField(id)));
    }

    private Part part(String name) {
        return requireNonNull(layout).part(name);
    }

    private Shape.Members message(Part message) {
        Shape.Members plain = members(message);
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

    private Shape.Members members(Part part) {
        List<ComparedItem> items = ComparedItem.of(part);
        Map<String, Place> places = new HashMap<>();
        items.stream()
                .filter(item -> item.kind() == ComparedItem.Kind.MEMBER)
                .forEach(item -> places.put(item.content(), item.place()));
        Optional<String> critical = requireNonNull(layout)
                .framing()
                .filter(framing -> part.kind() == Part.Kind.FIELD)
                .flatMap(framing -> framing.critical(part.header()))
                .map(Cell.Value::name);
        List<Shape.Member> members = new ArrayList<>();
        for (Member member : part.members()) {
            members.add(member(
                    part.transparent() ? null : part.name(),
                    member,
                    requireNonNull(places.get(member.name())),
                    critical.equals(Optional.of(member.name()))));
        }
        part.slots().forEach(slot -> members.add(member(part.name(), slot)));
        List<Set<String>> uncounted = part.readings().stream()
                .map(reading -> members.stream()
                        .filter(member -> reading.without().contains(member.name()))
                        .map(Shape.Member::place)
                        .collect(Collectors.toSet()))
                .toList();
        boolean holdsFields = part.hasFields() || part.kind() == Part.Kind.GROUP;
        return new Shape.Members(
                part.name(),
                part.transparent(),
                members,
                new Shape.Frame(part.isTagged() ? part.tag() : null, items, part.align(), holdsFields, uncounted));
    }

    /** {@code record} is null where the member has none around it. */
    private Shape.Member member(@Nullable String record, Member member, Place place, boolean vital) {
        String name = member.name();
        Expr usual =
                record == null ? null : spec.recordType(record).member(name).defaultValue();
        return new Shape.Member(
                name,
                record == null ? name : names.member(record, name),
                place.inHeader() ? Shape.Part.HEADER : Shape.Part.BODY,
                ComparedItem.describe(place),
                shape(member),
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
                Shape.Part.FIELDS,
                place(slot),
                new Shape.Series(target(slot), slot.min(), slot.repeated() ? slot.max() : 1, !slot.repeated()),
                false,
                false,
                slot.countedBy() == null ? null : fieldShape(slot.countedBy()));
    }

    private String place(Wire.Slot slot) {
        return slot.group()
                ? part(slot.target()).slots().stream()
                        .map(this::place)
                        .collect(Collectors.joining(", ", "a group of ", ""))
                : "field " + part(slot.target()).tag();
    }

    private Shape target(Wire.Slot slot) {
        return slot.group() ? members(part(slot.target())) : fieldShape(slot.target());
    }

    private Shape.Members fieldShape(String name) {
        Shape.Members shape = fields.get(name);
        if (shape == null) {
            shape = members(part(name));
            fields.put(name, shape);
        }
        return shape;
    }

    private Shape shape(Member member) {
        Shape value = member.form().accept(new Form.Visitor<Shape>() {
            @Override
            public Shape visit(Form.Scalar scalar) {
                return switch (scalar.kind()) {
                    case INTEGER -> new Shape.Range((Type.Int) scalar.type());
                    case BOOL -> new Shape.Bit();
                    case ENUM, FLAGS -> codes.computeIfAbsent(scalar.type().describe(), Shapes.this::code);
                };
            }

            @Override
            public Shape visit(Form.Octets octets) {
                return new Shape.Octets(octets);
            }

            @Override
            public Shape visit(Form.Nested nested) {
                return members(part(nested.struct()));
            }
        });
        Wire.Coding.Repeated list = member.list();
        return list == null ? value : new Shape.Series(value, list.min(), list.max(), false);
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
