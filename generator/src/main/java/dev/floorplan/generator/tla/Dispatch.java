package dev.floorplan.generator.tla;

import static dev.floorplan.generator.tla.Tla.call;
import static dev.floorplan.generator.tla.Tla.infix;
import static dev.floorplan.generator.tla.TlaNames.member;
import static dev.floorplan.generator.tla.TlaNames.operator;
import static dev.floorplan.generator.tla.TlaText.string;

import dev.floorplan.ir.Handler;
import dev.floorplan.ir.HandlerNames;
import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Trigger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a node's handlers, and the choice among them: one table for outside events and one for signals. */
final class Dispatch {
    private static final Tla RUN = Tla.word("run");

    private final Spec spec;
    private final Node node;
    private final Definitions out;
    private final Table events = new Table();
    private final Table signals = new Table();

    /** A handler, and what must hold for it to take its event. */
    private record Candidate(List<Tla> conditions, Tla run) {}

    /** For each kind of event, then each event of that kind, the handlers in the order in which they are tried. */
    private static final class Table {
        private final Map<String, Map<String, List<Candidate>>> kinds = new LinkedHashMap<>();

        void add(Route route, Candidate candidate) {
            kinds.computeIfAbsent(route.kind(), kind -> new LinkedHashMap<>())
                    .computeIfAbsent(route.event(), event -> new ArrayList<>())
                    .add(candidate);
        }

        Tla write() {
            return cases(kinds, ofKind -> cases(ofKind, Table::first));
        }

        private static <T> Tla cases(Map<String, T> arms, Function<T, Tla> body) {
            return Tla.cases(
                    arms.entrySet().stream()
                            .map(arm -> new Tla.Arm(Tla.of(arm.getKey()), body.apply(arm.getValue())))
                            .toList(),
                    RUN);
        }

        private static Tla first(List<Candidate> candidates) {
            List<Tla.Arm> arms = new ArrayList<>();
            for (Candidate candidate : candidates) {
                if (candidate.conditions().isEmpty()) {
                    return Tla.choice(arms, candidate.run());
                }
                arms.add(new Tla.Arm(Tla.and(candidate.conditions()), candidate.run()));
            }
            return Tla.choice(arms, RUN);
        }
    }

    /** Templates for how to recognise a handler's event, and where its arguments are; {@code key} if it is not among them. */
    private record Route(
            Table table,
            String kind,
            String event,
            List<String> arguments,
            @Nullable String key) {}

    Dispatch(Spec spec, Node node, Definitions out) {
        this.spec = spec;
        this.node = node;
        this.out = out;
    }

    void write(NodeRoutines routines) {
        HandlerNames names = new HandlerNames(node);
        for (Handler handler : node.handlers()) {
            String owner = Objects.requireNonNullElse(handler.machine(), node.name());
            String guard = operator(owner, "When_" + names.of(handler));
            String body = operator(owner, "On_" + names.of(handler));
            routines.handler(handler, guard, body);
            enter(handler, guard, body);
        }
        out.section("An event or signal goes to the first handler that matches. If none does, the run stays as it is.");
        out.add(List.of(), Tla.of(operator(node.name(), "Dispatch") + "(config, run, event)"), events.write());
        out.add(List.of(), Tla.of(operator(node.name(), "Deliver") + "(config, run, signal)"), signals.write());
    }

    private void enter(Handler handler, String guard, String body) {
        Route route = route(handler);
        Bindings scope = Bindings.of(spec, node, handler.machine());
        List<Tla> conditions = new ArrayList<>();
        List<Tla> arguments =
                new ArrayList<>(route.arguments().stream().map(Tla::of).toList());
        if (scope.machine() != null) {
            Tla data = RUN.dot("node").member(scope.ownMachine().name());
            if (scope.keyed()) {
                Tla key = handler.keyArgument() >= 0 && route.key() == null
                        ? arguments.get(handler.keyArgument())
                        : Tla.of(Objects.requireNonNull(route.key()));
                conditions.add(infix(key, Form.IN, data.domain()));
                arguments.add(0, key);
                data = data.at(key);
            }
            List<Tla> states = handler.states().stream().map(Tla::string).toList();
            if (states.size() < scope.ownMachine().states().literals().size()) {
                Tla state = data.dot(Machine.STATE);
                conditions.add(
                        states.size() == 1
                                ? infix(state, Form.EQUAL, states.get(0))
                                : infix(state, Form.IN, Tla.set(states)));
            }
        }
        if (!Expressions.isTrue(handler.guard())) {
            conditions.add(invoke(guard, RUN.dot("node"), arguments));
        }
        route.table().add(route, new Candidate(conditions, invoke(body, RUN, arguments)));
    }

    private static Tla invoke(String operator, Tla subject, List<Tla> arguments) {
        return call(
                operator,
                Stream.concat(Stream.of(Bindings.CONFIG, subject), arguments.stream())
                        .toList());
    }

    private Route route(Handler handler) {
        return handler.trigger().accept(new Trigger.Visitor<Route>() {
            @Override
            public Route visit(Trigger.Receive receive) {
                return new Route(
                        events,
                        "event.type = \"receive\" /\\ event.port = " + string(receive.port()),
                        "event.message.type = " + string(receive.message()),
                        node.port(receive.port()).peer() == null
                                ? List.of("event.message")
                                : List.of("event.peer", "event.message"),
                        null);
            }

            @Override
            public Route visit(Trigger.Input input) {
                List<String> arguments = node.input(input.name()).parameters().stream()
                        .map(parameter -> "event.args." + member(parameter.name()))
                        .toList();
                return new Route(
                        events, "event.type = \"input\"", "event.name = " + string(input.name()), arguments, null);
            }

            @Override
            public Route visit(Trigger.Signal signal) {
                return new Route(
                        signals,
                        "signal.machine = " + string(Objects.requireNonNullElse(handler.machine(), node.name())),
                        "signal.name = " + string(signal.name()),
                        IntStream.rangeClosed(1, handler.parameters().size())
                                .mapToObj(i -> "signal.args[" + i + "]")
                                .toList(),
                        "signal.key");
            }

            @Override
            public Route visit(Trigger.Expiry expiry) {
                return new Route(
                        events,
                        "event.type = \"expiry\"",
                        "event.timer = " + string(expiry.timer()),
                        List.of(),
                        "event.key");
            }
        });
    }
}
