package dev.floorplan.ir.flow;

import dev.floorplan.ir.Action;
import java.util.List;

/**
 * What an action itself sets going elsewhere in its node. The steps inside it are not counted.
 *
 * @param timers the names of those that it starts
 * @param created the machines of which it creates an instance
 */
public record Consequences(
        List<Action.Call> calls, List<Action.Signal> signals, List<String> timers, List<String> created) {
    private static final Consequences NONE = new Consequences(List.of(), List.of(), List.of(), List.of());
    private static final Finder FINDER = new Finder();

    public static Consequences of(Action action) {
        return action.accept(FINDER);
    }

    private static final class Finder implements Action.Visitor<Consequences> {
        @Override
        public Consequences visit(Action.Let action) {
            return NONE;
        }

        @Override
        public Consequences visit(Action.Assign action) {
            return NONE;
        }

        @Override
        public Consequences visit(Action.Sequence action) {
            return NONE;
        }

        @Override
        public Consequences visit(Action.If action) {
            return NONE;
        }

        @Override
        public Consequences visit(Action.Cases action) {
            return NONE;
        }

        @Override
        public Consequences visit(Action.For action) {
            return NONE;
        }

        @Override
        public Consequences visit(Action.Send action) {
            return NONE;
        }

        @Override
        public Consequences visit(Action.Signal action) {
            return new Consequences(List.of(), List.of(action), List.of(), List.of());
        }

        @Override
        public Consequences visit(Action.Notify action) {
            return NONE;
        }

        @Override
        public Consequences visit(Action.Enter action) {
            return NONE;
        }

        @Override
        public Consequences visit(Action.StartTimer action) {
            return new Consequences(List.of(), List.of(), List.of(action.timer()), List.of());
        }

        @Override
        public Consequences visit(Action.StopTimer action) {
            return NONE;
        }

        @Override
        public Consequences visit(Action.Create action) {
            return new Consequences(List.of(), List.of(), List.of(), List.of(action.machine()));
        }

        @Override
        public Consequences visit(Action.End action) {
            return NONE;
        }

        @Override
        public Consequences visit(Action.Call action) {
            return new Consequences(List.of(action), List.of(), List.of(), List.of());
        }

        @Override
        public Consequences visit(Action.Done action) {
            return NONE;
        }

        @Override
        public Consequences visit(Action.Refuse action) {
            return NONE;
        }

        @Override
        public Consequences visit(Action.Skip action) {
            return NONE;
        }

        @Override
        public Consequences visit(Action.Stay action) {
            return NONE;
        }
    }
}
