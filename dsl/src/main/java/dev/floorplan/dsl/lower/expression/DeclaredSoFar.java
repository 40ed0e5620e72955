package dev.floorplan.dsl.lower.expression;

import static java.util.Objects.requireNonNull;

import dev.floorplan.dsl.lower.scope.Scope;
import dev.floorplan.dsl.syntax.MachineDecl;
import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Routine;
import dev.floorplan.ir.Variable;
import dev.floorplan.ir.flow.Lengths;
import org.jspecify.annotations.Nullable;

/** What the names of an expression stand for, once it has been lowered in this scope. */
record DeclaredSoFar(ExpressionContext context, Scope scope) implements Lengths.Declared {
    @Override
    public Variable variable(@Nullable String machine, String name) {
        return context.values().variable(value(machine == null ? scope.node() : machine(machine), name));
    }

    @Override
    public int instanceLimit(String machine) {
        return context.values()
                .instanceLimit((MachineDecl) machine(machine).declaration().syntax());
    }

    @Override
    public Expr constant(String name) {
        Scope.Entry entry = value(context.scopes().spec(), name);
        return context.values().constant(entry, entry.location()).value();
    }

    @Override
    public Routine.Function function(Expr.Call call) {
        return context.function(call);
    }

    @Override
    public EnumType enumType(String name) {
        return context.enums().get(name);
    }

    private Scope machine(String name) {
        return requireNonNull(context.scopes().machine(name, scope));
    }

    private static Scope.Entry value(Scope owner, String name) {
        return requireNonNull(owner.own(Scope.Space.VALUE, name));
    }
}
