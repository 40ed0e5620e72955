package dev.floorplan.testkit.code;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import dev.floorplan.generator.java.base.JavaNames;
import dev.floorplan.generator.java.base.JavaTypes;
import dev.floorplan.generator.java.base.SupportType;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Wire;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The compiled Java of one spec: the one way by which the tool reaches generated classes. Callers pass the generated values
 * themselves, and a {@link Shape} takes one apart or converts it when asked. Threads may share all but {@link #wire} and a
 * running node.
 */
public final class GeneratedCode {
    private final Spec spec;
    private final ClassLoader loader;
    private final JavaNames names;
    private final Map<Type, Shape> shapes = new HashMap<>();
    private final Map<Class<?>, RecordShape> messages = new ConcurrentHashMap<>();
    private final Map<String, NodeClass> nodes = new HashMap<>();
    private final WireTrip wire = new WireTrip(this);
    private final NewShape newShape;
    private @Nullable Codec codec;

    public GeneratedCode(Spec spec, ClassLoader loader) {
        this.spec = spec;
        this.loader = loader;
        JavaTypes types = new JavaTypes(spec);
        this.names = types.names();
        this.newShape = new NewShape(this, types);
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

    public synchronized Codec codec() {
        if (codec == null) {
            codec = new Codec(this);
        }
        return codec;
    }

    /** The messages' names in the spec, by their names in Java, in order. */
    public Map<String, String> messageNames() {
        Map<String, String> byJavaName = new LinkedHashMap<>();
        Wire format = spec.wire();
        if (format != null) {
            format.messages()
                    .forEach(
                            message -> byJavaName.put(names.type(message.name()).simpleName(), message.name()));
        }
        return byJavaName;
    }

    public synchronized NodeClass node(String name) {
        return nodes.computeIfAbsent(name, unused -> new NodeClass(this, spec.node(name)));
    }

    /** Equal types have one shape. */
    public synchronized Shape shape(Type type) {
        Shape shape = shapes.get(type);
        if (shape == null) {
            shape = type.accept(newShape);
            shapes.put(type, shape);
        }
        return shape;
    }

    public RecordShape message(String name) {
        return (RecordShape) shape(new Type.RecordRef(spec.recordType(name).name()));
    }

    public RecordShape shapeOfMessage(Object message) {
        RecordShape shape = messages.get(message.getClass());
        if (shape == null) {
            shape = message(requireNonNull(messageNames().get(message.getClass().getSimpleName())));
            messages.put(shape.javaClass(), shape);
        }
        return shape;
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
}
