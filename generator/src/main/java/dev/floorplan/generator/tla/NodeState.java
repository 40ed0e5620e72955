package dev.floorplan.generator.tla;

import static dev.floorplan.generator.tla.Tla.call;
import static dev.floorplan.generator.tla.Tla.choice;
import static dev.floorplan.generator.tla.Tla.string;
import static dev.floorplan.generator.tla.TlaNames.operator;

import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a node's data: its configuration, initial state and type, and the upkeep of its instances and timers. */
final class NodeState {
    private static final Tla RUN = Tla.word("run");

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
                List.of("A configuration, from a record of the options that matter."),
                operator(node.name(), "Config"),
                "given",
                values.completed(node.name(), List.of(), options));
        List<Tla> initial = initial(node.variables());
        List<Tla> tests = tests(node.variables(), Bindings.NODE);
        for (Machine machine : node.machines()) {
            machine(machine);
            boolean single = machine.key() == null;
            initial.add(Tla.field(machine.name(), single ? init(machine) : Tla.EMPTY));
            Tla data = Bindings.NODE.member(machine.name());
            String typeOk = operator(machine.name(), "TypeOK");
            tests.add(
                    single
                            ? call(typeOk, data)
                            : Values.each(Bindings.KEY, data.domain(), call(typeOk, data.at(Bindings.KEY))));
        }
        out.add(
                List.of("The whole node: its own variables, and a member for each machine."),
                Tla.word(operator(node.name(), "Init")),
                Tla.record(initial));
        out.add(List.of(), call(operator(node.name(), "TypeOK"), Bindings.NODE), Tla.and(tests));
    }

    private void machine(Machine machine) {
        List<Tla> initial = new ArrayList<>(List.of(
                Tla.field(Machine.STATE, string(machine.initialState())),
                Tla.pair(Tla.word("timers"), "|->", Tla.set(List.of()))));
        initial.addAll(initial(machine.variables()));
        out.add(List.of("Machine " + machine.name() + ". " + machine.title()), init(machine), Tla.record(initial));
        Tla data = Tla.word("machine");
        List<Tla> tests = tests(machine.variables(), data);
        tests.add(0, Tla.of("machine.state \\in Values_" + machine.states().name()));
        out.add(List.of(), call(operator(machine.name(), "TypeOK"), data), Tla.and(tests));
        if (machine.key() != null) {
            create(machine);
        }
        if (!machine.timers().isEmpty()) {
            timers(machine);
        }
        finish(machine);
    }

    private void create(Machine machine) {
        Tla keys = RUN.dot("node").member(machine.name()).domain();
        Tla.Arm twice = new Tla.Arm(Tla.of("key \\in $", keys), refusal(machine.name() + " already has this instance"));
        Tla.Arm full = new Tla.Arm(
                Tla.of("Cardinality($) >= $", keys, Tla.integer(machine.instanceLimit())),
                refusal(machine.name() + " is at its limit of " + machine.instanceLimit()));
        Tla added = Tla.of("[run EXCEPT $ = Fp_Put(@, key, $)]", path(machine), init(machine));
        out.add(List.of(), head(machine, "Create(run, key)"), choice(List.of(twice, full), added));
    }

    private void timers(Machine machine) {
        Bindings scope = Bindings.of(spec, node, null);
        Tla path = scope.data(Tla.OLD.dot("node"), machine.name()).dot("timers");
        Tla running = scope.data(RUN.dot("node"), machine.name()).dot("timers");
        out.add(
                List.of(),
                head(machine, "Start(run, key, timer, millis)"),
                Tla.of("Fp_Started([run EXCEPT $ = @ \\cup {timer}], timer, key, millis)", path));
        out.add(
                List.of(),
                head(machine, "Stop(run, key, timer)"),
                Tla.of(
                        "IF timer \\in $ THEN Fp_Stopped([run EXCEPT $ = @ \\ {timer}], timer, key) ELSE run",
                        running,
                        path));
    }

    private void finish(Machine machine) {
        List<Tla> timers =
                machine.timers().stream().map(timer -> string(timer.name())).toList();
        Tla stopped = timers.isEmpty()
                ? RUN
                : Tla.of(
                        "Fp_Fold(LAMBDA r, timer : $, run, $)",
                        head(machine, "Stop(r, key, timer)"),
                        Tla.tuple(timers));
        Tla gone = machine.key() == null ? init(machine) : Tla.of("Fp_Remove(@, key)");
        out.add(
                List.of("\"end\" takes effect when the handler has finished."),
                head(machine, "Finish(run, key)"),
                Tla.of(
                        "IF run.ending /\\ ~run.halted THEN [$ EXCEPT !.ending = FALSE, $ = $] ELSE run",
                        stopped,
                        path(machine),
                        gone));
    }

    private static Tla head(Machine machine, String rest) {
        return Tla.of(operator(machine.name(), "") + rest);
    }

    private static Tla init(Machine machine) {
        return head(machine, "Init");
    }

    private static Tla path(Machine machine) {
        return Tla.OLD.dot("node").member(machine.name());
    }

    private static Tla refusal(String reason) {
        return call("Fp_Refuse", RUN, string(reason));
    }

    private List<Tla> initial(List<Variable> variables) {
        return variables.stream()
                .map(variable -> Tla.field(variable.name(), values.orLowest(variable.initial(), variable.type())))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private List<Tla> tests(List<Variable> variables, Tla owner) {
        return variables.stream()
                .map(variable -> values.test(variable.type(), owner.member(variable.name())))
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
