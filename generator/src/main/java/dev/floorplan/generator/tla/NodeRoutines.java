package dev.floorplan.generator.tla;

import static dev.floorplan.generator.tla.Tla.call;

import dev.floorplan.ir.Block;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Handler;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Routine;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Walk;
import java.util.List;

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
            Bindings scope = Bindings.of(spec, node, function.owner()).taking(function.parameters());
            out.add(
                    out.about(function.origin()),
                    call(name, scope.arguments(Bindings.NODE, scope.locals(function.parameters()))),
                    new Expressions(scope).write(function.body()));
        }
    }

    /** Defines the operator {@code body}, and {@code guard} unless the handler has none. */
    void handler(Handler handler, String guard, String body) {
        defineFunctionsIn(handler.guard());
        defineRoutinesIn(handler.body());
        Bindings scope = Bindings.of(spec, node, handler.machine()).taking(handler.parameters());
        List<Tla> parameters = scope.locals(handler.parameters());
        Doc steps = Tla.define(
                call(body, scope.arguments(Steps.ENTRY, parameters)),
                new Steps(effects).routine(scope, handler.body(), handler.origin(), effects.mayEnd(handler.body())));
        if (Expressions.isTrue(handler.guard())) {
            out.add(out.about(handler.origin()), steps);
        } else {
            Tla head = call(guard, scope.arguments(Bindings.NODE, parameters));
            out.add(
                    out.about(handler.origin()),
                    Tla.define(head, new Expressions(scope).write(handler.guard())),
                    steps);
        }
    }

    private void procedure(Routine.Procedure procedure) {
        String name = TlaNames.procedure(procedure.owner(), procedure.name());
        if (out.isNew(name)) {
            defineRoutinesIn(procedure.body());
            Bindings scope = Bindings.of(spec, node, procedure.owner()).taking(procedure.parameters());
            out.add(
                    out.about(procedure.origin()),
                    call(name, scope.arguments(Steps.ENTRY, scope.locals(procedure.parameters()))),
                    new Steps(effects).routine(scope, procedure.body(), procedure.origin(), false));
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
