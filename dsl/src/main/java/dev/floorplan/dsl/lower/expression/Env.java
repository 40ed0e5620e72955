package dev.floorplan.dsl.lower.expression;

import dev.floorplan.dsl.lower.base.Logic;
import dev.floorplan.dsl.lower.base.Reporter;
import dev.floorplan.dsl.lower.base.Symbol;
import dev.floorplan.dsl.lower.scope.Scope;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.ExprParts;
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
        return forgetting(variable::equals, false);
    }

    /** The same for a step that starts or stops a timer or creates an instance. */
    public Env afterBookkeeping() {
        return forgetting(variable -> false, true);
    }

    public Env afterAnyWrite() {
        return forgetting(variable -> true, true);
    }

    /** The value itself in place of an optional that is known to be present. */
    Expr narrow(Expr value) {
        boolean present = value.type() instanceof Type.Maybe && facts.contains(Logic.present(value));
        return present ? new Expr.Unwrap(value, value.type().required()) : value;
    }

    private Env forgetting(Predicate<String> written, boolean bookkeeping) {
        return withFacts(facts.stream()
                .filter(fact -> !reads(fact, part -> isStale(ExprParts.of(part), written, bookkeeping))
                        && !isNestedInstanceTest(fact))
                .collect(Collectors.toSet()));
    }

    private static boolean isStale(ExprParts part, Predicate<String> written, boolean bookkeeping) {
        return switch (part.source()) {
            case VARIABLE -> written.test(part.name());
            case TIMER, INSTANCES -> bookkeeping;
            case OWNED_FUNCTION -> true;
            case LITERAL, COMPUTED, CONSTANT, LOCAL, OPTION, KEY, INSTANCE, FUNCTION -> false;
        };
    }

    /** An instance never vanishes within a handler, but one may appear, which changes a fact that tests for it. */
    private static boolean isNestedInstanceTest(Expr fact) {
        return Walk.children(fact).stream()
                .anyMatch(child -> reads(child, part -> ExprParts.of(part).source() == ExprParts.Source.INSTANCE));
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
        } else if (condition instanceof Expr.Apply apply) {
            decidedOperands(apply, holds)
                    .forEach(operand -> collect(operand, holds != (apply.operator() == Operator.NOT), facts));
            presentValues(apply, holds).forEach(optional -> present(optional, facts));
        }
    }

    /** The operands whose truth follows from that of a condition. */
    private static List<Expr> decidedOperands(Expr.Apply apply, boolean holds) {
        return switch (apply.operator()) {
            case NOT -> apply.operands();
            case AND -> holds ? apply.operands() : List.of();
            case OR -> holds ? List.of() : apply.operands();
            case EQUAL,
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
                    TAKE,
                    DROP,
                    DROP_LAST,
                    CONCAT,
                    UNION,
                    DIFFERENCE,
                    GET,
                    PUT,
                    REMOVE,
                    SORTED -> List.of();
        };
    }

    /** The optionals that the truth of a condition shows to be present. */
    private static List<Expr> presentValues(Expr.Apply apply, boolean holds) {
        List<Expr> operands = apply.operands();
        boolean oneIsPresent = operands.stream().anyMatch(Expr.Some.class::isInstance);
        return switch (apply.operator()) {
            case IS_PRESENT -> holds ? operands : List.of();
            case EQUAL -> holds && oneIsPresent ? operands : List.of();
            case NOT_EQUAL -> !holds && oneIsPresent ? operands : List.of();
            case CONTAINS ->
                holds && operands.get(0).type() instanceof Type.MapOf map
                        ? List.of(new Expr.Apply(Operator.GET, operands, new Type.Maybe(map.value())))
                        : List.of();
            case NOT,
                    AND,
                    OR,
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
                    OR_ELSE,
                    SIZE,
                    OCTETS,
                    FIRST,
                    LAST,
                    TAKE,
                    DROP,
                    DROP_LAST,
                    CONCAT,
                    UNION,
                    DIFFERENCE,
                    GET,
                    PUT,
                    REMOVE,
                    SORTED -> List.of();
        };
    }

    private static void present(Expr optional, Set<Expr> facts) {
        facts.add(Logic.present(optional));
        if (optional instanceof Expr.Conditional access && access.whenFalse() instanceof Expr.None) {
            collect(access.condition(), true, facts);
            present(access.whenTrue(), facts);
        }
    }
}
