package dev.floorplan.dsl.lower.behaviour;

import dev.floorplan.dsl.lower.base.Failure;
import dev.floorplan.dsl.lower.base.Literals;
import dev.floorplan.dsl.lower.base.Reporter;
import dev.floorplan.dsl.lower.data.Enums;
import dev.floorplan.dsl.lower.expression.Env;
import dev.floorplan.dsl.lower.scope.Scope;
import dev.floorplan.dsl.lower.scope.Scope.Entry;
import dev.floorplan.dsl.lower.scope.Scope.Space;
import dev.floorplan.dsl.lower.scope.Uniqueness;
import dev.floorplan.dsl.syntax.EventDecl;
import dev.floorplan.dsl.syntax.HandlerDecl;
import dev.floorplan.dsl.syntax.InvariantDecl;
import dev.floorplan.dsl.syntax.MachineDecl;
import dev.floorplan.dsl.syntax.NodeDecl;
import dev.floorplan.dsl.syntax.OptionDecl;
import dev.floorplan.dsl.syntax.ParameterDecl;
import dev.floorplan.dsl.syntax.PortDecl;
import dev.floorplan.dsl.syntax.StateDecl;
import dev.floorplan.dsl.syntax.TimerDecl;
import dev.floorplan.dsl.syntax.VariableDecl;
import dev.floorplan.ir.Clause;
import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Handler;
import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Variable;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Puts a node and its machines together. */
public final class Nodes {

    private final BehaviourContext context;
    private final Reporter reporter;

    public Nodes(BehaviourContext context) {
        this.context = context;
        this.reporter = context.reporter();
    }

    public Node lower(Scope node) {
        List<Scope> machines = context.scopes().machinesOf(node);
        List<Scope> scopes = Stream.concat(Stream.of(node), machines.stream()).toList();
        checkNames(node, machines);
        List<Entry> written = scopes.stream()
                .flatMap(scope -> scope.entries(HandlerDecl.class).stream())
                .sorted(Comparator.comparing(
                                (Entry entry) -> entry.origin().clause(), Comparator.nullsFirst(Clause.NUMBER_ORDER))

                        // Not by location: a handler that a change adds has its place in the change's file.
                        .thenComparingInt(
                                entry -> NodeModelUtils.getNode(entry.syntax()).getOffset()))
                .toList();
        List<Handler> handlers =
                Failure.survivors(written, (Entry entry) -> new Handlers(context, entry).lower()).stream()
                        .flatMap(List::stream)
                        .sorted(Comparator.comparing(Handler::fallback))
                        .toList();
        List<Node.Invariant> invariants = Failure.survivors(node.entries(InvariantDecl.class), this::invariant);
        scopes.forEach(context.routines()::lowerUncalled);
        Events events = context.events();
        return new Node(
                node.name(),
                Literals.text(((NodeDecl) node.declaration().syntax()).getTitle()),
                Failure.survivors(node.entries(OptionDecl.class), context.values()::option),
                Failure.survivors(node.entries(PortDecl.class), events::port),
                events.declared(node, "input"),
                events.declared(node, "output"),
                events.signals(node),
                variables(node),
                Failure.survivors(machines, this::machine),
                handlers,
                context.routines().functions(node),
                context.routines().procedures(node),
                invariants,
                node.declaration().origin());
    }

    /** A handler names its event and its sender without saying of what kind they are. */
    private void checkNames(Scope node, List<Scope> machines) {
        Uniqueness events = new Uniqueness(reporter);
        node.entries(EventDecl.class).stream()
                .filter(entry -> !Events.keyword(entry).equals("output"))
                .forEach(entry -> events.name(entry.name(), entry.location()));
        for (Scope machine : machines) {
            machine.entries(TimerDecl.class).forEach(timer -> events.name(timer.name(), timer.location()));
            Entry port = node.own(Space.PORT, machine.name());
            if (port != null) {
                Scope.reportClash(
                        reporter,
                        port.name(),
                        port.location(),
                        machine.name(),
                        machine.declaration().location());
            }
        }
    }

    private Node.Invariant invariant(Entry entry) {
        InvariantDecl syntax = (InvariantDecl) entry.syntax();
        Expr condition = context.expressions().condition(syntax.getCondition(), Env.of(entry.scope(), false));
        return new Node.Invariant(entry.name(), Literals.text(syntax.getTitle()), condition, entry.origin());
    }

    private List<Variable> variables(Scope scope) {
        Stream<Entry> counters = scope.entries(TimerDecl.class).stream()
                .map(timer -> ((TimerDecl) timer.syntax()).getCounter())
                .flatMap(counter -> Stream.ofNullable(counter == null ? null : scope.own(Space.VALUE, counter)));
        return Failure.survivors(
                Stream.concat(scope.entries(VariableDecl.class).stream(), counters)
                        .toList(),
                context.values()::variable);
    }

    private Machine machine(Scope scope) {
        MachineDecl syntax = (MachineDecl) scope.declaration().syntax();
        List<Variable> variables = variables(scope);
        List<Machine.Timer> timers = Failure.survivors(scope.entries(TimerDecl.class), context.events()::lowerTimer);
        ParameterDecl key = scope.key();
        if (key == null && syntax.getLimit() != null) {
            reporter.report(reporter.at(syntax, "limit"), "only a machine with a key has a limit");
        } else if (key != null && key.getName().equals(Machine.STATE)) {
            reporter.report(reporter.nameOf(key), "\"state\" is the machine's state, and cannot be its key too");
        }
        int limit = context.values().instanceLimit(syntax);
        EnumType states = context.enums().get(Enums.statesName(scope));
        List<Entry> initial = scope.entries(StateDecl.class).stream()
                .filter(state -> ((StateDecl) state.syntax()).isInitial())
                .toList();
        if (initial.size() > 1) {
            reporter.duplicate(
                    initial.get(1).location(),
                    "a machine has only one initial state",
                    initial.get(0).location());
        }
        return new Machine(
                scope.name(),
                Literals.text(syntax.getTitle()),
                key == null ? null : context.types().key(key),
                key == null ? 1 : limit,
                states,
                initial.isEmpty()
                        ? states.literals().get(0).name()
                        : initial.get(0).name(),
                variables,
                timers,
                context.routines().functions(scope),
                context.routines().procedures(scope),
                scope.declaration().origin());
    }
}
