package dev.floorplan.generator.java.node;

import dev.floorplan.ir.Action;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Routine;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Upper bounds on the sizes of collections, so that limits are checked only where they can be passed. */
final class SizeBounds {
    /** More than any limit, and small enough that the product of two bounds fits a long. */
    static final long UNBOUNDED = 1L << 31;

    /** Functions that call each other with ever new bounds could make the search exponential. */
    private static final int MOST_INVOCATIONS = 10_000;

    private final Spec spec;
    private final Node node;
    private final Map<Invocation, Long> results = new HashMap<>();

    /** A function, with the bounds of its parameters. */
    private record Invocation(@Nullable String owner, String function, Map<String, Long> parameters) {}

    SizeBounds(Spec spec, Node node) {
        this.spec = spec;
        this.node = node;
    }

    Node node() {
        return node;
    }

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
        return of(collection, Map.of());
    }

    private long of(Expr collection, Map<String, Long> locals) {
        return Math.min(ofShape(collection, locals), ofType(collection.type()));
    }

    private long ofShape(Expr collection, Map<String, Long> locals) {
        return collection.accept(new Expr.Visitor<Long>() {
            @Override
            public Long visit(Expr.BoolLiteral collection) {
                return UNBOUNDED;
            }

            @Override
            public Long visit(Expr.IntLiteral collection) {
                return UNBOUNDED;
            }

            @Override
            public Long visit(Expr.TextLiteral collection) {
                return UNBOUNDED;
            }

            @Override
            public Long visit(Expr.EnumLiteral collection) {
                return UNBOUNDED;
            }

            @Override
            public Long visit(Expr.None collection) {
                return 0L;
            }

            @Override
            public Long visit(Expr.Elements elements) {
                return (long) elements.elements().size();
            }

            @Override
            public Long visit(Expr.ConstantRef collection) {
                return UNBOUNDED;
            }

            @Override
            public Long visit(Expr.Local local) {
                return locals.getOrDefault(local.name(), UNBOUNDED);
            }

            @Override
            public Long visit(Expr.OptionRef collection) {
                return UNBOUNDED;
            }

            @Override
            public Long visit(Expr.VariableRef reference) {
                int limit = variable(reference.machine(), reference.name()).limit();
                return limit > 0 ? limit : UNBOUNDED;
            }

            @Override
            public Long visit(Expr.OwnKey collection) {
                return UNBOUNDED;
            }

            @Override
            public Long visit(Expr.InstanceVariable collection) {
                return UNBOUNDED;
            }

            @Override
            public Long visit(Expr.Instances instances) {
                return (long) node.machine(instances.machine()).instanceLimit();
            }

            @Override
            public Long visit(Expr.HasInstance collection) {
                return UNBOUNDED;
            }

            @Override
            public Long visit(Expr.Running collection) {
                return UNBOUNDED;
            }

            @Override
            public Long visit(Expr.Member collection) {
                return UNBOUNDED;
            }

            @Override
            public Long visit(Expr.Construct collection) {
                return UNBOUNDED;
            }

            @Override
            public Long visit(Expr.With collection) {
                return UNBOUNDED;
            }

            @Override
            public Long visit(Expr.Some collection) {
                return UNBOUNDED;
            }

            @Override
            public Long visit(Expr.Unwrap collection) {
                return UNBOUNDED;
            }

            @Override
            public Long visit(Expr.Widen collection) {
                return UNBOUNDED;
            }

            @Override
            public Long visit(Expr.Conditional conditional) {
                return Math.max(of(conditional.whenTrue(), locals), of(conditional.whenFalse(), locals));
            }

            @Override
            public Long visit(Expr.Call call) {
                return ofCall(call, locals);
            }

            @Override
            public Long visit(Expr.Apply apply) {
                return ofOperation(apply, locals);
            }

            @Override
            public Long visit(Expr.Query query) {
                return switch (query.kind()) {
                    case SELECT -> of(query.source(), locals);
                    case ANY, COUNT, FIND, POSITION -> UNBOUNDED;
                };
            }
        });
    }

    private long ofCall(Expr.Call call, Map<String, Long> locals) {
        Routine.Function function = spec.function(call);
        Map<String, Long> parameters = new HashMap<>();
        for (int i = 0; i < call.arguments().size(); i++) {
            parameters.put(
                    function.parameters().get(i).name(), of(call.arguments().get(i), locals));
        }
        Invocation invocation = new Invocation(call.owner(), call.function(), parameters);
        Long bound = results.get(invocation);
        if (bound == null) {
            bound = results.size() < MOST_INVOCATIONS ? of(function.body(), parameters) : UNBOUNDED;
            results.put(invocation, bound);
        }
        return bound;
    }

    private long ofOperation(Expr.Apply apply, Map<String, Long> locals) {
        List<Expr> operands = apply.operands();
        return switch (apply.operator()) {
            case TAKE, DROP, DROP_LAST, DIFFERENCE, REMOVE, SORTED -> of(operands.get(0), locals);
            case CONCAT, UNION -> capped(of(operands.get(0), locals) + of(operands.get(1), locals));
            case PUT -> capped(of(operands.get(0), locals) + 1);
            case NOT,
                    AND,
                    OR,
                    EQUAL,
                    NOT_EQUAL,
                    LESS,
                    LESS_OR_EQUAL,
                    GREATER,
                    GREATER_OR_EQUAL,
                    ADD,
                    SUBTRACT,
                    MULTIPLY,
                    DIVIDE,
                    REMAINDER,
                    MIN,
                    MAX,
                    WRAP,
                    CLAMP,
                    IS_PRESENT,
                    OR_ELSE,
                    CONTAINS,
                    SIZE,
                    OCTETS,
                    FIRST,
                    LAST,
                    GET -> UNBOUNDED;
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
            return distinctValues(spec.enumType(reference.name()).codes());
        }
        return UNBOUNDED;
    }
}
