package dev.floorplan.generator.java.node;

import com.palantir.javapoet.ClassName;
import dev.floorplan.generator.java.base.JavaNames;
import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Parameter;
import dev.floorplan.ir.Variable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A node or one of its machines, with the private names of its two classes and of their members. */
final class Owner {
    /** What the {@code *Data} classes declare or inherit, whatever the spec. */
    private static final String[] PLUMBING =
            ("abandon addRunningTimers begin checkpoint commit decline currentState end failed"
                            + " endAfterHandler finish fired keepJournal onUndo output post postHarmless requireIdle reset restore rollBack"
                            + " runningTimers saved send setListener settle snapshot startTimer stopTimer tellListener terminate")
                    .split(" ");

    private final NodePackage home;
    private final String name;
    private final @Nullable Machine machine;
    private final List<Variable> variables;
    private final ClassName logicClass;
    private final ClassName dataClass;
    private final Namespace fields = Namespace.reserving("node", "config", "key", "saved", "states", Machine.STATE);
    private final Namespace methods = Namespace.reserving(PLUMBING);
    private final Map<Purpose, String> members = new HashMap<>();
    private final Map<String, String> clauses = new LinkedHashMap<>();
    private final Map<String, String> plainOutputs = new TreeMap<>();

    /** What a member is for: its kind, and the name in the spec of what it stands for. */
    private record Purpose(String kind, String subject) {}

    Owner(NodePackage home, Node node, @Nullable Machine machine) {
        this.home = home;
        this.machine = machine;
        this.name = machine == null ? node.name() : machine.name();
        this.variables = machine == null ? node.variables() : machine.variables();
        this.logicClass = home.claim(name, "Machine");
        this.dataClass = home.claim(name, "Data");

        // Locals avoid the names of fields, so all fields are named before any code is written.
        variables.forEach(variable -> variable(variable.name()));
        if (machine == null) {
            node.machines().forEach(each -> machineField(each.name()));
        } else {
            machine.timers().forEach(timer -> running(timer.name()));
            if (machine.key() != null) {
                key();
            }
        }
    }

    String name() {
        return name;
    }

    /** Null for the node itself. */
    @Nullable
    Machine machine() {
        return machine;
    }

    List<Variable> variables() {
        return variables;
    }

    ClassName logicClass() {
        return logicClass;
    }

    ClassName dataClass() {
        return dataClass;
    }

    /** The names that are free for the locals of one method. */
    Namespace locals() {
        return fields.copy();
    }

    /** How a variable is read, and but for the state, set. */
    String variable(String variable) {
        return machine != null && variable.equals(Machine.STATE)
                ? "currentState()"
                : member(fields, "variable", variable, variable);
    }

    /** The constant for a state's ordinal. */
    String state(String state) {
        String literal = home.types()
                .names()
                .literal(Objects.requireNonNull(machine).states().name(), state);
        return members.computeIfAbsent(new Purpose("state", state), unused -> fields.claim(literal));
    }

    String key() {
        return member(fields, "key", "", keyParameter().name());
    }

    Parameter keyParameter() {
        return Objects.requireNonNull(Objects.requireNonNull(machine).key());
    }

    boolean isKeyed() {
        return machine != null && machine.key() != null;
    }

    String running(String timer) {
        return member(fields, "running", timer, timer + " running");
    }

    String machineField(String machineName) {
        return member(fields, "machine", machineName, machineName);
    }

    String function(String function) {
        return member(methods, "function", function, function);
    }

    String procedure(String procedure) {
        return member(methods, "procedure", procedure, procedure);
    }

    /** The plumbing that does something to a timer or machine, such as {@code startT1} or {@code createSeat}. */
    String operation(String verb, String subject) {
        return member(methods, verb, subject, verb + " " + subject);
    }

    /** The method of the handler with this name. */
    String handler(String handler) {
        return members.computeIfAbsent(
                new Purpose("handler", handler),
                unused -> methods.claim(home.types().names().identifier(handler)));
    }

    /** A new method for choosing between handlers. */
    String newMethod(String words) {
        return methods.claimNumbered(home.member(words));
    }

    /** The constant for a clause. The data class declares those that have been asked for. */
    String clause(String number) {
        return clauses.computeIfAbsent(number, unused -> fields.claim("CLAUSE_" + number.replace('.', '_')));
    }

    Map<String, String> clauses() {
        return clauses;
    }

    /** The constant for an output without parameters. The data class declares those that have been asked for. */
    String plainOutput(String output) {
        return plainOutputs.computeIfAbsent(output, unused -> fields.claim("OUTPUT_" + JavaNames.upperSnake(output)));
    }

    Map<String, String> plainOutputs() {
        return plainOutputs;
    }

    private String member(Namespace namespace, String kind, String subject, String words) {
        return members.computeIfAbsent(new Purpose(kind, subject), unused -> namespace.claim(home.member(words)));
    }
}
