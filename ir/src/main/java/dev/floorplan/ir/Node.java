package dev.floorplan.ir;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What runs in one place. An event goes to the first of {@code handlers} whose trigger, instance, state and guard
 * match; a signal only to the handlers of the machine that it was sent to.
 *
 * @param signals the declared ones, and one for each kind of message that a machine sends to another
 * @param handlers those of the node and of all its machines, in the order in which they are tried
 */
public record Node(
        String name,
        String title,
        List<Option> options,
        List<Port> ports,
        List<Event> inputs,
        List<Event> outputs,
        List<Event> signals,
        List<Variable> variables,
        List<Machine> machines,
        List<Handler> handlers,
        List<Routine.Function> functions,
        List<Routine.Procedure> procedures,
        List<Invariant> invariants,
        Origin origin) {

    /** An event that queues more signals than this is refused, so every step ends. */
    public static final int SIGNAL_LIMIT = 100_000;

    /** {@code defaultValue} is a constant expression; without one the host must give a value. */
    public record Option(String name, Type type, @Nullable Expr defaultValue, Origin origin) {}

    /** {@code peer}, an integer, tells several peers apart. */
    public record Port(String name, @Nullable Parameter peer, Origin origin) {}

    /** {@code members} are its parameters, each with its default and its origin. */
    public record Event(String name, List<RecordType.Member> members, Origin origin) {
        public List<Parameter> parameters() {
            return members.stream()
                    .map(member -> new Parameter(member.name(), member.type()))
                    .toList();
        }

        /** The versions in which it has had other parameters, oldest first. */
        public List<String> versions() {
            return Versions.of(
                    origin.since(),
                    members.stream().map(member -> member.origin().since()));
        }
    }

    /** Holds between events. Models check it; the generated Java does not. */
    public record Invariant(String name, String sentence, Expr condition, Origin origin) {}

    public Machine machine(String machineName) {
        return Names.find(machines, Machine::name, machineName);
    }

    public Port port(String portName) {
        return Names.find(ports, Port::name, portName);
    }

    public Event input(String inputName) {
        return Names.find(inputs, Event::name, inputName);
    }

    public Event output(String outputName) {
        return Names.find(outputs, Event::name, outputName);
    }

    public Event signal(String signalName) {
        return Names.find(signals, Event::name, signalName);
    }

    public Variable variable(String variableName) {
        return Names.find(variables, Variable::name, variableName);
    }

    /** The procedures of the node and of all its machines. */
    public List<Routine.Procedure> allProcedures() {
        return Stream.concat(procedures.stream(), machines.stream().flatMap(machine -> machine.procedures().stream()))
                .toList();
    }

    /** The functions of the node and of all its machines. */
    public List<Routine.Function> allFunctions() {
        return Stream.concat(functions.stream(), machines.stream().flatMap(machine -> machine.functions().stream()))
                .toList();
    }

    public Routine.Procedure procedure(Action.Call call) {
        List<Routine.Procedure> owned =
                call.owner().equals(name) ? procedures : machine(call.owner()).procedures();
        return Names.find(owned, Routine::name, call.procedure());
    }
}
