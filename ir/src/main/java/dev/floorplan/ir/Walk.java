package dev.floorplan.ir;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Traversals that every consumer of the IR needs. */
public final class Walk {
    private Walk() {}

    /** Every step of a block at any depth, in source order. Calls are not followed. */
    public static Stream<Step> steps(Block block) {
        return steps(block.steps());
    }

    private static Stream<Step> steps(List<Step> steps) {
        return steps.stream().flatMap(step -> Stream.concat(Stream.of(step), nested(step.action())));
    }

    private static Stream<Step> nested(Action action) {
        return action instanceof Action.Sequence sequence
                ? steps(sequence.steps())
                : branches(action).stream().flatMap(Walk::steps);
    }

    /** The blocks directly inside an action. */
    public static List<Block> branches(Action action) {
        if (action instanceof Action.If branch) {
            return List.of(branch.then(), branch.otherwise());
        } else if (action instanceof Action.Cases cases) {
            return Stream.concat(cases.cases().stream().map(Action.Case::body), Stream.ofNullable(cases.otherwise()))
                    .toList();
        }
        return action instanceof Action.For loop ? List.of(loop.body()) : List.of();
    }

    /** The expressions that an action itself evaluates. */
    public static List<Expr> expressions(Action action) {
        if (action instanceof Action.Let let) {
            return List.of(let.value());
        } else if (action instanceof Action.Assign assign) {
            return List.of(assign.value());
        } else if (action instanceof Action.If branch) {
            return List.of(branch.condition());
        } else if (action instanceof Action.Cases cases) {
            return cases.cases().stream().map(Action.Case::guard).toList();
        } else if (action instanceof Action.For loop) {
            return List.of(loop.source(), loop.filter());
        } else if (action instanceof Action.Send send) {
            return prepend(send.peer(), List.of(send.message()));
        } else if (action instanceof Action.Signal signal) {
            return prepend(signal.key(), signal.arguments());
        } else if (action instanceof Action.Notify notify) {
            return notify.arguments();
        } else if (action instanceof Action.Create create) {
            return List.of(create.key());
        }
        return action instanceof Action.Call call ? call.arguments() : List.of();
    }

    /** An expression and everything inside it. Calls are not followed. */
    public static Stream<Expr> subexpressions(Expr expr) {
        return Stream.concat(Stream.of(expr), children(expr).stream().flatMap(Walk::subexpressions));
    }

    public static List<Expr> children(Expr expr) {
        if (expr instanceof Expr.Elements elements) {
            return elements.elements();
        } else if (expr instanceof Expr.InstanceVariable variable) {
            return List.of(variable.key());
        } else if (expr instanceof Expr.HasInstance has) {
            return List.of(has.key());
        } else if (expr instanceof Expr.Member member) {
            return List.of(member.target());
        } else if (expr instanceof Expr.Construct construct) {
            return values(construct.members());
        } else if (expr instanceof Expr.With with) {
            return prepend(with.target(), values(with.changes()));
        } else if (expr instanceof Expr.Some some) {
            return List.of(some.value());
        } else if (expr instanceof Expr.Unwrap unwrap) {
            return List.of(unwrap.value());
        } else if (expr instanceof Expr.Widen widen) {
            return List.of(widen.value());
        } else if (expr instanceof Expr.Conditional conditional) {
            return List.of(conditional.condition(), conditional.whenTrue(), conditional.whenFalse());
        } else if (expr instanceof Expr.Call call) {
            return call.arguments();
        } else if (expr instanceof Expr.Apply apply) {
            return apply.operands();
        }
        return expr instanceof Expr.Query query ? List.of(query.source(), query.filter(), query.result()) : List.of();
    }

    private static List<Expr> values(List<Expr.MemberValue> members) {
        return members.stream().map(Expr.MemberValue::value).toList();
    }

    private static List<Expr> prepend(@Nullable Expr first, List<Expr> rest) {
        return Stream.concat(Stream.ofNullable(first), rest.stream()).toList();
    }
}
