package dev.floorplan.generator.tla;

import dev.floorplan.ir.Constant;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.ExprParts;
import dev.floorplan.ir.Routine;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Walk;
import java.util.function.Consumer;

/** Reports the definitions that an expression needs before it. */
final class References {
    private final Spec spec;
    private final Consumer<Constant> constants;
    private final Consumer<Routine.Function> functions;

    References(Spec spec, Consumer<Constant> constants, Consumer<Routine.Function> functions) {
        this.spec = spec;
        this.constants = constants;
        this.functions = functions;
    }

    void in(Expr expr) {
        Walk.subexpressions(expr).map(this::report).forEach(Runnable::run);
    }

    private Runnable report(Expr part) {
        ExprParts parts = ExprParts.of(part);
        return switch (parts.source()) {
            case CONSTANT -> () -> constants.accept(spec.constant(parts.name()));
            case FUNCTION, OWNED_FUNCTION -> () -> functions.accept(spec.function((Expr.Call) part));
            case LITERAL, COMPUTED, LOCAL, OPTION, KEY, VARIABLE, INSTANCES, INSTANCE, TIMER -> () -> {};
        };
    }
}
