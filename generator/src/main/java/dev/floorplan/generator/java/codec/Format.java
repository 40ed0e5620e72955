package dev.floorplan.generator.java.codec;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import dev.floorplan.generator.java.base.JavaNames;
import dev.floorplan.generator.java.base.JavaTypes;
import dev.floorplan.generator.java.base.SupportType;
import dev.floorplan.generator.java.codec.Shape.Kind;
import dev.floorplan.ir.Origin;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Wire;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A spec's wire format, as far as its messages use it. */
final class Format {
    final JavaTypes types;
    final Run packet;

    private final Wire wire;
    private final Map<String, Shape> shapes = new LinkedHashMap<>();
    private final Map<String, String> sizeMethods = new HashMap<>();
    private final Names stems = new Names();
    private final Names memberStems = new Names();

    Format(JavaTypes types, Wire wire) {
        this.types = types;
        this.wire = wire;
        this.packet = Run.of(wire.header().items());
        for (Wire.Message message : wire.messages()) {
            shapes.put(
                    message.name(),
                    new Shape(
                            Kind.MESSAGE,
                            message.name(),
                            stem(message.name()),
                            new Type.RecordRef(message.name()),
                            message.number(),
                            packet,
                            message.layout(),
                            message.traits(),
                            List.of(),
                            false,
                            message.origin()));
        }
        wire.messages().forEach(message -> addParts(message.layout()));
    }

    /** The messages by number, then their parts in the order of first use. */
    List<Shape> shapes() {
        return List.copyOf(shapes.values());
    }

    List<Shape> messages() {
        return shapes.values().stream()
                .filter(shape -> shape.kind() == Kind.MESSAGE)
                .toList();
    }

    Shape shape(String name) {
        return requireNonNull(shapes.get(name), name);
    }

    boolean hasFraming() {
        return wire.framing() != null;
    }

    Wire.Header framing() {
        return requireNonNull(wire.framing());
    }

    /** The first ID whose length is wide, if there is one. */
    Optional<Long> wideFrom() {
        return framing().items().stream()
                .filter(Wire.Item.Length.class::isInstance)
                .map(Wire.Item.Length.class::cast)
                .filter(length -> length.wideBits() > 0)
                .map(Wire.Item.Length::wideFrom)
                .findFirst();
    }

    Run fieldHeader(long id) {
        return Run.of(framing().items(), wideFrom().map(from -> id >= from).orElse(false));
    }

    /** The framing's member that, set in an unknown field, rejects the message. */
    Optional<Cell> critical(Run header) {
        return Optional.ofNullable(framing().critical()).flatMap(header::member);
    }

    /** Whether a field or group can hold such an unknown field. */
    boolean mayBeFatal(Shape part) {
        return framing().critical() != null
                && (part.layout().hasFields()
                        || part.layout().slots().stream().anyMatch(slot -> mayBeFatal(shape(slot.target()))));
    }

    /** The validator's method that gives the size of a member that is {@code sized by} another. */
    String sizeMethod(Shape shape, String member) {
        return sizeMethods.computeIfAbsent(
                shape.label(member),
                label -> "sizeOf" + memberStems.claim(shape.stem() + JavaNames.capitalized(member)));
    }

    ClassName support(SupportType type) {
        return types.names().support(type);
    }

    private void addParts(Wire.Layout layout) {
        for (Wire.Item item : layout.items()) {
            if (item instanceof Wire.Item.Value value) {
                addStruct(value.coding() instanceof Wire.Coding.Repeated list ? list.element() : value.coding());
            }
        }
        for (Wire.Slot slot : layout.slots()) {
            if (slot.countedBy() != null) {
                addField(wire.field(slot.countedBy()));
            }
            if (slot.group()) {
                Wire.Group group = wire.group(slot.target());
                addPlain(Kind.GROUP, group.name(), new Wire.Layout(List.of(), group.slots(), false), group.origin());
            } else {
                addField(wire.field(slot.target()));
            }
        }
    }

    private void addStruct(Wire.Coding coding) {
        if (coding instanceof Wire.Coding.Nested nested) {
            Wire.Struct struct = wire.struct(nested.struct());
            addPlain(Kind.STRUCT, struct.name(), new Wire.Layout(struct.items(), List.of(), false), struct.origin());
        }
    }

    private void addField(Wire.Field field) {
        if (!shapes.containsKey(field.name())) {
            add(new Shape(
                    Kind.FIELD,
                    field.name(),
                    stem(field.name()),
                    field.type(),
                    field.id(),
                    fieldHeader(field.id()),
                    field.layout(),
                    List.of(),
                    field.readings(),
                    field.transparent(),
                    field.origin()));
        }
    }

    private void addPlain(Kind kind, String name, Wire.Layout layout, Origin origin) {
        if (!shapes.containsKey(name)) {
            Type type = new Type.RecordRef(name);
            add(new Shape(kind, name, stem(name), type, 0, Run.EMPTY, layout, List.of(), List.of(), false, origin));
        }
    }

    private void add(Shape shape) {
        shapes.put(shape.name(), shape);
        addParts(shape.layout());
    }

    private String stem(String name) {
        return stems.claim(JavaNames.capitalized(name));
    }
}
