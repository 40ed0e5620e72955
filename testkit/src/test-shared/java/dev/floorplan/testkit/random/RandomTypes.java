package dev.floorplan.testkit.random;

import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Type;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Picks types over the data of a spec, and writes constants of them. */
final class RandomTypes {
    static final Type.Int OCTET = Type.Int.unsigned(8);
    static final Type.Int SMALL = new Type.Int(0, 3);

    private static final List<Type> INTEGERS =
            List.of(OCTET, OCTET, SMALL, new Type.Int(2, 7), Type.Int.unsigned(16), Type.Int.unsigned(32));

    private final Spec data;
    private final Dice dice;

    RandomTypes(Spec data, Dice dice) {
        this.data = data;
        this.dice = dice;
    }

    Spec data() {
        return data;
    }

    Type any() {
        return switch (dice.below(10)) {
            case 0, 1 -> new Type.Maybe(dice.percent(80) ? element() : collection());
            case 2, 3, 4 -> collection();
            default -> element();
        };
    }

    Type collection() {
        return switch (dice.below(4)) {
            case 0 -> new Type.SetOf(key());
            case 1 -> new Type.MapOf(key(), element());
            default -> new Type.ListOf(element());
        };
    }

    Type element() {
        return switch (dice.below(10)) {
            case 0 -> Type.BOOL;
            case 1 -> dice.pick(List.of(Type.TEXT, Type.TEXT, Type.BYTES));
            case 2 -> flags();
            case 3, 4 -> record();
            default -> key();
        };
    }

    Type key() {
        return dice.percent(65) ? integer() : new Type.EnumRef(enumName(false));
    }

    Type integer() {
        return dice.pick(INTEGERS);
    }

    Type flags() {
        return new Type.FlagsRef(enumName(true));
    }

    Type record() {
        return new Type.RecordRef(dice.pick(data.records()).name());
    }

    /** An expression that reads nothing. It needs a place where the wanted type is known. */
    String constant(Type type) {
        if (type instanceof Type.Bool) {
            return Boolean.toString(dice.percent(50));
        } else if (type instanceof Type.Int range) {
            long most = Math.min(range.max(), Integer.MAX_VALUE);
            long near = Math.min(most, range.min() + dice.below(4));
            return Long.toString(dice.pick(List.of(near, near, most, dice.between(range.min(), most))));
        } else if (type instanceof Type.Text) {
            return dice.pick(List.of("\"\"", "\"a\"", "\"\u00e9%41\"", "\"q\\\"\\\\\"", "\"*/ $L\\n\""));
        } else if (type instanceof Type.EnumRef ref) {
            return literal(ref.name());
        } else if (type instanceof Type.FlagsRef ref) {
            return dice.repeat(0, 2, () -> literal(ref.name())).toString();
        } else if (type instanceof Type.Maybe maybe) {
            return dice.percent(40) ? "none" : constant(maybe.value());
        } else if (type instanceof Type.RecordRef ref) {
            return construction(ref, this::constant);
        } else if (type instanceof Type.ListOf || type instanceof Type.SetOf) {
            return dice.repeat(0, 2, () -> constant(elementOf(type))).toString();
        }
        return "[]";
    }

    String construction(Type.RecordRef type, Function<Type, String> value) {
        return data.recordType(type.name()).members().stream()
                .filter(member -> member.defaultValue() == null || dice.percent(50))
                .map(member -> member.name() + ": " + value.apply(member.type()))
                .collect(Collectors.joining(", ", type.name() + "(", ")"));
    }

    /** What a loop over a collection visits. */
    static Type elementOf(Type collection) {
        if (collection instanceof Type.ListOf list) {
            return list.element();
        }
        return collection instanceof Type.SetOf set ? set.element() : ((Type.MapOf) collection).key();
    }

    static boolean isCollection(Type type) {
        return type instanceof Type.ListOf || type instanceof Type.SetOf || type instanceof Type.MapOf;
    }

    private String literal(String enumName) {
        return enumName + "." + dice.pick(data.enumType(enumName).literals()).name();
    }

    private String enumName(boolean flags) {
        return dice.pick(data.enums().stream()
                        .filter(type -> (type.kind() == EnumType.Kind.FLAGS) == flags)
                        .toList())
                .name();
    }
}
