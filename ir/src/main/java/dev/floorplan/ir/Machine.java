package dev.floorplan.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A state machine: one for each key that was created, or without a key a single one that always exists.
 *
 * @param key always an integer
 * @param variables the counters of its timers are among them
 */
public record Machine(
        String name,
        String title,
        @Nullable Parameter key,
        int instanceLimit,
        EnumType states,
        String initialState,
        List<Variable> variables,
        List<Timer> timers,
        List<Routine.Function> functions,
        List<Routine.Procedure> procedures,
        Origin origin) {

    /** The name under which the state is read like a variable. */
    public static final String STATE = "state";

    /** Its name is unique in the node. {@code millis} reads only constants and options. */
    public record Timer(
            String name,
            String title,
            Expr millis,
            @Nullable String counter,
            Origin origin) {}

    public Variable variable(String variableName) {
        return Names.find(variables, Variable::name, variableName);
    }

    public Timer timer(String timerName) {
        return Names.find(timers, Timer::name, timerName);
    }
}
