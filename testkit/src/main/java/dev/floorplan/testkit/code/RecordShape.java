package dev.floorplan.testkit.code;

import static java.util.Objects.requireNonNull;

import dev.floorplan.agent.value.TlaValue;
import dev.floorplan.generator.java.base.JavaNames;
import dev.floorplan.generator.tla.TlaNames;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

    private final Class<?> javaClass;
    private final Constructor<?> constructor;
    private final List<Method> accessors;
    private final List<Member> members = new ArrayList<>();
    private final List<TlaValue> keys;
    private final @Nullable String messageName;
    private final @Nullable List<String> timers;

    /**
     * @param messageName for a message, which names its type in TLA+
     * @param timers for a machine: a boolean component each in Java, and one set in TLA+
     */
    RecordShape(Class<?> javaClass, List<Member> data, @Nullable String messageName, @Nullable List<String> timers) {
        this.javaClass = javaClass;
        this.constructor = Reflection.canonicalConstructor(javaClass);
        this.accessors = Stream.of(javaClass.getRecordComponents())
                .map(RecordComponent::getAccessor)
                .toList();
        this.keys = data.stream().map(Member::key).toList();
        this.messageName = messageName;
        this.timers = timers;
        members.addAll(data);
        if (timers != null) {
            timers.forEach(timer -> members.add(new Member(timer, new Shape.Bool())));
        }
        boolean keepsUnknownFields = !accessors.isEmpty()
                && accessors.get(accessors.size() - 1).getName().equals(JavaNames.UNKNOWN_FIELDS);
        if (accessors.size() != members.size() + (keepsUnknownFields ? 1 : 0)) {
            throw Reflection.outdated(javaClass.getName() + " has other members");
        }
    }

    Class<?> javaClass() {
        return javaClass;
    }

    public List<Member> members() {
        return members;
    }

    /** One for each member. */
    public List<@Nullable Object> parts(Object record) {
        List<@Nullable Object> parts = new ArrayList<>(members.size());
        for (int i = 0; i < members.size(); i++) {
            parts.add(Reflection.call(accessors.get(i), record));
        }
        return parts;
    }

    public Object of(List<@Nullable Object> parts) {
        @Nullable Object[] arguments = Arrays.copyOf(parts.toArray(), accessors.size());
        // The models leave out unknown fields.
        Arrays.fill(arguments, parts.size(), arguments.length, List.of());
        return Reflection.construct(constructor, arguments);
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
