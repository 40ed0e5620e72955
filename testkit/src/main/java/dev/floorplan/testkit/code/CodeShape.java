package dev.floorplan.testkit.code;

import static java.util.Objects.requireNonNull;

import dev.floorplan.agent.value.TlaValue;
import dev.floorplan.generator.java.base.JavaNames;
import dev.floorplan.generator.java.base.JavaTypes;
import dev.floorplan.ir.EnumType;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An enum, the states of a machine, or flags. Literals are matched by name, so a wrong code on either side shows. */
public final class CodeShape implements Shape {
    private static final String UNLISTED = "#";

    private final EnumType type;
    private final Class<?> javaClass;
    private final Map<String, Object> literals = new LinkedHashMap<>();
    private final Map<Object, TlaValue> names = new HashMap<>();
    private final Map<String, Method> methods = new HashMap<>();
    private final Shape.Int codes;

    CodeShape(EnumType type, Class<?> javaClass, JavaNames javaNames) {
        this.type = type;
        this.javaClass = javaClass;
        this.codes = new Shape.Int(JavaTypes.codeRange(type));
        for (EnumType.Literal literal : type.literals()) {
            Object constant = Reflection.constant(javaClass, javaNames.literal(type.name(), literal.name()));
            literals.put(literal.name(), constant);
            names.put(constant, new TlaValue.Text(literal.name()));
        }
    }

    public EnumType type() {
        return type;
    }

    public List<Object> literals() {
        return List.copyOf(literals.values());
    }

    /** For a wire enum or flags. */
    public Object ofCode(long code) {
        return isFlags()
                ? Reflection.construct(javaClass.getConstructors()[0], codes.box(code))
                : Reflection.get(method("of", 1), null, codes.box(code));
    }

    @Override
    public Object toJava(TlaValue value) {
        if (isFlags()) {
            long bits = 0;
            for (String flag : value.asStrings()) {
                bits |= flag.startsWith(UNLISTED) ? unlistedCode(flag) : codeOf(literal(flag));
            }
            return ofCode(bits);
        }
        String name = value.asString();
        return name.startsWith(UNLISTED) ? ofCode(unlistedCode(name)) : literal(name);
    }

    @Override
    public TlaValue toTla(@Nullable Object value) {
        if (!isFlags()) {
            return name(requireNonNull(value));
        }
        Set<TlaValue> flags = new LinkedHashSet<>();
        for (long bits = codeOf(requireNonNull(value)); bits != 0; bits &= bits - 1) {
            flags.add(name(ofCode(Long.lowestOneBit(bits))));
        }
        return new TlaValue.SetOf(flags);
    }

    @Override
    public Object blank() {
        return isFlags() || literals.isEmpty() ? ofCode(0) : literals().get(0);
    }

    private boolean isFlags() {
        return type.kind() == EnumType.Kind.FLAGS;
    }

    private Object literal(String name) {
        Object literal = literals.get(name);
        if (literal == null) {
            throw new IllegalArgumentException(type.name() + " has no literal " + name);
        }
        return literal;
    }

    private TlaValue name(Object value) {
        TlaValue name = names.get(value);
        return name == null ? new TlaValue.Text(UNLISTED + codeOf(value)) : name;
    }

    private long codeOf(Object value) {
        return ((Number) Reflection.get(method(isFlags() ? "bits" : "code", 0), value)).longValue();
    }

    private Method method(String name, int parameters) {
        return methods.computeIfAbsent(name, unused -> Reflection.method(javaClass, name, parameters));
    }

    private static long unlistedCode(String name) {
        return Long.parseLong(name.substring(UNLISTED.length()));
    }
}
