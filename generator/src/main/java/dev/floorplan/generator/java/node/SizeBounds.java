package dev.floorplan.generator.java.node;

import dev.floorplan.ir.Action;
import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Upper bounds on the sizes of collections, so that limits are checked only where they can be passed. */
record SizeBounds(Spec spec, Node node) {
    /** More than any limit, and small enough that the product of two bounds fits a long. */
    static final long UNBOUNDED = 1L << 31;

    static long capped(long bound) {
        return Math.min(bound, UNBOUNDED);
    }

    Variable variable(@Nullable String machine, String name) {
        return machine == null ? node.variable(name) : node.machine(machine).variable(name);
    }

    boolean mayPassLimit(Action.Assign assign) {
        Variable variable = variable(assign.machine(), assign.variable());
        return variable.limit() > 0 && Math.min(of(assign.value()), ofType(variable.type())) > variable.limit();
    }

    long of(Expr collection) {
        return Math.min(ofShape(collection), ofType(collection.type()));
    }

    private long ofShape(Expr collection) {
        if (collection instanceof Expr.Elements elements) {
            return elements.elements().size();
        } else if (collection instanceof Expr.None) {
            return 0;
        } else if (collection instanceof Expr.VariableRef reference) {
            int limit = variable(reference.machine(), reference.name()).limit();
            return limit > 0 ? limit : UNBOUNDED;
        } else if (collection instanceof Expr.Instances instances) {
            return node.machine(instances.machine()).instanceLimit();
        } else if (collection instanceof Expr.Query query && query.kind() == Expr.Query.Kind.SELECT) {
            return of(query.source());
        } else if (collection instanceof Expr.Conditional conditional) {
            return Math.max(of(conditional.whenTrue()), of(conditional.whenFalse()));
        }
        return collection instanceof Expr.Apply apply ? ofOperation(apply) : UNBOUNDED;
    }

    private long ofOperation(Expr.Apply apply) {
        List<Expr> operands = apply.operands();
        return switch (apply.operator()) {
            case TAKE, DROP, DROP_LAST, DIFFERENCE, REMOVE, SORTED -> of(operands.get(0));
            case CONCAT, UNION -> capped(of(operands.get(0)) + of(operands.get(1)));
            case PUT -> capped(of(operands.get(0)) + 1);
            default -> UNBOUNDED;
        };
    }

    private long ofType(Type type) {
        if (type.required() instanceof Type.SetOf set) {
            return distinctValues(set.element());
        }
        return type.required() instanceof Type.MapOf map ? distinctValues(map.key()) : UNBOUNDED;
    }

    private long distinctValues(Type type) {
        if (type instanceof Type.Int range) {
            return capped(range.max() - range.min() + 1);
        } else if (type instanceof Type.EnumRef reference) {
            EnumType enumType = spec.enumType(reference.name());
            return enumType.kind() == EnumType.Kind.OPEN
                    ? capped(1L << enumType.bits())
                    : enumType.literals().size();
        }
        return UNBOUNDED;
    }
}
