package dev.floorplan.testkit.drive;

import static java.util.Objects.requireNonNull;

import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Type;
import dev.floorplan.testkit.code.CodeShape;
import dev.floorplan.testkit.code.RecordShape;
import dev.floorplan.testkit.code.Shape;
import dev.floorplan.testkit.random.Dice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Invents values over the whole range of a type, with a liking for small ones, ends, and the spec's own numbers. */
public final class RandomValues {
    private static final int LONGEST = 300;
    private static final List<String> TEXTS = List.of("", "a", "b", "c", "\u00e9%41\"\\");

    private final Dice dice;
    private final List<Long> landmarks;
    private final List<Long> limits;

    /** {@code landmarks} are numbers that the spec mentions. */
    public RandomValues(Dice dice, List<Long> landmarks) {
        this.dice = dice;
        this.landmarks = landmarks;
        this.limits = landmarks.stream()
                .filter(number -> number > 8 && number < LONGEST)
                .toList();
    }

    public @Nullable Object value(Shape shape) {
        return value(shape, "", new Memory());
    }

    @Nullable
    Object value(Shape shape, String name, Memory memory) {
        if (shape instanceof Shape.Maybe maybe) {
            return dice.percent(45) ? null : present(maybe.present(), name, memory);
        }
        return present(shape, name, memory);
    }

    /** A copy with one small part changed. */
    @Nullable
    Object altered(Shape shape, String name, @Nullable Object value, Memory memory) {
        if (value == null) {
            return present(((Shape.Maybe) shape).present(), name, memory);
        }
        return shape instanceof Shape.Maybe && dice.percent(30)
                ? null
                : shape.accept(new Alteration(name, value, memory));
    }

    List<@Nullable Object> values(List<RecordShape.Member> members, Memory memory) {
        List<@Nullable Object> values = new ArrayList<>();
        members.forEach(member -> values.add(value(member.shape(), member.name(), memory)));
        return values;
    }

    List<@Nullable Object> altered(List<RecordShape.Member> members, List<@Nullable Object> values, Memory memory) {
        List<@Nullable Object> copy = new ArrayList<>(values);
        if (!members.isEmpty()) {
            int at = dice.below(members.size());
            copy.set(at, altered(members.get(at).shape(), members.get(at).name(), values.get(at), memory));
        }
        return copy;
    }

    Object present(Shape shape, String name, Memory memory) {
        List<Object> known = List.of();
        if (!memory.keys(shape).isEmpty() && dice.percent(60)) {
            known = memory.keys(shape);
        } else if (dice.percent(shape instanceof CodeShape ? 20 : 50)) {
            known = dice.percent(50) ? memory.values(shape, name) : memory.values(shape);
        }
        return known.isEmpty() ? invented(shape, name, memory) : dice.pick(known);
    }

    private Object invented(Shape shape, String name, Memory memory) {
        return shape.accept(new Invention(name, memory));
    }

    private int few() {
        return dice.pick(List.of(0, 1, 1, 1, 1, 1, 2, 2, 2, 3));
    }

    /** Near a number that may be a limit of the spec. */
    private int length() {
        return limits.isEmpty() || dice.percent(20)
                ? 1 + dice.below(70)
                : (int) (dice.pick(limits) + dice.between(-1, 1));
    }

    private long landmark(Type.Int range) {
        List<Long> inRange = landmarks.stream()
                .filter(number -> number > range.min() + 3 && number <= range.max())
                .toList();
        return inRange.isEmpty() ? range.min() : dice.pick(inRange) + (dice.percent(60) ? 0 : dice.between(-1, 1));
    }

    private long integer(Type.Int range) {
        long wanted =
                switch (dice.below(10)) {
                    case 0, 1, 2, 3 -> range.min() + dice.below(4);
                    case 4 -> range.min() + dice.below(12);
                    case 5 -> range.max() - dice.below(3);
                    case 6, 7 -> landmark(range);
                    default -> dice.between(range.min(), range.max());
                };
        return Math.max(range.min(), Math.min(range.max(), wanted));
    }

    private Object code(CodeShape shape) {
        EnumType type = shape.type();
        boolean unlisted = type.bits() > 0 && (type.literals().isEmpty() || dice.percent(8));
        if (unlisted) {
            return shape.ofCode(dice.between(0, (1L << type.bits()) - 1));
        } else if (!shape.isFlags()) {
            return dice.pick(shape.literals());
        }
        return shape.ofCode(dice.some(type.literals(), 25).stream()
                .mapToLong(EnumType.Literal::code)
                .sum());
    }

    private Object alteredElements(Shape.Many shape, String name, List<Object> elements, Memory memory) {
        if (elements.isEmpty() || dice.percent(35)) {
            elements.add(dice.below(elements.size() + 1), present(shape.element(), name, memory));
        } else if (dice.percent(6)) {
            elements.addAll(0, Collections.nCopies(Math.max(0, length() - elements.size()), dice.pick(elements)));
        } else {
            int at = dice.below(elements.size());
            Object old = elements.remove(at);
            if (dice.percent(70)) {
                elements.add(at, requireNonNull(altered(shape.element(), name, old, memory)));
            }
        }
        return shape.of(elements);
    }

    private Object alteredEntries(Shape.Table shape, String name, Map<Object, Object> entries, Memory memory) {
        if (entries.isEmpty() || dice.percent(15)) {
            entries.put(present(shape.key(), name, memory), present(shape.value(), name, memory));
        } else {
            Object key = dice.pick(List.copyOf(entries.keySet()));
            Object old = entries.remove(key);
            if (dice.percent(90)) {
                entries.put(key, requireNonNull(altered(shape.value(), name, old, memory)));
            }
        }
        return Map.copyOf(entries);
    }

    private final class Invention implements Shape.Visitor<Object> {
        private final String name;
        private final Memory memory;

        Invention(String name, Memory memory) {
            this.name = name;
            this.memory = memory;
        }

        @Override
        public Object visit(Shape.Bool shape) {
            return dice.percent(40);
        }

        @Override
        public Object visit(Shape.Int shape) {
            return shape.box(integer(shape.range()));
        }

        @Override
        public Object visit(Shape.Text shape) {
            return dice.percent(4) ? "x".repeat(length()) : dice.pick(TEXTS);
        }

        @Override
        public Object visit(Shape.Octets shape) {
            byte[] octets = new byte[dice.percent(20) ? dice.below(9) : dice.below(4)];
            for (int i = 0; i < octets.length; i++) {
                octets[i] = (byte) dice.below(256);
            }
            return shape.of(octets);
        }

        @Override
        public Object visit(Shape.Maybe shape) {
            return shape.present().accept(this);
        }

        @Override
        public Object visit(Shape.Many shape) {
            // Only lists of numbers get long, or lists in lists would be enormous.
            int size = shape.element() instanceof Shape.Int && dice.percent(3) ? length() : few();
            return shape.of(dice.repeat(size, size, () -> present(shape.element(), name, memory)));
        }

        @Override
        public Object visit(Shape.Table shape) {
            Map<Object, Object> entries = new HashMap<>();
            for (int left = few(); left > 0; left--) {
                entries.put(present(shape.key(), name, memory), present(shape.value(), name, memory));
            }
            return Map.copyOf(entries);
        }

        @Override
        public Object visit(CodeShape shape) {
            return code(shape);
        }

        @Override
        public Object visit(RecordShape shape) {
            return shape.of(values(shape.members(), memory));
        }
    }

    private final class Alteration implements Shape.Visitor<Object> {
        private final String name;
        private final Object value;
        private final Memory memory;

        Alteration(String name, Object value, Memory memory) {
            this.name = name;
            this.value = value;
            this.memory = memory;
        }

        @Override
        public Object visit(Shape.Bool shape) {
            return !(Boolean) value;
        }

        @Override
        public Object visit(Shape.Int shape) {
            return another(shape);
        }

        @Override
        public Object visit(Shape.Text shape) {
            return dice.percent(25) ? "x".repeat(length()) : another(shape);
        }

        @Override
        public Object visit(Shape.Octets shape) {
            return another(shape);
        }

        @Override
        public Object visit(Shape.Maybe shape) {
            return shape.present().accept(this);
        }

        @Override
        public Object visit(Shape.Many shape) {
            return alteredElements(shape, name, shape.elements(value), memory);
        }

        @Override
        public Object visit(Shape.Table shape) {
            return alteredEntries(shape, name, shape.entries(value), memory);
        }

        @Override
        public Object visit(CodeShape shape) {
            return another(shape);
        }

        @Override
        public Object visit(RecordShape shape) {
            return shape.of(altered(shape.members(), shape.parts(value), memory));
        }

        private Object another(Shape shape) {
            return dice.percent(50) ? invented(shape, name, memory) : present(shape, name, memory);
        }
    }
}
