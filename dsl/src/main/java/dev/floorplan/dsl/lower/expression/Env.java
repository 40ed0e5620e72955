package dev.floorplan.dsl.lower.expression;

import dev.floorplan.dsl.lower.base.Logic;
import dev.floorplan.dsl.lower.base.Reporter;
import dev.floorplan.dsl.lower.base.Symbol;
import dev.floorplan.dsl.lower.scope.Scope;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Location;
import dev.floorplan.ir.Operator;
import dev.floorplan.ir.Origin;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Walk;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What an expression can see.
 *
 * @param facts conditions known to hold: that an optional is present, or that an instance exists
 * @param expanded whether this is one of several copies, for one message type each
 */
public record Env(Scope scope, Map<String, Env.Local> locals, Set<Expr> facts, boolean expanded) {
    /** A null type marks a local whose value had an error. {@code written} is its type in the source, which may be wider. */
    record Local(@Nullable Type type, @Nullable Type written, Location declaration) {}

    public static Env of(Scope scope, boolean expanded) {
        return new Env(scope, Map.of(), Set.of(), expanded);
    }

    public Env bind(ExpressionContext context, String name, @Nullable Type type, Location declaration) {
        return bind(context, name, type, type, declaration);
    }

    public Env bind(
            ExpressionContext context, String name, @Nullable Type type, @Nullable Type written, Location declaration) {
        Local other = locals.get(name);
        if (other != null) {
            context.reporter()
                    .duplicate(declaration, Reporter.quote(name) + " already names a value here", other.declaration());
        }
        context.symbols()
                .declare(
                        name,
                        Symbol.Kind.LOCAL,
                        null,
                        type == null ? "" : type.describe(),
                        new Origin(null, declaration, ""));
        Map<String, Local> more = new HashMap<>(locals);
        more.put(name, new Local(type, written, declaration));
        return new Env(scope, more, facts, expanded);
    }

    public Env assuming(Expr condition, boolean holds) {
        Set<Expr> more = new HashSet<>(facts);
        collect(condition, holds, more);
        return withFacts(more);
    }

    /** This environment after branches that ended in the others: it knows what all of them know of its own locals. */
    public Env after(List<Env> branches) {
        Set<Expr> common = new HashSet<>(branches.isEmpty() ? facts : branches.get(0).facts);
        branches.forEach(branch -> common.retainAll(branch.facts));
        common.removeIf(fact -> !facts.contains(fact)
                && reads(fact, part -> part instanceof Expr.Local local && !locals.containsKey(local.name())));
        return withFacts(common);
    }

    /** Forgets what may no longer hold once a variable is set. */
    public Env afterWriting(String variable) {
        return forgetting(part -> (part instanceof Expr.VariableRef read
                        && read.name().equals(variable))
                || (part instanceof Expr.InstanceVariable other && other.name().equals(variable))
                || readsThroughCall(part));
    }

    /** The same for a step that starts or stops a timer or creates an instance. */
    public Env afterBookkeeping() {
        return forgetting(
                part -> part instanceof Expr.Running || part instanceof Expr.Instances || readsThroughCall(part));
    }

    public Env afterAnyWrite() {
        return afterBookkeeping()
                .forgetting(part -> part instanceof Expr.VariableRef || part instanceof Expr.InstanceVariable);
    }

    /** The value itself in place of an optional that is known to be present. */
    Expr narrow(Expr value) {
        boolean present = value.type() instanceof Type.Maybe && facts.contains(Logic.present(value));
        return present ? new Expr.Unwrap(value, value.type().required()) : value;
    }

    private static boolean readsThroughCall(Expr part) {
        return part instanceof Expr.Call call && call.owner() != null;
    }

    private Env forgetting(Predicate<Expr> stale) {
        return withFacts(facts.stream()
                .filter(fact -> !reads(fact, stale) && !isNestedInstanceTest(fact))
                .collect(Collectors.toSet()));
    }

    /** An instance never vanishes within a handler, but one may appear, which changes a fact that tests for it. */
    private static boolean isNestedInstanceTest(Expr fact) {
        return Walk.children(fact).stream().anyMatch(child -> reads(child, Expr.HasInstance.class::isInstance));
    }

    private static boolean reads(Expr fact, Predicate<Expr> part) {
        return Walk.subexpressions(fact).anyMatch(part);
    }

    private Env withFacts(Set<Expr> known) {
        return new Env(scope, locals, known, expanded);
    }

    private static void collect(Expr condition, boolean holds, Set<Expr> facts) {
        if (condition instanceof Expr.HasInstance && holds) {
            facts.add(condition);
        }
        if (!(condition instanceof Expr.Apply apply)) {
            return;
        }
        Operator operator = apply.operator();
        Expr first = apply.operands().get(0);
        if (operator == Operator.NOT) {
            collect(first, !holds, facts);
        } else if (operator == (holds ? Operator.AND : Operator.OR)) {
            apply.operands().forEach(operand -> collect(operand, holds, facts));
        } else if (operator == Operator.IS_PRESENT && holds) {
            present(first, facts);
        } else if (operator == (holds ? Operator.EQUAL : Operator.NOT_EQUAL)
                && apply.operands().stream().anyMatch(Expr.Some.class::isInstance)) {
            apply.operands().forEach(operand -> present(operand, facts));
        } else if (operator == Operator.CONTAINS && holds && first.type() instanceof Type.MapOf map) {
            present(new Expr.Apply(Operator.GET, apply.operands(), new Type.Maybe(map.value())), facts);
        }
    }

    private static void present(Expr optional, Set<Expr> facts) {
        facts.add(Logic.present(optional));
        if (optional instanceof Expr.Conditional access && access.whenFalse() instanceof Expr.None) {
            collect(access.condition(), true, facts);
            present(access.whenTrue(), facts);
        }
    }
}
