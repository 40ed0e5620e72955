package dev.floorplan.dsl.lower.data;

import dev.floorplan.dsl.lower.base.Memo;
import dev.floorplan.dsl.lower.base.Reporter;
import dev.floorplan.dsl.lower.base.Symbols;
import dev.floorplan.dsl.lower.scope.Scopes;
import dev.floorplan.dsl.syntax.Expression;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Type;

/** The parts of a lowering that resolve names, types and fixed values. */
public interface DataContext {
    Reporter reporter();

    Symbols symbols();

    Scopes scopes();

    Memo memo();

    Types types();

    Enums enums();

    Records records();

    Values values();

    /** The one call up to the expressions: a default or an initial value, which sees the spec's names alone. */
    Expr lowerOutsideNodes(Expression syntax, Type hint);
}
