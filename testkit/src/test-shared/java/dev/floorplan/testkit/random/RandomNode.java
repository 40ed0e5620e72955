package dev.floorplan.testkit.random;

import dev.floorplan.ir.Parameter;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Wire;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Invents a node with a single machine, a keyed one and perhaps a third. */
final class RandomNode {
    private final RandomTypes types;
    private final RandomExpressions expressions;
    private final Dice dice;
    private final NamePool names;
    private final StringBuilder out = new StringBuilder();

    private final List<Parameter> ports = new ArrayList<>();
    private final List<RandomSteps.Signal> signals = new ArrayList<>();
    private List<Visible.Callable> outputs = List.of();
    private List<Parameter> nodeVariables = List.of();

    /** {@code key} is null for a single machine. */
    private record Outline(
            String name, Parameter key, List<String> states, List<Parameter> variables, List<String> timers) {
        Parameter address() {
            return new Parameter(name, key == null ? null : key.type());
        }
    }

    RandomNode(RandomTypes types, RandomExpressions expressions, Dice dice, NamePool names) {
        this.types = types;
        this.expressions = expressions;
        this.dice = dice;
        this.names = names;
    }

    String write(Visible global) {
        line("node " + names.next("Site") + " {");
        List<Parameter> options = parameters("setting", 1, 3);
        options.forEach(option -> declare("option", option, ""));
        nodeVariables = parameters("data", 2, 4);
        nodeVariables.forEach(this::variable);
        outputs = dice.repeat(1, 2, () -> event("output", "Told", parameters("arg", 0, 2)));
        List<Outline> machines = new ArrayList<>(List.of(outline(false), outline(true)));
        machines.addAll(dice.repeat(0, 1, () -> outline(dice.percent(50))));
        for (Outline machine : machines) {
            Parameter port = new Parameter(names.next("link"), machine.address().type());
            line("port " + port.name() + (port.type() == null ? "" : "[" + typed(machine.key()) + "]"));
            ports.add(port);
            signals.add(new RandomSteps.Signal(event("signal", "Poke", parameters("arg", 0, 2)), machine.address()));
        }
        Visible visible = functions(shared(global.with(options).with(nodeVariables), machines));
        RandomSteps steps = steps(List.of(), List.of(), List.of());
        for (Outline machine : machines) {
            if (machine.key() != null) {
                Visible.Callable open = event("input", "Open", List.of(machine.key()));
                line(names.clause() + "on " + open.name() + "(it) { create " + machine.name() + "[it] }");
            }
        }
        Visible.Callable input = event("input", "Ask", parameters("arg", 1, 3));
        handler(input, "", visible, steps, new RandomSteps.Reach(signals, List.of()));
        for (int i = 0; i < machines.size(); i++) {
            machine(machines.get(i), i, visible);
        }
        line("}");
        return out.toString();
    }

    private Outline outline(boolean keyed) {
        return new Outline(
                names.next("Part"),
                keyed ? new Parameter(names.next("id"), types.integer()) : null,
                dice.repeat(1, 3, () -> names.next("Phase")),
                parameters("data", 1, 3),
                dice.repeat(0, 2, () -> names.next("T")));
    }

    /** What every part of the node can read of its machines. */
    private static Visible shared(Visible outer, List<Outline> machines) {
        List<Parameter> terms = new ArrayList<>(outer.terms());
        List<Parameter> keyed = new ArrayList<>();
        List<Visible.InstanceDatum> instanceData = new ArrayList<>();
        for (Outline machine : machines) {
            if (machine.key() == null) {
                machine.variables().forEach(v -> terms.add(new Parameter(machine.name() + "." + v.name(), v.type())));
                machine.timers().forEach(timer -> terms.add(new Parameter("running(" + timer + ")", Type.BOOL)));
                terms.add(new Parameter(
                        "(" + machine.name() + ".state == " + machine.states().get(0) + ")", Type.BOOL));
            } else {
                keyed.add(machine.address());
                machine.variables().forEach(v -> instanceData.add(new Visible.InstanceDatum(machine.address(), v)));
            }
        }
        return new Visible(terms, outer.functions(), keyed, instanceData);
    }

    private void machine(Outline machine, int index, Visible outer) {
        boolean keyed = machine.key() != null;
        List<Parameter> key = keyed ? List.of(machine.key()) : List.of();
        Visible.Callable input = event("input", "Do", Visible.joined(key, parameters("arg", 0, 2)));
        line("machine " + machine.name() + (keyed ? "[" + typed(machine.key()) + "] max 3" : "") + " {");
        machine.states().forEach(state -> line("state " + state));
        machine.variables().forEach(this::variable);
        List<Parameter> own = new ArrayList<>(machine.variables());
        List<String> counting = dice.some(machine.timers(), 50);
        for (String timer : machine.timers()) {
            String counter = names.next("C");
            line("timer " + timer + " = " + dice.between(1, 900) + dice.pick(List.of(" ms", " s"))
                    + (counting.contains(timer) ? " counter " + counter : ""));
            own.add(new Parameter("running(" + timer + ")", Type.BOOL));
            if (counting.contains(timer)) {
                own.add(new Parameter(counter, RandomTypes.OCTET));
            }
        }
        Visible visible = functions(outer.with(own).with(key));
        RandomSteps steps = steps(machine.variables(), machine.states(), machine.timers(), counting);

        // A signal's handler sends only later signals, and so does a procedure, so there is no cycle.
        List<RandomSteps.Signal> later = signals.subList(index + 1, signals.size());
        Visible.Callable procedure = new Visible.Callable(names.next("act"), parameters("arg", 0, 2), Type.BOOL);
        line(names.clause() + "procedure " + procedure.declaration() + " "
                + steps.block(visible.with(procedure.parameters()), new RandomSteps.Reach(later, List.of()), 2));
        handler(
                signals.get(index).event(),
                states(machine),
                visible,
                steps,
                new RandomSteps.Reach(later, List.of(procedure)));

        RandomSteps.Reach all = new RandomSteps.Reach(signals, List.of(procedure));
        handler(input, "", visible, steps, all);
        for (String timer : machine.timers()) {
            guarded("on " + timer + states(machine), visible, steps, all);
        }
        for (Wire.Message message : dice.some(types.data().wire().messages(), 50)) {
            String name = names.next("got");
            String head = "on " + message.name() + " " + name + " from "
                    + ports.get(index).name() + states(machine);
            guarded(head, visible.with(name, new Type.RecordRef(message.name())), steps, all);
        }
        line("}");
    }

    private String states(Outline machine) {
        List<String> some = dice.some(machine.states(), 70);
        return some.isEmpty() ? " in any" : " in " + String.join(", ", some);
    }

    private void handler(
            Visible.Callable event, String states, Visible visible, RandomSteps steps, RandomSteps.Reach reach) {
        List<Parameter> locals = event.parameters().stream()
                .map(parameter -> new Parameter(names.next("p"), parameter.type()))
                .toList();
        String binders = locals.stream().map(Parameter::name).collect(Collectors.joining(", ", "(", ")"));
        guarded("on " + event.name() + binders + states, visible.with(locals), steps, reach);
    }

    private void guarded(String head, Visible visible, RandomSteps steps, RandomSteps.Reach reach) {
        boolean hasGuard = dice.percent(35);
        line(names.clause() + head + (hasGuard ? " when " + expressions.condition(visible, 2) : "") + " "
                + steps.block(visible, reach, 2)
                + (hasGuard && dice.percent(70) ? " otherwise " + steps.block(visible, reach, 1) : ""));
    }

    private Visible functions(Visible outer) {
        Visible.Callable function = new Visible.Callable(
                names.next("calc"), parameters("arg", 0, 2), expressions.familiar(outer, unused -> true, types::any));
        line("function " + function.declaration() + ": " + function.type().describe() + " = "
                + expressions.of(function.type(), outer.with(function.parameters()), 3));
        return outer.with(function);
    }

    private RandomSteps steps(List<Parameter> variables, List<String> states, List<String> timers) {
        return steps(variables, states, timers, List.of());
    }

    private RandomSteps steps(
            List<Parameter> variables, List<String> states, List<String> timers, List<String> counting) {
        return new RandomSteps(
                types,
                expressions,
                dice,
                names,
                new RandomSteps.Powers(
                        Visible.joined(nodeVariables, variables), ports, outputs, states, timers, counting));
    }

    private Visible.Callable event(String keyword, String stem, List<Parameter> parameters) {
        Visible.Callable event = new Visible.Callable(names.next(stem), parameters, Type.BOOL);
        line(keyword + " " + event.declaration());
        return event;
    }

    private List<Parameter> parameters(String stem, int least, int most) {
        return dice.repeat(least, most, () -> new Parameter(names.next(stem), types.any()));
    }

    private void variable(Parameter variable) {
        declare("var", variable, RandomTypes.isCollection(variable.type()) ? " max " + dice.between(2, 6) : "");
    }

    private void declare(String keyword, Parameter parameter, String bound) {
        boolean needsValue = !RandomTypes.isCollection(parameter.type()) && !(parameter.type() instanceof Type.Maybe);
        line(keyword + " " + typed(parameter) + bound
                + (needsValue || dice.percent(50) ? " = " + types.constant(parameter.type()) : ""));
    }

    private static String typed(Parameter parameter) {
        return parameter.name() + ": " + parameter.type().describe();
    }

    private void line(String text) {
        out.append(text).append('\n');
    }
}
