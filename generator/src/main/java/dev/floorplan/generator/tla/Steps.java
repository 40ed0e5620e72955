package dev.floorplan.generator.tla;

import static dev.floorplan.generator.tla.Tla.call;
import static dev.floorplan.generator.tla.Tla.choice;
import static dev.floorplan.generator.tla.Tla.string;

import dev.floorplan.ir.Action;
import dev.floorplan.ir.Block;
import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Origin;
import dev.floorplan.ir.Parameter;
import dev.floorplan.ir.Remark;
import dev.floorplan.ir.Step;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the body of one handler or procedure, with a {@link Chain} for each block. */
final class Steps {
    /** The parameter that holds the run on entry. */
    static final Tla ENTRY = Tla.word("r0");

    /** What an assignment calls its value while it checks the size. */
    private static final String NEW_VALUE = "newValue";

    private final Effects effects;
    private int runs;

    Steps(Effects effects) {
        this.effects = effects;
    }

    /** {@code ends} if it is a handler that may end its machine. */
    Tla routine(Bindings scope, Block body, Origin origin, boolean ends) {
        Tla start = origin.clause() == null
                ? call("Fp_Branch", ENTRY, string(body.id()))
                : call("Fp_Clause", ENTRY, string(origin.clause()), string(body.id()));
        Chain chain = chain(scope, start, body);
        if (effects.hasDone(body)) {
            chain = new Chain(chain.close(), this::newRun);
            chain.then(call("Fp_Return", chain.run()), false);
        }
        if (ends) {
            chain.then(call(TlaNames.operator(scope.ownMachine().name(), "Finish"), chain.run(), scope.key()), false);
        }
        return chain.close();
    }

    private Tla block(Bindings scope, Block block, Tla run) {
        return chain(scope, call("Fp_Branch", run, string(block.id())), block).close();
    }

    private Chain chain(Bindings scope, Tla start, Block block) {
        Chain chain = new Chain(start, this::newRun);
        add(scope, chain, block.steps());
        return chain;
    }

    /** Gives the bindings after the steps. */
    private Bindings add(Bindings before, Chain chain, List<Step> steps) {
        Bindings scope = before;
        for (Step step : steps) {
            scope = step.action().accept(new StepWriter(scope, chain, step));
        }
        return scope;
    }

    private Tla newRun() {
        return Tla.word("r" + ++runs);
    }

    private static List<String> comments(@Nullable String label, String note, List<Remark> remarks) {
        return Definitions.remarks(((label == null ? "" : label + ". ") + note).strip(), remarks);
    }

    /** Adds one step to a chain, and gives the bindings after it. */
    private final class StepWriter implements Action.Visitor<Bindings> {
        private final Bindings scope;
        private final Chain chain;
        private final Step step;
        private final Tla run;
        private final Expressions values;

        StepWriter(Bindings scope, Chain chain, Step step) {
            this.scope = scope;
            this.chain = chain;
            this.step = step;
            this.run = chain.run();
            this.values = at(scope, run);
        }

        @Override
        public Bindings visit(Action.Let let) {
            comment("");
            Bindings after = scope.declaring(let.name());
            Tla value = at(scope.after(after), run).write(let.value());
            Optional<String> alias = value.asWord().filter(scope.taken()::contains);
            if (alias.isPresent()) {
                return scope.naming(let.name(), alias.get());
            }
            chain.local(after.local(let.name()), value);
            return after;
        }

        @Override
        public Bindings visit(Action.Assign assign) {
            Tla value = values.write(assign.value());
            if (!effects.mayOverflow(assign)) {
                return then(update(assign.machine(), assign.variable(), value));
            } else if (value.asWord().isPresent()) {
                return then(limited(assign, value));
            }
            Bindings after = scope.declaring(NEW_VALUE);
            comment("");
            chain.local(after.local(NEW_VALUE), at(scope.after(after), run).write(assign.value()));
            chain.then(limited(assign, after.local(NEW_VALUE)), true);
            return scope.after(after);
        }

        @Override
        public Bindings visit(Action.Sequence sequence) {
            comment("");
            return scope.after(add(scope, chain, sequence.steps()));
        }

        @Override
        public Bindings visit(Action.If branch) {
            return then(choice(
                    values.write(branch.condition()),
                    block(scope, branch.then(), run),
                    block(scope, branch.otherwise(), run)));
        }

        @Override
        public Bindings visit(Action.Cases cases) {
            List<Tla.Arm> arms = new ArrayList<>();
            for (Action.Case each : cases.cases()) {
                Tla body =
                        block(scope, each.body(), run).commented(comments(each.label(), "", each.remarks()), List.of());
                arms.add(new Tla.Arm(values.write(each.guard()), body));
            }
            return then(choice(arms, cases.otherwise() == null ? run : block(scope, cases.otherwise(), run)));
        }

        @Override
        public Bindings visit(Action.For loop) {
            Tla round = newRun();
            Bindings inside = scope.declaring(loop.element().name());
            Tla body = block(inside, loop.body(), round);
            if (!Expressions.isTrue(loop.filter())) {
                body = choice(at(inside, round).write(loop.filter()), body, round);
            }
            Tla lambda = Tla.binder(
                    "LAMBDA", List.of(round, inside.local(loop.element().name())), body);
            return then(call("Fp_For", run, values.write(loop.source()), lambda));
        }

        @Override
        public Bindings visit(Action.Send send) {
            return then(call(
                    "Fp_Send", run, string(send.port()), values.orNone(send.peer()), values.write(send.message())));
        }

        @Override
        public Bindings visit(Action.Signal signal) {
            Tla key = values.orNone(signal.key());
            Tla arguments = Tla.tuple(values.write(signal.arguments()));
            return then(call("Fp_Signal", run, string(signal.signal()), string(signal.machine()), key, arguments));
        }

        @Override
        public Bindings visit(Action.Notify notify) {
            List<Parameter> parameters = scope.ownNode().output(notify.output()).parameters();
            List<Tla> fields = IntStream.range(0, parameters.size())
                    .mapToObj(i -> Tla.field(
                            parameters.get(i).name(),
                            values.write(notify.arguments().get(i))))
                    .toList();
            return then(call("Fp_Notify", run, string(notify.output()), Tla.record(fields)));
        }

        @Override
        public Bindings visit(Action.Enter enter) {
            return then(update(scope.ownMachine().name(), Machine.STATE, string(enter.state())));
        }

        @Override
        public Bindings visit(Action.StartTimer start) {
            Machine machine = scope.ownMachine();
            Tla millis = values.write(machine.timer(start.timer()).millis());
            return then(
                    call(TlaNames.operator(machine.name(), "Start"), run, scope.key(), string(start.timer()), millis));
        }

        @Override
        public Bindings visit(Action.StopTimer stop) {
            return then(
                    call(TlaNames.operator(scope.ownMachine().name(), "Stop"), run, scope.key(), string(stop.timer())));
        }

        @Override
        public Bindings visit(Action.Create create) {
            return then(call(TlaNames.operator(create.machine(), "Create"), run, values.write(create.key())));
        }

        @Override
        public Bindings visit(Action.End end) {
            return then(Tla.of("[$ EXCEPT !.ending = TRUE]", run));
        }

        @Override
        public Bindings visit(Action.Call procedure) {
            Bindings callee = Bindings.of(scope.spec(), scope.ownNode(), procedure.owner());
            return then(call(
                    TlaNames.procedure(procedure.owner(), procedure.procedure()),
                    callee.arguments(run, values.write(procedure.arguments()))));
        }

        @Override
        public Bindings visit(Action.Done done) {
            return then(call("Fp_Done", run));
        }

        @Override
        public Bindings visit(Action.Refuse refuse) {
            return then(call("Fp_Refuse", run, string(refuse.reason())));
        }

        @Override
        public Bindings visit(Action.Skip skip) {
            comment("Nothing to do: " + skip.reason());
            return scope;
        }

        @Override
        public Bindings visit(Action.Stay stay) {
            comment("Stays in its state.");
            return scope;
        }

        private void comment(String note) {
            chain.comment(comments(step.label(), note, step.remarks()));
        }

        private Bindings then(Tla next) {
            comment("");
            chain.then(next, effects.mayHalt(step));
            return scope;
        }

        /** An assignment that refuses a collection which is too large. */
        private Tla limited(Action.Assign assign, Tla name) {
            Variable variable = effects.variable(assign);
            Tla tooLarge = Tla.infix(
                    Operations.size(variable.type().required(), name), Form.GREATER, Tla.integer(variable.limit()));
            if (variable.type() instanceof Type.Maybe) {
                tooLarge = Tla.of("$ # None /\\ $", name, tooLarge);
            }
            String reason = variable.name() + " would hold more than " + variable.limit() + " elements";
            return choice(
                    tooLarge, call("Fp_Refuse", run, string(reason)), update(assign.machine(), variable.name(), name));
        }

        private Tla update(@Nullable String machine, String variable, Tla value) {
            Tla path = scope.data(Tla.OLD.dot("node"), machine).member(variable);
            return Tla.except(run, List.of(new Tla.Arm(path, value)));
        }
    }

    private static Expressions at(Bindings scope, Tla run) {
        return new Expressions(scope.reading(run.dot("node")));
    }
}
