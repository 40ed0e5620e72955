package dev.floorplan.generator.java.node;

import dev.floorplan.ir.Action;
import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Routine;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Variable;
import dev.floorplan.ir.flow.Lengths;
import org.jspecify.annotations.Nullable;

/** The bounds on the sizes of a node's collections, so that limits are checked only where they can be passed. */
final class SizeBounds implements Lengths.Declared {
    private final Spec spec;
    private final Node node;
    private final Lengths lengths = new Lengths(this);

    SizeBounds(Spec spec, Node node) {
        this.spec = spec;
        this.node = node;
    }

    Node node() {
        return node;
    }

    boolean mayPassLimit(Action.Assign assign) {
        Variable variable = variable(assign.machine(), assign.variable());
        return variable.limit() > 0 && Math.min(of(assign.value()), lengths.ofType(variable.type())) > variable.limit();
    }

    long of(Expr collection) {
        return lengths.of(collection);
    }

    @Override
    public Variable variable(@Nullable String machine, String name) {
        return machine == null ? node.variable(name) : node.machine(machine).variable(name);
    }

    @Override
    public int instanceLimit(String machine) {
        return node.machine(machine).instanceLimit();
    }

    @Override
    public Expr constant(String name) {
        return spec.constant(name).value();
    }

    @Override
    public Routine.Function function(Expr.Call call) {
        return spec.function(call);
    }

    @Override
    public EnumType enumType(String name) {
        return spec.enumType(name);
    }
}
