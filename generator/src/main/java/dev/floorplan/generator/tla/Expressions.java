package dev.floorplan.generator.tla;

import static dev.floorplan.generator.tla.TlaText.call;

import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Type;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes expressions. None uses an aligned list, so a result may be indented freely. */
final class Expressions implements Expr.Visitor<String> {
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
        return expr.accept(this);
    }

    @Override
    public String visit(Expr.BoolLiteral literal) {
        return literal.value() ? "TRUE" : "FALSE";
    }

    @Override
    public String visit(Expr.IntLiteral literal) {
        return TlaText.integer(literal.value());
    }

    @Override
    public String visit(Expr.TextLiteral literal) {
        return TlaText.string(literal.value());
    }

    @Override
    public String visit(Expr.EnumLiteral literal) {
        String name = TlaText.string(literal.literal());
        return literal.type().required() instanceof Type.FlagsRef ? "{" + name + "}" : name;
    }

    @Override
    public String visit(Expr.None expr) {
        return TlaText.NONE;
    }

    @Override
    public String visit(Expr.Elements elements) {
        List<String> values = write(elements.elements());
        return switch (Container.of(elements.type())) {
            case SEQUENCE, FUNCTION -> TlaText.tuple(values);
            case SET -> TlaText.set(values);
            case FLAGS -> union(elements.elements());
        };
    }

    @Override
    public String visit(Expr.ConstantRef constant) {
        return "Const_" + constant.name();
    }

    @Override
    public String visit(Expr.Local local) {
        return TlaNames.local(local.name());
    }

    @Override
    public String visit(Expr.OptionRef option) {
        return "config." + TlaNames.member(option.name());
    }

    @Override
    public String visit(Expr.VariableRef variable) {
        return scope.state() + scope.path(variable.machine()) + "." + TlaNames.member(variable.name());
    }

    @Override
    public String visit(Expr.OwnKey expr) {
        return "key";
    }

    @Override
    public String visit(Expr.InstanceVariable variable) {
        String instances = instances(variable.machine());
        String key = operand(variable.key());
        return "(IF " + key + " \\in DOMAIN " + instances + " THEN " + instances + "[" + key + "]."
                + TlaNames.member(variable.name()) + " ELSE None)";
    }

    @Override
    public String visit(Expr.Instances keys) {
        return "Fp_Ascending(DOMAIN " + instances(keys.machine()) + ")";
    }

    @Override
    public String visit(Expr.HasInstance has) {
        return "(" + operand(has.key()) + " \\in DOMAIN " + instances(has.machine()) + ")";
    }

    @Override
    public String visit(Expr.Running running) {
        return "(" + TlaText.string(running.timer()) + " \\in " + scope.state() + scope.path(running.machine())
                + ".timers)";
    }

    @Override
    public String visit(Expr.Member member) {
        return operand(member.target()) + "." + TlaNames.member(member.name());
    }

    @Override
    public String visit(Expr.Construct construct) {
        return Values.record(
                scope.spec().recordType(construct.type().name()),
                construct.members().stream()
                        .map(member -> write(member.value()))
                        .toList());
    }

    @Override
    public String visit(Expr.With expr) {
        return with(expr);
    }

    @Override
    public String visit(Expr.Some expr) {
        return operand(expr.value());
    }

    @Override
    public String visit(Expr.Unwrap expr) {
        return operand(expr.value());
    }

    @Override
    public String visit(Expr.Widen expr) {
        return operand(expr.value());
    }

    @Override
    public String visit(Expr.Conditional choice) {
        return "(IF " + write(choice.condition()) + " THEN " + write(choice.whenTrue()) + " ELSE "
                + write(choice.whenFalse()) + ")";
    }

    @Override
    public String visit(Expr.Call expr) {
        return function(expr);
    }

    @Override
    public String visit(Expr.Apply apply) {
        return Operations.write(
                apply, apply.operands().stream().map(this::operand).toList());
    }

    @Override
    public String visit(Expr.Query expr) {
        return query(expr);
    }

    private String instances(String machine) {
        return scope.state() + "." + TlaNames.member(machine);
    }

    private String union(List<Expr> flags) {
        if (flags.isEmpty()) {
            return "{}";
        }
        return flags.size() == 1
                ? operand(flags.get(0))
                : flags.stream().map(this::operand).collect(Collectors.joining(" \\cup ", "(", ")"));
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
            case SUM -> call("Fp_Sum", source, test, result);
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
