package dev.floorplan.ir;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an action is made of.
 *
 * @param expressions those that the action itself evaluates
 * @param steps those that always run as part of it, and so are no branch
 * @param leaves whether the action itself always ends its handler or procedure
 */
public record ActionParts(List<Expr> expressions, List<Step> steps, List<Branch> branches, boolean leaves) {
    private ActionParts(List<Expr> expressions, List<Step> steps, List<Branch> branches) {
        this(expressions, steps, branches, false);
    }

    public enum Role {
        THEN,
        ELSE,
        CASE,
        OTHERWISE,
        LOOP
    }

    /** {@code heading} is the case that it is the body of, if any. */
    public record Branch(Role role, Block body, Action.@Nullable Case heading) {}

    private static final ActionParts NOTHING = evaluates(List.of());
    private static final ActionParts LEAVING = new ActionParts(List.of(), List.of(), List.of(), true);
    private static final Splitter SPLITTER = new Splitter();

    public static ActionParts of(Action action) {
        return action.accept(SPLITTER);
    }

    private static ActionParts evaluates(List<Expr> expressions) {
        return new ActionParts(expressions, List.of(), List.of());
    }

    private static ActionParts addressed(@Nullable Expr address, List<Expr> values) {
        return evaluates(
                Stream.concat(Stream.ofNullable(address), values.stream()).toList());
    }

    private static final class Splitter implements Action.Visitor<ActionParts> {
        @Override
        public ActionParts visit(Action.Let action) {
            return evaluates(List.of(action.value()));
        }

        @Override
        public ActionParts visit(Action.Assign action) {
            return evaluates(List.of(action.value()));
        }

        @Override
        public ActionParts visit(Action.Sequence action) {
            return new ActionParts(List.of(), action.steps(), List.of());
        }

        @Override
        public ActionParts visit(Action.If action) {
            return new ActionParts(
                    List.of(action.condition()),
                    List.of(),
                    List.of(
                            new Branch(Role.THEN, action.then(), null),
                            new Branch(Role.ELSE, action.otherwise(), null)));
        }

        @Override
        public ActionParts visit(Action.Cases action) {
            Stream<Branch> cases = action.cases().stream().map(one -> new Branch(Role.CASE, one.body(), one));
            Stream<Branch> otherwise =
                    Stream.ofNullable(action.otherwise()).map(body -> new Branch(Role.OTHERWISE, body, null));
            return new ActionParts(
                    action.cases().stream().map(Action.Case::guard).toList(),
                    List.of(),
                    Stream.concat(cases, otherwise).toList());
        }

        @Override
        public ActionParts visit(Action.For action) {
            return new ActionParts(
                    List.of(action.source(), action.filter()),
                    List.of(),
                    List.of(new Branch(Role.LOOP, action.body(), null)));
        }

        @Override
        public ActionParts visit(Action.Send action) {
            return addressed(action.peer(), List.of(action.message()));
        }

        @Override
        public ActionParts visit(Action.Signal action) {
            return addressed(action.key(), action.arguments());
        }

        @Override
        public ActionParts visit(Action.Notify action) {
            return evaluates(action.arguments());
        }

        @Override
        public ActionParts visit(Action.Enter action) {
            return NOTHING;
        }

        @Override
        public ActionParts visit(Action.StartTimer action) {
            return NOTHING;
        }

        @Override
        public ActionParts visit(Action.StopTimer action) {
            return NOTHING;
        }

        @Override
        public ActionParts visit(Action.Create action) {
            return evaluates(List.of(action.key()));
        }

        @Override
        public ActionParts visit(Action.End action) {
            return NOTHING;
        }

        @Override
        public ActionParts visit(Action.Call action) {
            return evaluates(action.arguments());
        }

        @Override
        public ActionParts visit(Action.Done action) {
            return LEAVING;
        }

        @Override
        public ActionParts visit(Action.Refuse action) {
            return LEAVING;
        }

        @Override
        public ActionParts visit(Action.Skip action) {
            return NOTHING;
        }

        @Override
        public ActionParts visit(Action.Stay action) {
            return NOTHING;
        }
    }
}
