package dev.floorplan.testkit.code;

import static java.util.Objects.requireNonNull;

import dev.floorplan.agent.value.TlaValue;
import dev.floorplan.generator.java.base.JavaNames;
import dev.floorplan.generator.java.base.JavaTypes;
import dev.floorplan.ir.EnumType;
import java.util.Collections;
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
    private static final String NO_FLAG = "NONE";

    private final EnumType type;
    private final Map<String, Object> literals = new LinkedHashMap<>();
    private final Map<Object, TlaValue> names = new HashMap<>();
    private final Map<String, Object> constants = new LinkedHashMap<>();
    private final @Nullable Call fromCode;
    private final @Nullable Call toCode;
    private final Shape.Int codes;

    CodeShape(EnumType type, Class<?> javaClass, JavaNames javaNames) {
        this.type = type;
        this.codes = new Shape.Int(JavaTypes.codeRange(type));
        this.fromCode = switch (type.kind()) {
            case FLAGS -> Reflection.canonicalConstructor(javaClass);
            case OPEN -> Reflection.method(javaClass, "of", 1);
            case CLOSED, STATES -> null;
        };
        this.toCode = fromCode == null ? null : Reflection.method(javaClass, isFlags() ? "bits" : "code", 0);
        if (isFlags()) {
            constants.put(NO_FLAG, Reflection.constant(javaClass, NO_FLAG));
        }
        for (EnumType.Literal literal : type.literals()) {
            String javaName = javaNames.literal(type.name(), literal.name());
            Object constant = Reflection.constant(javaClass, javaName);
            constants.put(javaName, constant);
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

    /** The public constants by their Java names, in order. Flags also have one for no flag. */
    public Map<String, Object> constants() {
        return Collections.unmodifiableMap(constants);
    }

    public Shape.Int codes() {
        return codes;
    }

    public boolean isFlags() {
        return switch (type.kind()) {
            case FLAGS -> true;
            case OPEN, CLOSED, STATES -> false;
        };
    }

    /** For a wire enum or flags. */
    public Object ofCode(long code) {
        return onWire(fromCode).get(codes.box(code));
    }

    /** For a wire enum or flags. */
    public long codeOf(Object value) {
        return ((Number) onWire(toCode).get(value)).longValue();
    }

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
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

    private Call onWire(@Nullable Call call) {
        if (call == null) {
            throw new IllegalArgumentException(type.name() + " has no codes");
        }
        return call;
    }

    private static long unlistedCode(String name) {
        return Long.parseLong(name.substring(UNLISTED.length()));
    }
}
