package dev.floorplan.generator.tla;

import dev.floorplan.ir.Constant;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Routine;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Walk;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reports the definitions that an expression needs before it. */
final class References implements Expr.Visitor<@Nullable Void> {
    private final Spec spec;
    private final Consumer<Constant> constants;
    private final Consumer<Routine.Function> functions;

    References(Spec spec, Consumer<Constant> constants, Consumer<Routine.Function> functions) {
        this.spec = spec;
        this.constants = constants;
        this.functions = functions;
    }

    void in(Expr expr) {
        Walk.subexpressions(expr).forEach(part -> part.accept(this));
    }

    @Override
    public @Nullable Void visit(Expr.BoolLiteral expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.IntLiteral expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.TextLiteral expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.EnumLiteral expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.None expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.Elements expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.ConstantRef expr) {
        constants.accept(spec.constant(expr.name()));
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.Local expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.OptionRef expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.VariableRef expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.OwnKey expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.InstanceVariable expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.Instances expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.HasInstance expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.Running expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.Member expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.Construct expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.With expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.Some expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.Unwrap expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.Widen expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.Conditional expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.Call expr) {
        functions.accept(spec.function(expr));
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.Apply expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.Query expr) {
        return null;
    }
}
