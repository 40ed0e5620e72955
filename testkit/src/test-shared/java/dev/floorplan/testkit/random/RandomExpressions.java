package dev.floorplan.testkit.random;

import dev.floorplan.ir.Parameter;
import dev.floorplan.ir.RecordType;
import dev.floorplan.ir.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Invents expressions of a wanted type. */
final class RandomExpressions {
    private static final Type.Int OPERAND = new Type.Int(0, 9_999);

    private final RandomTypes types;
    private final Dice dice;
    private final NamePool names;

    /** A function {@code f(x: T): T = x} gives an expression exactly that type, wherever it stands. */
    private final Map<Type, String> identities = new LinkedHashMap<>();

    RandomExpressions(RandomTypes types, Dice dice, NamePool names) {
        this.types = types;
        this.dice = dice;
        this.names = names;
    }

    /** The functions that the expressions so far rely on. */
    String helpers() {
        StringBuilder out = new StringBuilder();
        identities.forEach(
                (type, name) -> out.append("function %1$s(it: %2$s): %2$s = it\n".formatted(name, type.describe())));
        return out.toString();
    }

    /** For a place where the wanted type is known. */
    String of(Type type, Visible visible, int depth) {
        List<String> terms = terms(type, visible);
        if (depth <= 0 || dice.percent(15)) {
            return !terms.isEmpty() && dice.percent(80) ? dice.pick(terms) : types.constant(type);
        }
        int below = depth - 1;
        List<Visible.Callable> functions = visible.functions().stream()
                .filter(function -> function.type().equals(type))
                .toList();
        if (!functions.isEmpty() && dice.percent(30)) {
            return dice.pick(functions).call(parameter -> of(parameter, visible, below));
        } else if (dice.percent(10)) {
            return "(if " + condition(visible, below) + " then " + exact(type, visible, below) + " else "
                    + of(type, visible, below) + ")";
        } else if (!(type instanceof Type.Maybe) && dice.percent(12)) {
            return "(" + optional(type, visible, below) + " ?? " + of(type, visible, below) + ")";
        }
        return compound(type, visible, below);
    }

    /** Has exactly this type in any place. */
    String exact(Type type, Visible visible, int depth) {
        List<String> terms = terms(type, visible);
        if (!terms.isEmpty() && (depth <= 0 || dice.percent(60))) {
            return dice.pick(terms);
        }
        return identities.computeIfAbsent(type, unused -> names.plain("same")) + "(" + of(type, visible, depth) + ")";
    }

    String condition(Visible visible, int depth) {
        int below = depth - 1;
        Type type = familiar(visible, unused -> true, types::any);
        return switch (dice.below(depth <= 0 ? 4 : 11)) {
            case 0 -> exact(Type.BOOL, visible, 0);
            case 1, 2 -> {
                String order = dice.pick(List.of(" < ", " <= ", " > ", " >= "));
                Type number = familiar(visible, Type.Int.class::isInstance, types::integer);
                yield "(" + exact(number, visible, below) + order
                        + (dice.percent(50) ? types.constant(number) : exact(number, visible, below)) + ")";
            }
            case 3, 4 -> {
                Type other = dice.percent(20) ? new Type.Maybe(type.required()) : type;
                yield "(" + exact(type, visible, below) + dice.pick(List.of(" == ", " != "))
                        + exact(other, visible, below) + ")";
            }
            case 5 -> "(not " + condition(visible, below) + ")";
            case 6 ->
                "(" + condition(visible, below) + dice.pick(List.of(" and ", " or ")) + condition(visible, below) + ")";
            case 7 -> presence(visible, below);
            case 8 -> query("any", null, visible, below);
            default -> membership(visible, below);
        };
    }

    /** The type of something in sight if there is one that suits, since those make a node's data matter. */
    Type familiar(Visible visible, Predicate<Type> suits, Supplier<Type> otherwise) {
        List<Type> known =
                reachable(visible).stream().map(Parameter::type).filter(suits).toList();
        return !known.isEmpty() && dice.percent(85) ? dice.pick(known) : otherwise.get();
    }

    private String compound(Type type, Visible visible, int depth) {
        if (type instanceof Type.Bool) {
            return condition(visible, depth);
        } else if (type instanceof Type.Int range) {
            return range.wide()
                    ? exact(dice.percent(50) ? range : RandomTypes.OCTET, visible, depth)
                    : (dice.percent(50) ? "wrap(" : "clamp(") + arithmetic(visible, depth) + ")";
        } else if (type instanceof Type.Maybe maybe) {
            return dice.percent(50) ? optional(maybe.value(), visible, depth) : of(maybe.value(), visible, depth);
        } else if (type instanceof Type.RecordRef ref) {
            List<RecordType.Member> members =
                    types.data().recordType(ref.name()).members();
            if (members.isEmpty() || dice.percent(50)) {
                return types.construction(ref, member -> of(member, visible, depth - 1));
            }
            RecordType.Member member = dice.pick(members);
            return "(" + exact(type, visible, depth) + " with (" + member.name() + ": "
                    + of(member.type(), visible, depth) + "))";
        } else if (type instanceof Type.ListOf list) {
            return list(list, visible, depth);
        } else if (type instanceof Type.SetOf set && dice.percent(40)) {
            return dice.repeat(1, 3, () -> of(set.element(), visible, depth)).toString();
        } else if (type instanceof Type.SetOf || type instanceof Type.FlagsRef) {
            return "(" + exact(type, visible, depth) + dice.pick(List.of(" + ", " - ")) + of(type, visible, depth)
                    + ")";
        }
        return of(type, visible, 0);
    }

    private String list(Type.ListOf type, Visible visible, int depth) {
        return switch (dice.below(6)) {
            case 0 ->
                dice.repeat(1, 3, () -> of(type.element(), visible, depth)).toString();
            case 1 -> "dropLast(" + exact(type, visible, depth) + ")";
            case 2 ->
                dice.pick(List.of("take(", "drop(")) + exact(type, visible, depth) + ", "
                        + exact(RandomTypes.SMALL, visible, depth) + ")";
            // Without the bound a list could double at every event.
            case 3 -> "take(" + exact(type, visible, depth) + " + " + of(type, visible, depth) + ", 5)";
            default -> query("select", type.element(), visible, depth);
        };
    }

    /** Has exactly the type {@code value?}. */
    private String optional(Type value, Visible visible, int depth) {
        Type maybe = new Type.Maybe(value);
        List<Supplier<String>> ways = new ArrayList<>();
        ways.add(() -> exact(maybe, visible, depth));
        ways.add(() -> dice.pick(List.of("first(", "last(")) + exact(new Type.ListOf(value), visible, depth) + ")");
        ways.add(() -> query("find", value, visible, depth));
        for (Parameter term : reachable(visible)) {
            if (term.type() instanceof Type.MapOf map && map.value().equals(value)) {
                ways.add(() -> term.name() + "[" + of(map.key(), visible, depth) + "]");
            } else if (term.type() instanceof Type.SetOf set && set.element().equals(value)) {
                ways.add(() -> dice.pick(List.of("first(", "last(")) + term.name() + ")");
            }
        }
        for (Visible.InstanceDatum datum : visible.instanceData()) {
            if (datum.variable().type().required().equals(value)) {
                ways.add(() -> datum.machine().name() + "[" + of(datum.machine().type(), visible, depth) + "]."
                        + datum.variable().name());
            }
        }
        return dice.pick(ways).get();
    }

    /** May be negative, and stays far inside TLC's integers. */
    private String arithmetic(Visible visible, int depth) {
        String left = operand(visible, depth);
        String right = operand(visible, depth);
        return switch (dice.below(8)) {
            case 0, 1 -> left + " + " + right;
            case 2 -> left + " - " + right + " - " + dice.below(300);
            case 3 -> left + " - (" + right + " - " + operand(visible, depth) + ")";
            case 4 -> "min(" + left + ", 9999) * (min(" + right + ", 300) - 7)";
            case 5 -> left + dice.pick(List.of(" / ", " % ")) + "max(" + right + ", 1)";
            case 6 -> dice.pick(List.of("min(", "max(")) + left + ", " + right + " - 2)";
            default -> left;
        };
    }

    private String operand(Visible visible, int depth) {
        int below = depth - 1;
        return switch (dice.below(depth <= 0 ? 4 : 10)) {
            case 0 -> Integer.toString(dice.below(5));
            case 4 -> "size(" + source(visible, below).name() + ")";
            case 5 -> query("count", null, visible, below);
            case 6 -> "(" + query("position", null, visible, below) + " ?? 0)";
            // Small parts, since the source may be of any length.
            case 9 -> "min(" + query("sum", RandomTypes.SMALL, visible, below) + ", 9999)";
            case 7 -> "octets(" + exact(dice.pick(List.of(Type.TEXT, Type.BYTES)), visible, below) + ")";
            default ->
                exact(
                        familiar(
                                visible,
                                type -> type instanceof Type.Int range && range.max() < 1 << 24,
                                () -> OPERAND),
                        visible,
                        below);
        };
    }

    private String presence(Visible visible, int depth) {
        List<Parameter> optionals = visible.terms().stream()
                .filter(term -> term.type() instanceof Type.Maybe)
                .toList();
        if (optionals.isEmpty() || dice.percent(30)) {
            return "(" + optional(types.element(), visible, depth) + dice.pick(List.of(" == ", " != ")) + "none)";
        }
        Parameter term = dice.pick(optionals);
        Visible narrowed = visible.with(term.name(), term.type().required());
        return "(" + term.name() + dice.pick(List.of(" != none and ", " == none or ")) + condition(narrowed, depth)
                + ")";
    }

    private String membership(Visible visible, int depth) {
        String operator = dice.pick(List.of(" in ", " not in "));
        if (dice.percent(20)) {
            Type flags = types.flags();
            return "(" + exact(flags, visible, depth) + operator + exact(flags, visible, depth) + ")";
        }
        Parameter source = source(visible, depth);
        return "(" + exact(source.type(), visible, depth) + operator + source.name() + ")";
    }

    /** Something to look through, with the type of its elements. */
    Parameter source(Visible visible, int depth) {
        if (!visible.keyed().isEmpty() && dice.percent(20)) {
            return dice.pick(visible.keyed());
        }
        Type collection = familiar(visible, RandomTypes::isCollection, types::collection);
        return new Parameter(exact(collection, visible, depth), RandomTypes.elementOf(collection));
    }

    /** {@code result} is null for the queries that yield nothing. */
    private String query(String kind, Type result, Visible visible, int depth) {
        Parameter source = source(visible, depth);
        String element = names.next("each");
        Visible inner = visible.with(element, source.type());
        boolean plain = result == null || (result.equals(source.type()) && dice.percent(50));
        return kind + "(" + element + " in " + source.name()
                + (dice.percent(80) ? " where " + condition(inner, depth) : "")
                + (plain ? "" : " yield " + exact(result, inner, depth)) + ")";
    }

    private List<String> terms(Type type, Visible visible) {
        return reachable(visible).stream()
                .filter(term -> term.type().equals(type))
                .map(Parameter::name)
                .toList();
    }

    /** What is in sight, and the members of it. */
    private List<Parameter> reachable(Visible visible) {
        List<Parameter> all = new ArrayList<>(visible.terms());
        for (Parameter term : visible.terms()) {
            if (term.type().required() instanceof Type.RecordRef ref) {
                boolean optional = term.type() instanceof Type.Maybe;
                for (RecordType.Member member :
                        types.data().recordType(ref.name()).members()) {
                    all.add(new Parameter(
                            term.name() + (optional ? "?." : ".") + member.name(),
                            optional ? new Type.Maybe(member.type().required()) : member.type()));
                }
            }
        }
        return all;
    }
}
