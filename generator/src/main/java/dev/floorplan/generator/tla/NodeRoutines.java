package dev.floorplan.generator.tla;

import static dev.floorplan.generator.tla.TlaText.call;

import dev.floorplan.ir.Block;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Handler;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Routine;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Walk;
import java.util.List;
import java.util.function.UnaryOperator;

/** Writes a node's functions, procedures and handler bodies, each after those that it calls. */
final class NodeRoutines {
    private final Spec spec;
    private final Node node;
    private final Effects effects;
    private final Definitions out;

    NodeRoutines(Spec spec, Node node, Definitions out) {
        this.spec = spec;
        this.node = node;
        this.effects = new Effects(node);
        this.out = out;
    }

    void function(Routine.Function function) {
        String name = TlaNames.function(function.owner(), function.name());
        if (function.owner() != null && out.isNew(name)) {
            defineFunctionsIn(function.body());
            Bindings scope = Bindings.of(spec, node, function.owner());
            out.add(
                    out.about(function.origin()),
                    call(name, scope.arguments("node", Bindings.locals(function.parameters()))),
                    new Expressions(scope).write(function.body()));
        }
    }

    /** Defines the operator {@code body}, and {@code guard} unless the handler has none. */
    void handler(Handler handler, String guard, String body) {
        defineFunctionsIn(handler.guard());
        defineRoutinesIn(handler.body());
        Bindings scope = Bindings.of(spec, node, handler.machine());
        List<String> parameters = Bindings.locals(handler.parameters());
        if (!Expressions.isTrue(handler.guard())) {
            out.add(
                    out.about(handler.origin()),
                    call(guard, scope.arguments("node", parameters)),
                    new Expressions(scope).write(handler.guard()));
        }
        UnaryOperator<String> finish = effects.mayEnd(handler.body())
                ? run -> call(TlaNames.operator(scope.ownMachine().name(), "Finish"), run, scope.key())
                : UnaryOperator.identity();
        out.add(
                out.about(handler.origin()),
                call(body, scope.arguments(Steps.ENTRY, parameters)),
                new Steps(scope, effects).routine(handler.body(), handler.origin(), finish));
    }

    private void procedure(Routine.Procedure procedure) {
        String name = TlaNames.procedure(procedure.owner(), procedure.name());
        if (out.isNew(name)) {
            defineRoutinesIn(procedure.body());
            Bindings scope = Bindings.of(spec, node, procedure.owner());
            out.add(
                    out.about(procedure.origin()),
                    call(name, scope.arguments(Steps.ENTRY, Bindings.locals(procedure.parameters()))),
                    new Steps(scope, effects).routine(procedure.body(), procedure.origin(), UnaryOperator.identity()));
        }
    }

    private void defineRoutinesIn(Block block) {
        Walk.steps(block).forEach(step -> effects.of(step.action()).callee().ifPresent(this::procedure));
    }

    private void defineFunctionsIn(Expr expr) {
        // The types module has every constant.
        new References(spec, constant -> {}, this::function).in(expr);
    }
}
