package dev.floorplan.testkit.random;

import dev.floorplan.ir.Parameter;
import dev.floorplan.ir.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Invents the steps of the handlers and procedures of one node or machine. */
final class RandomSteps {
    private static final int EXPRESSION_DEPTH = 2;

    /**
     * What steps can act on.
     *
     * @param targets ports, with the types of their peers; null where there is one peer
     * @param states empty in the node itself
     */
    record Powers(
            List<Parameter> variables,
            List<Parameter> targets,
            List<Visible.Callable> outputs,
            List<String> states,
            List<String> timers,
            List<String> countingTimers) {}

    /** A signal, and the machine that takes it with the type of its key, if it has one. */
    record Signal(Visible.Callable event, Parameter machine) {}

    /** The signals and procedures that may be used, which callers choose so that every event ends soon. */
    record Reach(List<Signal> signals, List<Visible.Callable> procedures) {}

    private final RandomTypes types;
    private final RandomExpressions expressions;
    private final Dice dice;
    private final NamePool names;
    private final Powers powers;

    RandomSteps(RandomTypes types, RandomExpressions expressions, Dice dice, NamePool names, Powers powers) {
        this.types = types;
        this.expressions = expressions;
        this.dice = dice;
        this.names = names;
        this.powers = powers;
    }

    String block(Visible outer, Reach reach, int depth) {
        StringBuilder out = new StringBuilder("{\n");
        Visible visible = outer;
        for (int label = 1, count = 1 + dice.below(2 + depth); label <= count; label++) {
            out.append(label).append(". ");
            if (dice.percent(12)) {
                Type type = expressions.familiar(visible, unused -> true, types::any);
                String name = names.next("local");
                out.append("let " + name + " = " + expressions.exact(type, visible, EXPRESSION_DEPTH));
                visible = visible.with(name, type);
            } else {
                out.append(
                        depth > 0 && dice.percent(30) ? compound(visible, reach, depth - 1) : simple(visible, reach));
            }
            out.append('\n');
        }
        return out.append('}').toString();
    }

    private String compound(Visible visible, Reach reach, int depth) {
        String condition = expressions.condition(visible, EXPRESSION_DEPTH);
        return switch (dice.below(6)) {
            case 0 -> "if " + condition + " " + block(visible, reach, depth);
            case 1 -> "if " + condition + " " + block(visible, reach, depth) + " else " + block(visible, reach, depth);
            case 2 ->
                "if " + condition + " { " + simple(visible, reach) + "\n"
                        + dice.pick(List.of("done", "done", "refuse \"no \\\"way\\\"\"")) + " }";
            case 3 -> {
                String subject = expressions.exact(RandomTypes.SMALL, visible, 0);
                yield "cases {\nwhen " + subject + " == 0 " + block(visible, reach, depth) + "\nwhen " + subject
                        + " > 1 " + block(visible, reach, depth) + "\notherwise " + block(visible, reach, depth)
                        + "\n}";
            }
            default -> {
                Parameter source = expressions.source(visible, 1);
                String element = names.next("each");
                Visible inner = visible.with(element, source.type());
                yield "for " + element + " in " + source.name()
                        + (dice.percent(50) ? " where " + expressions.condition(inner, 1) : "") + " "
                        + block(inner, reach, depth);
            }
        };
    }

    private String simple(Visible visible, Reach reach) {
        Function<Type, String> value = type -> expressions.of(type, visible, EXPRESSION_DEPTH);
        List<Supplier<String>> ways = new ArrayList<>(Collections.nCopies(4, () -> assignment(visible, value)));
        ways.add(() -> "notify " + dice.pick(powers.outputs()).call(value));
        ways.add(() -> {
            String message = dice.pick(types.data().wire().messages()).name();
            return "send " + expressions.exact(new Type.RecordRef(message), visible, 1) + " to "
                    + address(dice.pick(powers.targets()), value);
        });
        offer(
                ways,
                reach.signals(),
                signal -> "send " + signal.event().call(value) + " to " + address(signal.machine(), value));
        offer(ways, reach.procedures(), procedure -> procedure.call(value));
        offer(
                ways,
                powers.states(),
                state -> dice.percent(12) ? "if " + expressions.condition(visible, 1) + " { end }" : "enter " + state);
        offer(ways, powers.timers(), timer -> (dice.percent(70) ? "start " : "stop ") + timer);
        if (dice.percent(30)) {
            offer(ways, powers.countingTimers(), timer -> "retry " + timer);
            offer(ways, visible.keyed(), machine -> "create " + address(machine, value));
        }
        return dice.pick(ways).get();
    }

    private <T> void offer(List<Supplier<String>> ways, List<T> subjects, Function<T, String> step) {
        if (!subjects.isEmpty()) {
            ways.add(() -> step.apply(dice.pick(subjects)));
        }
    }

    private static String address(Parameter target, Function<Type, String> value) {
        return target.name() + (target.type() == null ? "" : "[" + value.apply(target.type()) + "]");
    }

    private String assignment(Visible visible, Function<Type, String> value) {
        Parameter variable = dice.pick(powers.variables());
        Type type = variable.type();
        if (!RandomTypes.isCollection(type) || dice.percent(25)) {
            return variable.name() + " = " + value.apply(type);
        }
        String element = expressions.exact(RandomTypes.elementOf(type), visible, 1);
        if (dice.percent(30)) {
            return variable.name() + " -= " + element;
        }
        return type instanceof Type.MapOf map
                ? variable.name() + "[" + element + "] = " + value.apply(map.value())
                : variable.name() + " += " + element;
    }
}
