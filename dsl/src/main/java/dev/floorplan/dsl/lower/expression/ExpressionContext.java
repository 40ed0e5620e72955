package dev.floorplan.dsl.lower.expression;

import dev.floorplan.dsl.lower.data.DataContext;
import dev.floorplan.dsl.lower.scope.Scope.Entry;
import dev.floorplan.dsl.syntax.Argument;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Location;
import dev.floorplan.ir.Routine;
import java.util.List;

/** The parts of a lowering that an expression needs. */
public interface ExpressionContext extends DataContext {
    Expressions expressions();

    /** The one call up to the routines, which lower a function when it is first called. */
    Expr callFunction(Entry function, List<Argument> arguments, Env env, Location use);

    /** The function behind a call that has been lowered. */
    Routine.Function function(Expr.Call call);
}
