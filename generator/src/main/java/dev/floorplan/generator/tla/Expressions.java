package dev.floorplan.generator.tla;

import static dev.floorplan.generator.tla.TlaText.call;

import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Walk;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes expressions. None uses an aligned list, so a result may be indented freely. */
final class Expressions {
    private final Bindings scope;

    Expressions(Bindings scope) {
        this.scope = scope;
    }

    static boolean isTrue(Expr expr) {
        return expr instanceof Expr.BoolLiteral literal && literal.value();
    }

    /** The expression where nothing binds to either side of it. */
    String write(Expr expr) {
        String text = operand(expr);
        return enclosed(text) ? text.substring(1, text.length() - 1) : text;
    }

    List<String> write(List<Expr> exprs) {
        return exprs.stream().map(this::write).toList();
    }

    String orNone(@Nullable Expr expr) {
        return expr == null ? TlaText.NONE : write(expr);
    }

    /** The expression, in brackets unless it is safe beside any operator. */
    String operand(Expr expr) {
        if (expr instanceof Expr.BoolLiteral literal) {
            return literal.value() ? "TRUE" : "FALSE";
        } else if (expr instanceof Expr.IntLiteral literal) {
            return TlaText.integer(literal.value());
        } else if (expr instanceof Expr.TextLiteral literal) {
            return TlaText.string(literal.value());
        } else if (expr instanceof Expr.EnumLiteral literal) {
            String name = TlaText.string(literal.literal());
            return literal.type().required() instanceof Type.FlagsRef ? "{" + name + "}" : name;
        } else if (expr instanceof Expr.None) {
            return TlaText.NONE;
        } else if (expr instanceof Expr.Elements elements) {
            return elements(elements);
        } else if (expr instanceof Expr.ConstantRef constant) {
            return "Const_" + constant.name();
        } else if (expr instanceof Expr.Local local) {
            return TlaNames.local(local.name());
        } else if (expr instanceof Expr.Member member) {
            return operand(member.target()) + "." + TlaNames.member(member.name());
        } else if (expr instanceof Expr.Construct construct) {
            return Values.record(
                    scope.spec().recordType(construct.type().name()),
                    construct.members().stream()
                            .map(member -> write(member.value()))
                            .toList());
        } else if (expr instanceof Expr.With with) {
            return with(with);
        } else if (expr instanceof Expr.Some || expr instanceof Expr.Unwrap || expr instanceof Expr.Widen) {
            return operand(Walk.children(expr).get(0));
        } else if (expr instanceof Expr.Conditional choice) {
            return "(IF " + write(choice.condition()) + " THEN " + write(choice.whenTrue()) + " ELSE "
                    + write(choice.whenFalse()) + ")";
        } else if (expr instanceof Expr.Call function) {
            return function(function);
        } else if (expr instanceof Expr.Apply apply) {
            return Operations.write(
                    apply, apply.operands().stream().map(this::operand).toList());
        } else if (expr instanceof Expr.Query query) {
            return query(query);
        }
        return nodeData(expr);
    }

    private String nodeData(Expr expr) {
        if (expr instanceof Expr.OptionRef option) {
            return "config." + TlaNames.member(option.name());
        } else if (expr instanceof Expr.VariableRef variable) {
            return scope.state() + scope.path(variable.machine()) + "." + TlaNames.member(variable.name());
        } else if (expr instanceof Expr.OwnKey) {
            return "key";
        } else if (expr instanceof Expr.InstanceVariable variable) {
            String instances = instances(variable.machine());
            String key = operand(variable.key());
            return "(IF " + key + " \\in DOMAIN " + instances + " THEN " + instances + "[" + key + "]."
                    + TlaNames.member(variable.name()) + " ELSE None)";
        } else if (expr instanceof Expr.Instances keys) {
            return "Fp_Ascending(DOMAIN " + instances(keys.machine()) + ")";
        } else if (expr instanceof Expr.HasInstance has) {
            return "(" + operand(has.key()) + " \\in DOMAIN " + instances(has.machine()) + ")";
        }
        Expr.Running running = (Expr.Running) expr;
        return "(" + TlaText.string(running.timer()) + " \\in " + scope.state() + scope.path(running.machine())
                + ".timers)";
    }

    private String instances(String machine) {
        return scope.state() + "." + TlaNames.member(machine);
    }

    private String elements(Expr.Elements elements) {
        Type type = elements.type().required();
        List<String> values = write(elements.elements());
        if (type instanceof Type.FlagsRef && !values.isEmpty()) {
            return values.size() == 1
                    ? operand(elements.elements().get(0))
                    : elements.elements().stream().map(this::operand).collect(Collectors.joining(" \\cup ", "(", ")"));
        }
        return type instanceof Type.SetOf || type instanceof Type.FlagsRef
                ? TlaText.set(values)
                : TlaText.tuple(values);
    }

    private String with(Expr.With with) {
        if (with.changes().isEmpty()) {
            return operand(with.target());
        }
        return with.changes().stream()
                .map(change -> "!." + TlaNames.member(change.name()) + " = " + operand(change.value()))
                .collect(Collectors.joining(", ", "[" + operand(with.target()) + " EXCEPT ", "]"));
    }

    private String function(Expr.Call function) {
        List<String> arguments = write(function.arguments());
        if (function.owner() != null) {
            arguments =
                    Bindings.of(scope.spec(), scope.ownNode(), function.owner()).arguments(scope.state(), arguments);
        }
        return call(TlaNames.function(function.owner(), function.function()), arguments);
    }

    private String query(Expr.Query query) {
        String lambda = "LAMBDA " + TlaNames.local(query.element().name()) + " : ";
        String source = write(query.source());
        String test = lambda + write(query.filter());
        String result = lambda + write(query.result());
        return switch (query.kind()) {
            case ANY -> call("Fp_Any", source, test);
            case COUNT -> call("Fp_Count", source, test);
            case POSITION -> call("Fp_Position", source, test);
            case FIND -> call("Fp_Find", source, test, result);
            case SELECT -> {
                String matches = isTrue(query.filter()) ? operand(query.source()) : call("SelectSeq", source, test);
                boolean same = query.result() instanceof Expr.Local local
                        && local.name().equals(query.element().name());
                yield same ? matches : call("Fp_Map", matches, result);
            }
        };
    }

    /** Whether the first bracket closes at the very end. Strings hold no quotes, so they are easy to pass over. */
    private static boolean enclosed(String text) {
        int depth = 0;
        boolean inString = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            inString ^= c == '"';
            if (!inString && (c == '(' || c == ')')) {
                depth += c == '(' ? 1 : -1;
            }
            if (depth == 0) {
                return i > 0 && i == text.length() - 1;
            }
        }
        return false;
    }
}
