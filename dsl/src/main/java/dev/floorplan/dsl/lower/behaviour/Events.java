package dev.floorplan.dsl.lower.behaviour;

import dev.floorplan.dsl.lower.base.Failure;
import dev.floorplan.dsl.lower.base.Literals;
import dev.floorplan.dsl.lower.base.Memo;
import dev.floorplan.dsl.lower.base.Reporter;
import dev.floorplan.dsl.lower.base.Symbol;
import dev.floorplan.dsl.lower.data.Values;
import dev.floorplan.dsl.lower.expression.Env;
import dev.floorplan.dsl.lower.expression.Operators;
import dev.floorplan.dsl.lower.scope.Scope;
import dev.floorplan.dsl.lower.scope.Scope.Entry;
import dev.floorplan.dsl.lower.scope.Scope.Space;
import dev.floorplan.dsl.lower.scope.Uniqueness;
import dev.floorplan.dsl.syntax.Argument;
import dev.floorplan.dsl.syntax.EventDecl;
import dev.floorplan.dsl.syntax.Expression;
import dev.floorplan.dsl.syntax.ParameterDecl;
import dev.floorplan.dsl.syntax.PortDecl;
import dev.floorplan.dsl.syntax.TimerDecl;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.ExprParts;
import dev.floorplan.ir.Location;
import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Origin;
import dev.floorplan.ir.Parameter;
import dev.floorplan.ir.RecordType;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Walk;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Ports, inputs, outputs, signals and timers. */
public final class Events {
    private final BehaviourContext context;
    private final Reporter reporter;
    private final Memo.Table<Node.Event> declared;
    private final Map<Scope, Map<String, Node.Event>> messageSignals = new HashMap<>();

    public Events(BehaviourContext context) {
        this.context = context;
        this.reporter = context.reporter();
        this.declared = context.memo().table();
    }

    static String keyword(@Nullable Entry entry) {
        return entry != null && entry.syntax() instanceof EventDecl event ? event.getKind() : "";
    }

    Node.Port port(Entry entry) {
        ParameterDecl peer = ((PortDecl) entry.syntax()).getPeer();
        return new Node.Port(entry.name(), peer == null ? null : context.types().key(peer), entry.origin());
    }

    Node.Event event(Entry entry) {
        return declared.get(entry, entry.name(), entry.location(), () -> {
            Uniqueness names = new Uniqueness(reporter);
            Node.Event event = new Node.Event(
                    entry.name(),
                    Failure.all(
                            ((EventDecl) entry.syntax()).getParameters(),
                            (ParameterDecl syntax) -> parameter(entry, syntax, names)),
                    entry.origin());
            context.symbols()
                    .describe(entry.location(), keyword(entry) + " " + Arguments.signature(event.parameters()));
            return event;
        });
    }

    private RecordType.Member parameter(Entry event, ParameterDecl syntax, Uniqueness names) {
        Type type = context.types().parameter(syntax).type();
        Origin origin = reporter.origin(syntax, null);
        names.name(syntax.getName(), origin.location());
        context.symbols().declare(syntax.getName(), Symbol.Kind.MEMBER, event.name(), type.describe(), origin);
        Expr usual = syntax.getValue() == null
                ? Values.implied(type, origin)
                : context.values().fixed(syntax.getValue(), type);
        return new RecordType.Member(syntax.getName(), type, usual, origin);
    }

    List<Node.Event> declared(Scope node, String keyword) {
        return Failure.survivors(
                node.entries(EventDecl.class).stream()
                        .filter(entry -> keyword(entry).equals(keyword))
                        .toList(),
                this::event);
    }

    /** Must be read after every handler and procedure of the node has been lowered. */
    List<Node.Event> signals(Scope node) {
        return Stream.concat(
                        declared(node, "signal").stream(),
                        messageSignals.getOrDefault(node, Map.of()).values().stream())
                .toList();
    }

    List<Expr> arguments(Entry entry, List<Argument> arguments, Env env, Location use) {
        List<RecordType.Member> parameters = event(entry).members();
        Map<Integer, Expression> written = Arguments.byPosition(
                context,
                entry,
                ((EventDecl) entry.syntax()).getParameters(),
                i -> parameters.get(i).defaultValue() != null,
                arguments,
                use);
        return Failure.all(IntStream.range(0, parameters.size()).boxed().toList(), (Integer i) -> {
            Expression given = written.get(i);
            return given == null
                    ? Objects.requireNonNull(context.values().defaultOf(parameters.get(i), use))
                    : context.expressions().check(given, env, parameters.get(i).type());
        });
    }

    /** The signal that carries one type of message from a node or machine: its key if it has one, then the message. */
    Node.Event messageSignal(Type message, Scope sender) {
        String name = message.describe() + "From" + sender.name();
        while (sender.node().own(Space.EVENT, name) != null) {
            name = name + "_";
        }
        ParameterDecl key = sender.key();
        Parameter carried =
                new Parameter(key != null && key.getName().equals("message") ? "content" : "message", message);
        List<Parameter> parameters =
                key == null ? List.of(carried) : List.of(context.types().key(key), carried);
        Origin origin = new Origin(null, sender.declaration().location(), "");
        List<RecordType.Member> members = parameters.stream()
                .map(parameter -> new RecordType.Member(parameter.name(), parameter.type(), null, origin))
                .toList();
        return messageSignals
                .computeIfAbsent(sender.node(), node -> new TreeMap<>())
                .computeIfAbsent(name, free -> new Node.Event(free, members, origin));
    }

    Machine.Timer lowerTimer(Entry entry) {
        TimerDecl syntax = (TimerDecl) entry.syntax();
        Expr duration = context.expressions()
                .check(syntax.getDuration(), Env.of(entry.scope(), false), new Type.Int(0, Integer.MAX_VALUE));
        if (Walk.subexpressions(duration).anyMatch(Events::readsData)) {
            throw reporter.fail(syntax.getDuration(), "a timer's duration can read only options and constants");
        }
        Expr millis =
                switch (syntax.getUnit()) {
                    case "ms" -> duration;
                    case "s" ->
                        new Operators(context).combine("*", duration, Values.integer(1000), syntax.getDuration());
                    default ->
                        throw reporter.fail(reporter.at(syntax, "unit"), "the unit of a timer is \"ms\" or \"s\"");
                };
        return new Machine.Timer(
                entry.name(), Literals.text(syntax.getTitle()), millis, syntax.getCounter(), entry.origin());
    }

    private static boolean readsData(Expr part) {
        return switch (ExprParts.of(part).source()) {
            case KEY, VARIABLE, INSTANCES, INSTANCE, TIMER, OWNED_FUNCTION -> true;
            case LITERAL, COMPUTED, CONSTANT, LOCAL, OPTION, FUNCTION -> false;
        };
    }
}
