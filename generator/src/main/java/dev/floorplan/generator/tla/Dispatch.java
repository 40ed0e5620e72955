package dev.floorplan.generator.tla;

import static dev.floorplan.generator.tla.TlaNames.member;
import static dev.floorplan.generator.tla.TlaNames.operator;
import static dev.floorplan.generator.tla.TlaText.call;
import static dev.floorplan.generator.tla.TlaText.string;

import dev.floorplan.ir.Handler;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Trigger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes a node's handlers, and the choice among them: one table for outside events and one for signals. */
final class Dispatch {
    private final Spec spec;
    private final Node node;
    private final Definitions out;

    /** For each kind of event, then each event of that kind, the handlers in the order in which they are tried. */
    private final Map<String, Map<String, List<String>>> events = new LinkedHashMap<>();

    private final Map<String, Map<String, List<String>>> signals = new LinkedHashMap<>();

    Dispatch(Spec spec, Node node, Definitions out) {
        this.spec = spec;
        this.node = node;
        this.out = out;
    }

    void write(NodeRoutines routines) {
        Map<String, Integer> perClause = new HashMap<>();
        for (Handler handler : node.handlers()) {
            String owner = Objects.requireNonNullElse(handler.machine(), node.name());
            String clause =
                    Objects.requireNonNullElse(handler.origin().clause(), "").replace('.', '_');
            String suffix = clause + "_h" + perClause.merge(clause, 1, Integer::sum);
            String guard = operator(owner, "When_" + suffix);
            String body = operator(owner, "On_" + suffix);
            routines.handler(handler, guard, body);
            enter(handler, guard, body);
        }
        out.section("An event or signal goes to the first handler that matches. If none does, the run stays as it is.");
        out.add("", call(operator(node.name(), "Dispatch"), "config", "run", "event"), table(events));
        out.add("", call(operator(node.name(), "Deliver"), "config", "run", "signal"), table(signals));
    }

    private void enter(Handler handler, String guard, String body) {
        Route route = route(handler);
        Bindings scope = Bindings.of(spec, node, handler.machine());
        List<String> conditions = new ArrayList<>();
        List<String> arguments = new ArrayList<>(route.arguments());
        if (scope.machine() != null) {
            String data = "run.node." + member(scope.ownMachine().name());
            if (scope.keyed()) {
                String key = handler.keyArgument() >= 0 && route.key() == null
                        ? arguments.get(handler.keyArgument())
                        : Objects.requireNonNull(route.key());
                conditions.add(key + " \\in DOMAIN " + data);
                arguments.add(0, key);
                data += "[" + key + "]";
            }
            if (handler.states().size() < scope.ownMachine().states().literals().size()) {
                conditions.add(data + ".state \\in {"
                        + handler.states().stream().map(TlaText::string).collect(Collectors.joining(", ")) + "}");
            }
        }
        String rest = arguments.stream().map(argument -> ", " + argument).collect(Collectors.joining());
        if (!Expressions.isTrue(handler.guard())) {
            conditions.add(guard + "(config, run.node" + rest + ")");
        }
        route.table()
                .computeIfAbsent(route.kind(), kind -> new LinkedHashMap<>())
                .computeIfAbsent(route.event(), event -> new ArrayList<>())
                .add("IF " + TlaText.hanging(TlaText.conjunction(conditions), 3) + "\n  THEN " + body + "(config, run"
                        + rest + ")\nELSE ");
    }

    /** How to recognise a handler's event, and where its arguments are; {@code key} if it is not among them. */
    private record Route(
            Map<String, Map<String, List<String>>> table,
            String kind,
            String event,
            List<String> arguments,
            @Nullable String key) {}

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

    private static String table(Map<String, Map<String, List<String>>> kinds) {
        return cases(kinds, events -> cases(events, handlers -> String.join("", handlers) + "run"));
    }

    private static <T> String cases(Map<String, T> arms, Function<T, String> body) {
        if (arms.isEmpty()) {
            return "run";
        }
        return arms.entrySet().stream()
                .map(arm -> arm.getKey() + " -> (" + TlaText.hanging("\n" + body.apply(arm.getValue()), 6) + ")")
                .collect(Collectors.joining("\n  [] ", "CASE ", "\n  [] OTHER -> run"));
    }
}
