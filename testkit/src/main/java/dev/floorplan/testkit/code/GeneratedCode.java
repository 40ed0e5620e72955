package dev.floorplan.testkit.code;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import dev.floorplan.generator.java.base.JavaNames;
import dev.floorplan.generator.java.base.SupportType;
import dev.floorplan.ir.RecordType;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Wire;
import java.util.HashMap;
import java.util.Map;

/** The compiled Java of one spec. Not thread-safe. */
public final class GeneratedCode {
    private final Spec spec;
    private final ClassLoader loader;
    private final JavaNames names;
    private final Map<Type, Shape> shapes = new HashMap<>();
    private final Map<Class<?>, RecordShape> messages = new HashMap<>();
    private final Map<String, NodeClass> nodes = new HashMap<>();
    private final WireTrip wire = new WireTrip(this);

    public GeneratedCode(Spec spec, ClassLoader loader) {
        this.spec = spec;
        this.loader = loader;
        this.names = new JavaNames(spec);
    }

    public Spec spec() {
        return spec;
    }

    public ClassLoader loader() {
        return loader;
    }

    public WireTrip wire() {
        return wire;
    }

    public NodeClass node(String name) {
        return nodes.computeIfAbsent(name, unused -> new NodeClass(this, spec.node(name)));
    }

    /** Equal types have one shape. */
    public Shape shape(Type type) {
        Shape shape = shapes.get(type);
        if (shape == null) {
            shape = newShape(type);
            shapes.put(type, shape);
        }
        return shape;
    }

    public RecordShape message(String name) {
        return (RecordShape) shape(new Type.RecordRef(spec.recordType(name).name()));
    }

    public RecordShape shapeOfMessage(Object message) {
        if (messages.isEmpty()) {
            for (Wire.Message each : requireNonNull(spec.wire()).messages()) {
                messages.put(message(each.name()).javaClass(), message(each.name()));
            }
        }
        return requireNonNull(messages.get(message.getClass()));
    }

    RecordShape.Member member(String name, Type type) {
        return new RecordShape.Member(name, shape(type));
    }

    Class<?> load(SupportType type) {
        return load(names.support(type));
    }

    Class<?> load(ClassName name) {
        try {
            return loader.loadClass(name.reflectionName());
        } catch (ClassNotFoundException e) {
            throw Reflection.outdated("there is no class " + name);
        }
    }

    private Shape newShape(Type type) {
        if (type instanceof Type.Bool) {
            return new Shape.Bool();
        } else if (type instanceof Type.Int range) {
            return new Shape.Int(range);
        } else if (type instanceof Type.Text) {
            return new Shape.Text();
        } else if (type instanceof Type.Bytes) {
            Class<?> bytes = load(SupportType.BYTES);
            return new Shape.Octets(Reflection.method(bytes, "of", 1), Reflection.method(bytes, "toArray", 0));
        } else if (type instanceof Type.Maybe maybe) {
            return new Shape.Maybe(shape(maybe.value()));
        } else if (type instanceof Type.ListOf list) {
            return new Shape.Many(shape(list.element()), false);
        } else if (type instanceof Type.SetOf set) {
            return new Shape.Many(shape(set.element()), true);
        } else if (type instanceof Type.MapOf map) {
            return new Shape.Table(shape(map.key()), shape(map.value()));
        }
        Class<?> javaClass = load(names.type(type.describe()));
        if (!(type instanceof Type.RecordRef ref)) {
            return new CodeShape(spec.enumType(type.describe()), javaClass, names);
        }
        RecordType record = spec.recordType(ref.name());
        return new RecordShape(
                javaClass,
                record.members().stream()
                        .map(member -> member(member.name(), member.type()))
                        .toList(),
                record.kind() == RecordType.Kind.MESSAGE ? record.name() : null,
                null);
    }
}
