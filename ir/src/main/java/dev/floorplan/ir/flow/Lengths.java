package dev.floorplan.ir.flow;

import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Routine;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Variable;
import dev.floorplan.ir.Walk;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Upper bounds on the sizes of collections. The {@code max} of a list in a layout gives none: it holds on the wire, and a
 * record that a host or a step builds may be past it.
 */
public final class Lengths {
    /** More than any limit, and small enough that the product of two bounds fits a long. */
    public static final long UNBOUNDED = 1L << 31;

    /** Functions that call each other with ever new bounds could make the search exponential. */
    private static final int MOST_INVOCATIONS = 10_000;

    private final Declared declared;
    private final Map<Invocation, Long> results = new HashMap<>();

    /** A function, with the bounds of its parameters. */
    private record Invocation(@Nullable String owner, String function, Map<String, Long> parameters) {}

    /** What the names in an expression stand for. The front end answers this before there is a whole spec. */
    public interface Declared {
        Variable variable(@Nullable String machine, String name);

        int instanceLimit(String machine);

        Expr constant(String name);

        Routine.Function function(Expr.Call call);

        EnumType enumType(String name);
    }

    public Lengths(Declared declared) {
        this.declared = declared;
    }

    public static long capped(long bound) {
        return Math.min(bound, UNBOUNDED);
    }

    public long of(Expr collection) {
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
            public Long visit(Expr.ConstantRef constant) {
                return of(declared.constant(constant.name()));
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
            public Long visit(Expr.VariableRef read) {
                return ofVariable(read.machine(), read.name(), read.type());
            }

            @Override
            public Long visit(Expr.OwnKey collection) {
                return UNBOUNDED;
            }

            @Override
            public Long visit(Expr.InstanceVariable read) {
                return ofVariable(read.machine(), read.name(), read.type());
            }

            @Override
            public Long visit(Expr.Instances instances) {
                return (long) declared.instanceLimit(instances.machine());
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
            public Long visit(Expr.Some some) {
                return of(some.value(), locals);
            }

            @Override
            public Long visit(Expr.Unwrap unwrap) {
                return of(unwrap.value(), locals);
            }

            @Override
            public Long visit(Expr.Widen collection) {
                return UNBOUNDED;
            }

            @Override
            public Long visit(Expr.Conditional choice) {
                return Math.max(of(choice.whenTrue(), locals), of(choice.whenFalse(), locals));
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
                    case ANY, COUNT, FIND, POSITION, SUM -> UNBOUNDED;
                };
            }
        });
    }

    private long ofVariable(@Nullable String machine, String name, Type type) {
        if (!Walk.isCollection(type.required())) {
            return UNBOUNDED;
        }
        Variable variable = declared.variable(machine, name);
        // An initial value that is a named constant is not held to the limit.
        return variable.limit() > 0 ? Math.max(variable.limit(), of(variable.initial())) : UNBOUNDED;
    }

    private long ofCall(Expr.Call call, Map<String, Long> locals) {
        Routine.Function function = declared.function(call);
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
            case TAKE ->
                Math.min(
                        of(operands.get(0), locals), ((Type.Int) operands.get(1).type()).max());
            case OR_ELSE -> Math.max(of(operands.get(0), locals), of(operands.get(1), locals));
            case DROP, DROP_LAST, DIFFERENCE, REMOVE, SORTED -> of(operands.get(0), locals);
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
                    CONTAINS,
                    SIZE,
                    OCTETS,
                    FIRST,
                    LAST,
                    GET -> UNBOUNDED;
        };
    }

    public long ofType(Type type) {
        if (type.required() instanceof Type.SetOf set) {
            return distinctValues(set.element());
        }
        return type.required() instanceof Type.MapOf map ? distinctValues(map.key()) : UNBOUNDED;
    }

    private long distinctValues(Type type) {
        if (type instanceof Type.Int range) {
            return capped(range.max() - range.min() + 1);
        } else if (type instanceof Type.EnumRef reference) {
            return distinctValues(declared.enumType(reference.name()).codes());
        }
        return UNBOUNDED;
    }
}
