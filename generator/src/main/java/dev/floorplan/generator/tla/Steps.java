package dev.floorplan.generator.tla;

import static dev.floorplan.generator.tla.TlaText.call;
import static dev.floorplan.generator.tla.TlaText.choice;
import static dev.floorplan.generator.tla.TlaText.string;

import dev.floorplan.ir.Action;
import dev.floorplan.ir.Block;
import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Origin;
import dev.floorplan.ir.Parameter;
import dev.floorplan.ir.Step;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the body of one handler or procedure as a chain of runs, each made from the one before:
 *
 * <pre>
 * LET r1 == Fp_Clause(r0, "5.3", "5.3#1")
 *     \* 1.
 *     r2 == Fp_Send(r1, "members", key, go)
 * IN r2
 * </pre>
 */
final class Steps {
    /** The parameter that holds the run on entry. */
    static final String ENTRY = "r0";

    private final Bindings scope;
    private final Effects effects;
    private int runs;

    Steps(Bindings scope, Effects effects) {
        this.scope = scope;
        this.effects = effects;
    }

    /** {@code finish} wraps the last run. */
    String routine(Block body, Origin origin, UnaryOperator<String> finish) {
        String start = origin.clause() == null
                ? call("Fp_Branch", ENTRY, string(body.id()))
                : call("Fp_Clause", ENTRY, string(origin.clause()), string(body.id()));
        String chain = chain(start, body.steps());
        String last = "r" + ++runs;
        String finished = finish.apply(effects.hasDone(body) ? call("Fp_Return", last) : last);
        return finished.equals(last) ? chain : let(List.of(TlaText.define(last, chain))) + " " + finished;
    }

    private String block(Block block, String run) {
        return chain(call("Fp_Branch", run, string(block.id())), block.steps());
    }

    private String chain(String start, List<Step> steps) {
        if (steps.isEmpty()) {
            return start;
        }
        StringBuilder text = new StringBuilder();
        String run = "r" + ++runs;
        List<String> definitions = new ArrayList<>(List.of(TlaText.define(run, start)));
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            String comment = comment(step);
            if (step.action() instanceof Action.Let let) {
                definitions.add(comment + TlaText.define(TlaNames.local(let.name()), at(run).write(let.value())));
                continue;
            }
            String next = action(step.action(), run);
            run = "r" + ++runs;
            definitions.add(comment + TlaText.define(run, next));
            if (i < steps.size() - 1 && effects.mayHalt(step)) {
                text.append(let(definitions)).append(" IF " + run + ".halted THEN " + run + " ELSE\n");
                definitions.clear();
            }
        }
        return text + let(definitions) + " " + run;
    }

    private static String let(List<String> definitions) {
        return "LET " + TlaText.hanging(String.join("\n", definitions), 4) + "\nIN";
    }

    private static String comment(Step step) {
        String label = step.label() == null ? "" : step.label() + ".";
        if (step.action() instanceof Action.Skip skip) {
            label += " Nothing to do: " + skip.reason();
        }
        return (label.isEmpty() ? "" : TlaText.comment(label.strip())) + Definitions.remarks(step.remarks());
    }

    private String action(Action action, String run) {
        Expressions values = at(run);
        return action.accept(new Action.Visitor<String>() {
            @Override
            public String visit(Action.Let let) {
                throw new IllegalArgumentException("a let makes no run");
            }

            @Override
            public String visit(Action.Assign assign) {
                return assign(assign, run);
            }

            @Override
            public String visit(Action.Sequence sequence) {
                return chain(run, sequence.steps());
            }

            @Override
            public String visit(Action.If branch) {
                return choice(
                        values.write(branch.condition()), block(branch.then(), run), block(branch.otherwise(), run));
            }

            @Override
            public String visit(Action.Cases cases) {
                return cases(cases, run);
            }

            @Override
            public String visit(Action.For loop) {
                return loop(loop, run);
            }

            @Override
            public String visit(Action.Send send) {
                return call(
                        "Fp_Send", run, string(send.port()), values.orNone(send.peer()), values.write(send.message()));
            }

            @Override
            public String visit(Action.Signal signal) {
                return call(
                        "Fp_Signal",
                        run,
                        string(signal.signal()),
                        string(signal.machine()),
                        values.orNone(signal.key()),
                        TlaText.tuple(values.write(signal.arguments())));
            }

            @Override
            public String visit(Action.Notify notify) {
                return notification(notify, run);
            }

            @Override
            public String visit(Action.Enter enter) {
                return update(run, scope.ownMachine().name(), Machine.STATE, string(enter.state()));
            }

            @Override
            public String visit(Action.StartTimer start) {
                Machine machine = scope.ownMachine();
                String millis = values.write(machine.timer(start.timer()).millis());
                return call(
                        TlaNames.operator(machine.name(), "Start"), run, scope.key(), string(start.timer()), millis);
            }

            @Override
            public String visit(Action.StopTimer stop) {
                return call(
                        TlaNames.operator(scope.ownMachine().name(), "Stop"), run, scope.key(), string(stop.timer()));
            }

            @Override
            public String visit(Action.Create create) {
                return call(TlaNames.operator(create.machine(), "Create"), run, values.write(create.key()));
            }

            @Override
            public String visit(Action.End end) {
                return "[" + run + " EXCEPT !.ending = TRUE]";
            }

            @Override
            public String visit(Action.Call procedure) {
                Bindings callee = Bindings.of(scope.spec(), scope.ownNode(), procedure.owner());
                return call(
                        TlaNames.procedure(procedure.owner(), procedure.procedure()),
                        callee.arguments(run, values.write(procedure.arguments())));
            }

            @Override
            public String visit(Action.Done done) {
                return call("Fp_Done", run);
            }

            @Override
            public String visit(Action.Refuse refuse) {
                return call("Fp_Refuse", run, string(refuse.reason()));
            }

            @Override
            public String visit(Action.Skip nothing) {
                return run;
            }

            @Override
            public String visit(Action.Stay nothing) {
                return run;
            }
        });
    }

    private String assign(Action.Assign assign, String run) {
        String value = at(run).operand(assign.value());
        if (!effects.mayOverflow(assign)) {
            return update(run, assign.machine(), assign.variable(), value);
        }
        Variable variable = effects.variable(assign);
        String name = "e" + ++runs;
        String tooLarge = (variable.type() instanceof Type.Maybe ? name + " # None /\\ " : "")
                + Operations.size(variable.type().required(), name) + " > " + variable.limit();
        String reason = variable.name() + " would hold more than " + variable.limit() + " elements";
        String checked = choice(
                tooLarge, call("Fp_Refuse", run, string(reason)), update(run, assign.machine(), variable.name(), name));
        return let(List.of(TlaText.define(name, value))) + TlaText.beside(checked);
    }

    private String update(String run, @Nullable String machine, String variable, String value) {
        return "[" + run + " EXCEPT !.node" + scope.path(machine) + "." + TlaNames.member(variable) + " ="
                + TlaText.beside(value) + "]";
    }

    /** A loop, since there may be more alternatives than the stack has room for. */
    private String cases(Action.Cases cases, String run) {
        List<String> guards = new ArrayList<>();
        List<String> bodies = new ArrayList<>();
        for (Action.Case each : cases.cases()) {
            String comment = (each.label() == null ? "" : TlaText.comment(each.label() + "."))
                    + Definitions.remarks(each.remarks());
            guards.add(at(run).write(each.guard()));
            bodies.add(comment + block(each.body(), run));
        }
        String rest = cases.otherwise() == null ? run : block(cases.otherwise(), run);
        for (int i = guards.size() - 1; i >= 0; i--) {
            rest = choice(guards.get(i), bodies.get(i), rest);
        }
        return rest;
    }

    private String loop(Action.For loop, String run) {
        String round = "r" + ++runs;
        String body = block(loop.body(), round);
        if (!Expressions.isTrue(loop.filter())) {
            body = choice(at(round).write(loop.filter()), body, round);
        }
        String lambda = "LAMBDA " + round + ", " + TlaNames.local(loop.element().name()) + " :" + TlaText.beside(body);
        return call("Fp_For", run, at(run).write(loop.source()), lambda);
    }

    private String notification(Action.Notify notify, String run) {
        List<Parameter> parameters = scope.ownNode().output(notify.output()).parameters();
        List<String> fields = IntStream.range(0, parameters.size())
                .mapToObj(i -> TlaText.field(
                        parameters.get(i).name(),
                        at(run).write(notify.arguments().get(i))))
                .toList();
        return call("Fp_Notify", run, string(notify.output()), TlaText.record(fields));
    }

    private Expressions at(String run) {
        return new Expressions(scope.reading(run + ".node"));
    }
}
