package dev.floorplan.testkit.code;

import static java.util.Objects.requireNonNull;

import dev.floorplan.agent.value.TlaValue;
import dev.floorplan.generator.java.base.JavaNames;
import dev.floorplan.generator.tla.TlaNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A generated record: a value of the spec, a message, an output, or the snapshot of a node or machine. */
public final class RecordShape implements Shape {
    private static final TlaValue TYPE = new TlaValue.Text("type");
    private static final TlaValue TIMERS = new TlaValue.Text("timers");

    /** {@code name} is the spec's, and {@code key} the field in TLA+. */
    public record Member(String name, TlaValue key, Shape shape) {
        Member(String name, Shape shape) {
            this(name, new TlaValue.Text(TlaNames.member(name)), shape);
        }
    }

    /** What a new builder holds for a component, as far as it tells whether an empty value goes without saying. */
    public enum Initially {
        NONE,
        EMPTY_LIST,
        OTHER
    }

    /** A component of the Java record, by its Java name. */
    public record Component(String name, Shape shape, Initially initially) {}

    /**
     * What the spec declares of a record beyond its members' types.
     *
     * @param initially one for each member
     * @param messageName for a message, which names its type in TLA+
     * @param unknownFields the last component, if the record keeps the fields that its spec does not know
     */
    record Declared(
            List<Initially> initially,
            @Nullable String messageName,
            @Nullable Shape unknownFields) {}

    private final Class<?> javaClass;
    private final Call constructor;
    private final List<Call> accessors;
    private final List<Component> components = new ArrayList<>();
    private final boolean hasBuilder;
    private final Map<String, Call> builderCalls = new ConcurrentHashMap<>();
    private final List<Member> members = new ArrayList<>();
    private final List<TlaValue> keys;
    private final @Nullable String messageName;
    private final @Nullable List<String> timers;

    /**
     * @param declared for a record of the spec, which has a builder
     * @param timers for a machine: a boolean component each in Java, and one set in TLA+
     */
    RecordShape(Class<?> javaClass, List<Member> data, @Nullable Declared declared, @Nullable List<String> timers) {
        this.javaClass = javaClass;
        this.constructor = Reflection.canonicalConstructor(javaClass);
        this.accessors = Stream.of(javaClass.getRecordComponents())
                .map(component -> new Call(component.getAccessor()))
                .toList();
        this.keys = data.stream().map(Member::key).toList();
        this.messageName = declared == null ? null : declared.messageName();
        this.hasBuilder = declared != null;
        this.timers = timers;
        members.addAll(data);
        if (timers != null) {
            timers.forEach(timer -> members.add(new Member(timer, new Shape.Bool())));
        }
        Shape unknownFields = declared == null ? null : declared.unknownFields();
        if (accessors.size() != members.size() + (unknownFields == null ? 0 : 1)) {
            throw Reflection.outdated(javaClass.getName() + " has other members");
        }
        for (int i = 0; i < members.size(); i++) {
            Initially initially =
                    declared == null ? Initially.OTHER : declared.initially().get(i);
            components.add(new Component(accessors.get(i).name(), members.get(i).shape(), initially));
        }
        if (unknownFields != null) {
            components.add(new Component(JavaNames.UNKNOWN_FIELDS, unknownFields, Initially.EMPTY_LIST));
        }
    }

    Class<?> javaClass() {
        return javaClass;
    }

    public String javaName() {
        return javaClass.getSimpleName();
    }

    /** The members, then the unknown fields if the record keeps them. */
    public List<Component> components() {
        return components;
    }

    public @Nullable Object component(Object record, int index) {
        return accessors.get(index).read(record);
    }

    public boolean hasBuilder() {
        return hasBuilder;
    }

    /** Through the builder, so that the components that are not given have their defaults. */
    public Object build(Map<String, @Nullable Object> byJavaName) {
        Object builder = builderCall(javaClass, "builder", 0).spread();
        byJavaName.forEach(
                (name, value) -> builderCall(builder.getClass(), name, 1).get(builder, value));
        return builderCall(builder.getClass(), "build", 0).get(builder);
    }

    private Call builderCall(Class<?> owner, String name, int parameters) {
        return builderCalls.computeIfAbsent(
                name + "/" + parameters, unused -> Reflection.method(owner, name, parameters));
    }

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    public List<Member> members() {
        return members;
    }

    /** One for each member. */
    public List<@Nullable Object> parts(Object record) {
        List<@Nullable Object> parts = new ArrayList<>(members.size());
        for (int i = 0; i < members.size(); i++) {
            parts.add(component(record, i));
        }
        return parts;
    }

    public Object of(List<@Nullable Object> parts) {
        @Nullable Object[] arguments = Arrays.copyOf(parts.toArray(), accessors.size());
        // The models leave out unknown fields.
        Arrays.fill(arguments, parts.size(), arguments.length, List.of());
        return constructor.spread(arguments);
    }

    @Override
    public Object toJava(TlaValue value) {
        Map<TlaValue, TlaValue> fields = value.entries();
        List<@Nullable Object> parts = new ArrayList<>(members.size());
        for (int i = 0; i < keys.size(); i++) {
            TlaValue field = fields.get(keys.get(i));
            Shape shape = members.get(i).shape();
            parts.add(field == null ? shape.blank() : shape.toJava(field));
        }
        if (timers != null) {
            List<String> running = value.get(TIMERS.asString()).asStrings();
            timers.forEach(timer -> parts.add(running.contains(timer)));
        }
        return of(parts);
    }

    @Override
    public TlaValue toTla(@Nullable Object value) {
        List<@Nullable Object> parts = parts(requireNonNull(value));
        Map<TlaValue, TlaValue> fields = new LinkedHashMap<>();
        if (messageName != null) {
            fields.put(TYPE, new TlaValue.Text(messageName));
        }
        for (int i = 0; i < keys.size(); i++) {
            fields.put(keys.get(i), members.get(i).shape().toTla(parts.get(i)));
        }
        if (timers != null) {
            Set<TlaValue> running = new LinkedHashSet<>();
            for (int i = keys.size(); i < members.size(); i++) {
                if (Boolean.TRUE.equals(parts.get(i))) {
                    running.add(new TlaValue.Text(members.get(i).name()));
                }
            }
            fields.put(TIMERS, new TlaValue.SetOf(running));
        }
        return TlaValue.function(fields);
    }

    @Override
    public Object blank() {
        List<@Nullable Object> parts = new ArrayList<>();
        members.forEach(member -> parts.add(member.shape().blank()));
        return of(parts);
    }
}
