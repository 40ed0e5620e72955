package dev.floorplan.ir.print;

import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Handler;
import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Origin;
import dev.floorplan.ir.Parameter;
import dev.floorplan.ir.Routine;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Trigger;
import dev.floorplan.ir.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes what one node or machine declares, or the functions of the whole spec. */
final class BehaviourPrinter {
    private final Spec spec;
    private final @Nullable String owner;
    private final @Nullable String machine;
    private final List<Declaration> printed;

    private BehaviourPrinter(Spec spec, @Nullable String owner, @Nullable String machine, List<Declaration> printed) {
        this.spec = spec;
        this.owner = owner;
        this.machine = machine;
        this.printed = printed;
    }

    static List<Declaration> print(Spec spec) {
        List<Declaration> printed = new ArrayList<>();
        spec.functions().forEach(new BehaviourPrinter(spec, null, null, printed)::function);
        for (Node node : spec.nodes()) {
            new BehaviourPrinter(spec, node.name(), null, printed).node(node);
            for (Machine machine : node.machines()) {
                new BehaviourPrinter(spec, machine.name(), machine.name(), printed).machine(node, machine);
            }
            for (Handler handler : node.handlers()) {
                String owner = handler.machine() == null ? node.name() : handler.machine();
                new BehaviourPrinter(spec, owner, handler.machine(), printed).handler(node, handler);
            }
        }
        return printed;
    }

    private void node(Node node) {
        line("node", node.name(), node.origin(), node.title(), exprs -> "");
        for (Node.Option option : node.options()) {
            line(
                    "option",
                    option.name(),
                    option.origin(),
                    "",
                    exprs -> ": " + option.type().describe() + value(option.defaultValue(), exprs));
        }
        for (Node.Port port : node.ports()) {
            line("port", port.name(), port.origin(), "", exprs -> key(port.peer()));
        }
        node.inputs().forEach(event -> event("input", event));
        node.outputs().forEach(event -> event("output", event));
        node.signals().stream()
                .filter(signal -> new EventPrinter(node).sender(new Trigger.Signal(signal.name())) == null)
                .forEach(event -> event("signal", event));
        node.variables().forEach(this::variable);
        for (Node.Invariant invariant : node.invariants()) {
            line(
                    "invariant",
                    invariant.name(),
                    invariant.origin(),
                    invariant.sentence(),
                    exprs -> value(invariant.condition(), exprs));
        }
        node.functions().forEach(this::function);
        node.procedures().forEach(procedure -> procedure(node, procedure));
    }

    private void machine(Node node, Machine declared) {
        String more = key(declared.key()) + (declared.key() == null ? "" : " max " + declared.instanceLimit());
        line("machine", declared.name(), declared.origin(), declared.title(), exprs -> more);
        for (EnumType.Literal state : declared.states().literals()) {
            String code = (state.name().equals(declared.initialState()) ? "initial state " : "state ") + state.name();
            add(
                    "state",
                    state.name(),
                    state.origin(),
                    null,
                    null,
                    exprs -> List.of(Line.titled(0, code, state.title())));
        }
        for (Machine.Timer timer : declared.timers()) {
            String counter = timer.counter() == null ? "" : " counter " + timer.counter();
            line(
                    "timer",
                    timer.name(),
                    timer.origin(),
                    timer.title(),
                    exprs -> value(timer.millis(), exprs) + " ms" + counter);
        }
        declared.variables().stream()
                .filter(variable -> declared.timers().stream()
                        .noneMatch(timer -> variable.name().equals(timer.counter())))
                .forEach(this::variable);
        declared.functions().forEach(this::function);
        declared.procedures().forEach(procedure -> procedure(node, procedure));
    }

    private void event(String keyword, Node.Event event) {
        line(
                keyword,
                event.name(),
                event.origin(),
                "",
                exprs -> event.members().isEmpty()
                        ? ""
                        : event.members().stream()
                                .map(each ->
                                        each.name() + ": " + each.type().describe() + value(each.defaultValue(), exprs))
                                .collect(Collectors.joining(", ", "(", ")")));
    }

    private void variable(Variable variable) {
        String type = ": " + variable.type().describe() + LayoutPrinter.bounds(0, variable.limit());
        line("var", variable.name(), variable.origin(), "", exprs -> type + value(variable.initial(), exprs));
    }

    private void function(Routine.Function function) {
        add(
                "function",
                function.name(),
                function.origin(),
                null,
                null,
                exprs -> List.of(Line.of(
                        0,
                        "function " + head(function, exprs) + ExprPrinter.annotation(function.body())
                                + value(function.body(), exprs))));
    }

    private void procedure(Node node, Routine.Procedure procedure) {
        add(
                "procedure",
                procedure.name(),
                procedure.origin(),
                null,
                null,
                exprs -> StepPrinter.print(
                        "procedure " + head(procedure, exprs), procedure.body(), exprs, new EventPrinter(node)));
    }

    private void handler(Node node, Handler handler) {
        EventPrinter events = new EventPrinter(node);
        add(
                "on",
                events.event(handler.trigger()),
                handler.origin(),
                node,
                handler,
                exprs -> StepPrinter.print(events.head(handler, exprs), handler.body(), exprs, events));
    }

    private static String head(Routine routine, ExprPrinter exprs) {
        return routine.name() + signature(routine.parameters(), exprs::local);
    }

    private static String signature(List<Parameter> parameters, UnaryOperator<String> names) {
        return parameters.stream()
                .map(parameter ->
                        names.apply(parameter.name()) + ": " + parameter.type().describe())
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private static String key(@Nullable Parameter key) {
        return key == null ? "" : "[" + key.name() + ": " + key.type().describe() + "]";
    }

    private static String value(@Nullable Expr value, ExprPrinter exprs) {
        return value == null ? "" : " = " + exprs.print(value);
    }

    private void line(String keyword, String name, Origin origin, String title, Function<ExprPrinter, String> rest) {
        add(
                keyword,
                name,
                origin,
                null,
                null,
                exprs -> List.of(Line.titled(0, keyword + " " + name + rest.apply(exprs), title)));
    }

    private void add(
            String keyword,
            String name,
            Origin origin,
            @Nullable Node node,
            @Nullable Handler handler,
            Function<ExprPrinter, List<Line>> lines) {
        Map<String, String> numbers = new HashMap<>();
        ExprPrinter anonymous = new ExprPrinter(
                spec, machine, local -> numbers.computeIfAbsent(local, unused -> "$" + numbers.size()), true);
        printed.add(new Declaration(
                keyword,
                owner,
                name,
                origin.clause(),
                lines.apply(new ExprPrinter(spec, machine)),
                lines.apply(anonymous),
                node,
                handler));
    }
}
