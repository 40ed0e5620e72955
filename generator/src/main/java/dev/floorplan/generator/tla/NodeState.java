package dev.floorplan.generator.tla;

import static dev.floorplan.generator.tla.TlaNames.member;
import static dev.floorplan.generator.tla.TlaNames.operator;
import static dev.floorplan.generator.tla.TlaText.call;
import static dev.floorplan.generator.tla.TlaText.choice;
import static dev.floorplan.generator.tla.TlaText.string;

import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a node's data: its configuration, initial state and type, and the upkeep of its instances and timers. */
final class NodeState {
    private final Spec spec;
    private final Node node;
    private final Values values;
    private final Definitions out;

    NodeState(Spec spec, Node node, Definitions out) {
        this.spec = spec;
        this.node = node;
        this.values = new Values(spec);
        this.out = out;
    }

    void write() {
        List<Values.Given> options = node.options().stream()
                .map(option -> new Values.Given(option.name(), option.type(), option.defaultValue()))
                .toList();
        out.addRemembered(
                "", operator(node.name(), "Config"), "given", values.completed(node.name(), List.of(), options));
        List<String> initial = initial(node.variables());
        List<String> tests = tests(node.variables(), "node");
        for (Machine machine : node.machines()) {
            machine(machine);
            boolean single = machine.key() == null;
            initial.add(TlaText.field(machine.name(), single ? operator(machine.name(), "Init") : TlaText.EMPTY));
            String data = "node." + member(machine.name());
            String typeOk = operator(machine.name(), "TypeOK");
            tests.add(single ? call(typeOk, data) : Values.each("key", "DOMAIN " + data, call(typeOk, data + "[key]")));
        }
        out.add("", operator(node.name(), "Init"), TlaText.record(initial));
        out.add("", call(operator(node.name(), "TypeOK"), "node"), TlaText.conjunction(tests));
    }

    private void machine(Machine machine) {
        List<String> initial = new ArrayList<>(List.of("state |-> " + string(machine.initialState()), "timers |-> {}"));
        initial.addAll(initial(machine.variables()));
        out.add(
                TlaText.comment("Machine " + machine.name() + ". " + machine.title()),
                operator(machine.name(), "Init"),
                TlaText.record(initial));
        List<String> tests = tests(machine.variables(), "machine");
        tests.add(0, "machine.state \\in Values_" + machine.states().name());
        out.add("", call(operator(machine.name(), "TypeOK"), "machine"), TlaText.conjunction(tests));
        if (machine.key() != null) {
            create(machine);
        }
        timers(machine);
        finish(machine);
    }

    private void create(Machine machine) {
        String instances = ".node." + member(machine.name());
        String added = "[run EXCEPT !" + instances + " = Fp_Put(@, key, " + operator(machine.name(), "Init") + ")]";
        String limited = choice(
                "Cardinality(DOMAIN run" + instances + ") >= " + machine.instanceLimit(),
                call("Fp_Refuse", "run", string(machine.name() + " is at its limit of " + machine.instanceLimit())),
                added);
        String twice = call("Fp_Refuse", "run", string(machine.name() + " already has this instance"));
        out.add(
                "",
                call(operator(machine.name(), "Create"), "run", "key"),
                choice("key \\in DOMAIN run" + instances, twice, limited));
    }

    private void timers(Machine machine) {
        String timers = ".node" + path(machine) + ".timers";
        out.add(
                "",
                call(operator(machine.name(), "Start"), "run", "key", "timer", "millis"),
                "Fp_Started([run EXCEPT !" + timers + " = @ \\cup {timer}], timer, key, millis)");
        out.add(
                "",
                call(operator(machine.name(), "Stop"), "run", "key", "timer"),
                choice(
                        "timer \\in run" + timers,
                        "Fp_Stopped([run EXCEPT !" + timers + " = @ \\ {timer}], timer, key)",
                        "run"));
    }

    private void finish(Machine machine) {
        String timers = TlaText.tuple(
                machine.timers().stream().map(timer -> string(timer.name())).toList());
        String stopped = "Fp_Fold(LAMBDA r, timer : " + operator(machine.name(), "Stop") + "(r, key, timer), run, "
                + timers + ")";
        String gone = machine.key() == null ? operator(machine.name(), "Init") : "Fp_Remove(@, key)";
        String ended =
                "[" + stopped + "\n  EXCEPT !.ending = FALSE, !.node." + member(machine.name()) + " = " + gone + "]";
        out.add(
                TlaText.comment("\"end\" takes effect when the handler has finished."),
                call(operator(machine.name(), "Finish"), "run", "key"),
                choice("run.ending /\\ ~run.halted", ended, "run"));
    }

    private String path(Machine machine) {
        return Bindings.of(spec, node, null).path(machine.name());
    }

    private List<String> initial(List<Variable> variables) {
        return variables.stream()
                .map(variable -> TlaText.field(variable.name(), values.orLowest(variable.initial(), variable.type())))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private List<String> tests(List<Variable> variables, String owner) {
        return variables.stream()
                .map(variable -> values.test(variable.type(), owner + "." + member(variable.name())))
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
