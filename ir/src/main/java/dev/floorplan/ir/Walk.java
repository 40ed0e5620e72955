package dev.floorplan.ir;

import java.util.List;
import java.util.stream.Stream;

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
        ActionParts parts = ActionParts.of(action);
        return Stream.concat(steps(parts.steps()), parts.branches().stream().flatMap(branch -> steps(branch.body())));
    }

    /** The blocks directly inside an action. */
    public static List<Block> branches(Action action) {
        return ActionParts.of(action).branches().stream()
                .map(ActionParts.Branch::body)
                .toList();
    }

    /** The expressions that an action itself evaluates. */
    public static List<Expr> expressions(Action action) {
        return ActionParts.of(action).expressions();
    }

    /** An expression and everything inside it. Calls are not followed. */
    public static Stream<Expr> subexpressions(Expr expr) {
        return Stream.concat(Stream.of(expr), children(expr).stream().flatMap(Walk::subexpressions));
    }

    public static List<Expr> children(Expr expr) {
        return ExprParts.of(expr).children();
    }

    /** What a collection holds: its elements, or its keys and then its values. Empty for any other type. */
    public static List<Type> contents(Type type) {
        return type.accept(new Type.Visitor<List<Type>>() {
            @Override
            public List<Type> visit(Type.Bool type) {
                return List.of();
            }

            @Override
            public List<Type> visit(Type.Int type) {
                return List.of();
            }

            @Override
            public List<Type> visit(Type.Text type) {
                return List.of();
            }

            @Override
            public List<Type> visit(Type.Bytes type) {
                return List.of();
            }

            @Override
            public List<Type> visit(Type.EnumRef type) {
                return List.of();
            }

            @Override
            public List<Type> visit(Type.FlagsRef type) {
                return List.of();
            }

            @Override
            public List<Type> visit(Type.RecordRef type) {
                return List.of();
            }

            @Override
            public List<Type> visit(Type.Maybe type) {
                return List.of();
            }

            @Override
            public List<Type> visit(Type.ListOf type) {
                return List.of(type.element());
            }

            @Override
            public List<Type> visit(Type.SetOf type) {
                return List.of(type.element());
            }

            @Override
            public List<Type> visit(Type.MapOf type) {
                return List.of(type.key(), type.value());
            }
        });
    }

    public static boolean isCollection(Type type) {
        return !contents(type).isEmpty();
    }
}
