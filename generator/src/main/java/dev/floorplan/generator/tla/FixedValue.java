package dev.floorplan.generator.tla;

import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Spec;
import java.util.Optional;
import java.util.stream.Stream;

/** The literal that an expression stands for, if that is plain to see. An option counts as its default. */
final class FixedValue implements Expr.Visitor<Optional<Expr>> {
    private final Spec spec;
    private final Node node;

    FixedValue(Spec spec, Node node) {
        this.spec = spec;
        this.node = node;
    }

    @Override
    public Optional<Expr> visit(Expr.BoolLiteral expr) {
        return Optional.of(expr);
    }

    @Override
    public Optional<Expr> visit(Expr.IntLiteral expr) {
        return Optional.of(expr);
    }

    @Override
    public Optional<Expr> visit(Expr.TextLiteral expr) {
        return Optional.of(expr);
    }

    @Override
    public Optional<Expr> visit(Expr.EnumLiteral expr) {
        return Optional.of(expr);
    }

    @Override
    public Optional<Expr> visit(Expr.None expr) {
        return Optional.of(expr);
    }

    @Override
    public Optional<Expr> visit(Expr.Elements expr) {
        return Optional.empty();
    }

    @Override
    public Optional<Expr> visit(Expr.ConstantRef expr) {
        return spec.constant(expr.name()).value().accept(this);
    }

    @Override
    public Optional<Expr> visit(Expr.Local expr) {
        return Optional.empty();
    }

    @Override
    public Optional<Expr> visit(Expr.OptionRef expr) {
        return node.options().stream()
                .filter(option -> option.name().equals(expr.name()))
                .flatMap(option -> Stream.ofNullable(option.defaultValue()))
                .findFirst()
                .flatMap(value -> value.accept(this));
    }

    @Override
    public Optional<Expr> visit(Expr.VariableRef expr) {
        return Optional.empty();
    }

    @Override
    public Optional<Expr> visit(Expr.OwnKey expr) {
        return Optional.empty();
    }

    @Override
    public Optional<Expr> visit(Expr.InstanceVariable expr) {
        return Optional.empty();
    }

    @Override
    public Optional<Expr> visit(Expr.Instances expr) {
        return Optional.empty();
    }

    @Override
    public Optional<Expr> visit(Expr.HasInstance expr) {
        return Optional.empty();
    }

    @Override
    public Optional<Expr> visit(Expr.Running expr) {
        return Optional.empty();
    }

    @Override
    public Optional<Expr> visit(Expr.Member expr) {
        return Optional.empty();
    }

    @Override
    public Optional<Expr> visit(Expr.Construct expr) {
        return Optional.empty();
    }

    @Override
    public Optional<Expr> visit(Expr.With expr) {
        return Optional.empty();
    }

    @Override
    public Optional<Expr> visit(Expr.Some expr) {
        return expr.value().accept(this);
    }

    @Override
    public Optional<Expr> visit(Expr.Unwrap expr) {
        return Optional.empty();
    }

    @Override
    public Optional<Expr> visit(Expr.Widen expr) {
        return expr.value().accept(this);
    }

    @Override
    public Optional<Expr> visit(Expr.Conditional expr) {
        return Optional.empty();
    }

    @Override
    public Optional<Expr> visit(Expr.Call expr) {
        return Optional.empty();
    }

    @Override
    public Optional<Expr> visit(Expr.Apply expr) {
        return Optional.empty();
    }

    @Override
    public Optional<Expr> visit(Expr.Query expr) {
        return Optional.empty();
    }
}
