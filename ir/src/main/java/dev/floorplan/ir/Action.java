package dev.floorplan.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a step does. Timers, states and {@link End} concern the machine that the step stands in. */
public sealed interface Action {
    /** Has no defaults, so that a new kind does not compile until every consumer handles it. */
    interface Visitor<R extends @Nullable Object> {
        R visit(Let action);

        R visit(Assign action);

        R visit(Sequence action);

        R visit(If action);

        R visit(Cases action);

        R visit(For action);

        R visit(Send action);

        R visit(Signal action);

        R visit(Notify action);

        R visit(Enter action);

        R visit(StartTimer action);

        R visit(StopTimer action);

        R visit(Create action);

        R visit(End action);

        R visit(Call action);

        R visit(Done action);

        R visit(Refuse action);

        R visit(Skip action);

        R visit(Stay action);
    }

    <R extends @Nullable Object> R accept(Visitor<R> visitor);

    /** Names a value for the rest of the enclosing block or sequence. */
    record Let(String name, Expr value) implements Action {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /**
     * Sets a variable of the node ({@code machine} is null) or of the running machine. The event is refused if the
     * value is a collection larger than the variable's limit.
     */
    record Assign(@Nullable String machine, String variable, Expr value) implements Action {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Steps that belong together but are no branch. */
    record Sequence(List<Step> steps) implements Action {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** {@code otherwise} is empty when the source has no else. */
    record If(Expr condition, Block then, Block otherwise) implements Action {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Runs the first case whose guard holds. The guards should be disjoint and, without otherwise, complete. */
    record Cases(List<Case> cases, @Nullable Block otherwise) implements Action {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Case(@Nullable String label, List<Remark> remarks, Expr guard, Block body, Location location) {}

    /** The source is a list, evaluated once; the filter is evaluated before each round. */
    record For(Parameter element, Expr source, Expr filter, Block body) implements Action {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Sends a message out of the node. {@code peer} is given when the port has several. */
    record Send(String port, @Nullable Expr peer, Expr message) implements Action {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Queues the signal of this name for a machine. It is dropped if, when its turn comes, no handler takes it. */
    record Signal(String signal, String machine, @Nullable Expr key, List<Expr> arguments) implements Action {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Notify(String output, List<Expr> arguments) implements Action {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Enter(String state) implements Action {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Starts or restarts a timer; the host is always told. */
    record StartTimer(String timer) implements Action {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The host is told only if the timer was running. */
    record StopTimer(String timer) implements Action {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The event is refused if the instance exists or the machine is at its limit. */
    record Create(String machine, Expr key) implements Action {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /**
     * Takes effect when the running handler has finished: the running timers are stopped in declaration order, then an
     * instance is removed, and a single machine returns to its initial state and values.
     */
    record End() implements Action {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Runs the {@link Routine.Procedure} with this name and owner. */
    record Call(String owner, String procedure, List<Expr> arguments) implements Action {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Leaves the handler or procedure that it stands in. */
    record Done() implements Action {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Abandons the whole event: the node stays as it was and nothing goes out. */
    record Refuse(String reason) implements Action {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Does nothing, for this reason. */
    record Skip(String reason) implements Action {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Does nothing: the standard's "remain in this state". */
    record Stay() implements Action {
        @Override
        public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }
}
