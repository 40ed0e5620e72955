package dev.floorplan.testkit.drive;

import static java.util.Objects.requireNonNull;

import dev.floorplan.agent.value.TlaValue;
import dev.floorplan.generator.tla.TlaNames;
import dev.floorplan.ir.Constant;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Handler;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Parameter;
import dev.floorplan.ir.Routine;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Trigger;
import dev.floorplan.ir.Walk;
import dev.floorplan.testkit.code.Event;
import dev.floorplan.testkit.code.NodeClass;
import dev.floorplan.testkit.code.RecordShape;
import dev.floorplan.testkit.code.Shape;
import dev.floorplan.testkit.random.Dice;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Invents the configurations and events of one node, whether or not a well-behaved peer would cause them. */
final class RandomEvents {
    private final NodeClass type;
    private final Dice dice;
    private final RandomValues values;
    private final List<Function<Memory, Event>> makers = new ArrayList<>();

    RandomEvents(NodeClass type, Dice dice) {
        this.type = type;
        this.dice = dice;
        this.values = new RandomValues(dice, landmarks(type.code().spec(), type.node()));
        Node node = type.node();
        Makers visitor = new Makers();
        Stream.concat(
                        node.inputs().stream().<Trigger>map(input -> new Trigger.Input(input.name())),
                        node.handlers().stream().map(Handler::trigger))
                .distinct()
                .forEach(trigger -> trigger.accept(visitor).ifPresent(makers::add));
    }

    /** False for a node that nothing can happen to. */
    boolean exist() {
        return !makers.isEmpty();
    }

    RandomValues values() {
        return values;
    }

    /** Some options, among them all that have no default. */
    TlaValue options() {
        Map<String, TlaValue> given = new LinkedHashMap<>();
        for (Node.Option option : type.node().options()) {
            if (option.defaultValue() == null || dice.percent(50)) {
                give(option, given);
            }
        }
        return TlaValue.record(given);
    }

    TlaValue alteredOptions(TlaValue options) {
        Map<String, TlaValue> given = new LinkedHashMap<>();
        options.entries().forEach((name, value) -> given.put(name.asString(), value));
        if (!type.node().options().isEmpty()) {
            give(dice.pick(type.node().options()), given);
        }
        return TlaValue.record(given);
    }

    Memory memoryOf(Object config, Object state) {
        Memory memory = new Memory();
        memory.add(type.snapshot(), "", state);
        for (RecordShape.Member option : type.configs().options()) {
            memory.add(option.shape(), option.name(), type.configs().valueOf(option, config));
        }
        return memory;
    }

    void remember(Event event, Memory memory) {
        if (event instanceof Event.Receive receive) {
            memory.add(type.code().shapeOfMessage(receive.message()), "", receive.message());
        } else if (event instanceof Event.Input input) {
            memory.add(parameters(input.name()), input.arguments());
        }
    }

    Event event(Memory memory, List<Event.Expiry> running) {
        if (!running.isEmpty() && dice.percent(15)) {
            return dice.pick(running);
        }
        return dice.pick(makers).apply(memory);
    }

    /** How to invent the event of a trigger, if a host can cause it. */
    private final class Makers implements Trigger.Visitor<Optional<Function<Memory, Event>>> {
        @Override
        public Optional<Function<Memory, Event>> visit(Trigger.Receive trigger) {
            return Optional.of(memory -> {
                // Now and then a message that the port may have no clause for.
                String name = dice.percent(2)
                        ? dice.pick(requireNonNull(type.code().spec().wire()).messages())
                                .name()
                        : trigger.message();
                long peer = key(type.node().port(trigger.port()).peer(), memory);
                return new Event.Receive(
                        trigger.port(), peer, values.present(type.code().message(name), "", memory));
            });
        }

        @Override
        public Optional<Function<Memory, Event>> visit(Trigger.Input trigger) {
            return Optional.of(
                    memory -> new Event.Input(trigger.name(), values.values(parameters(trigger.name()), memory)));
        }

        @Override
        public Optional<Function<Memory, Event>> visit(Trigger.Signal trigger) {
            return Optional.empty();
        }

        @Override
        public Optional<Function<Memory, Event>> visit(Trigger.Expiry trigger) {
            return Optional.of(memory -> new Event.Expiry(
                    trigger.timer(), key(type.node().machine(trigger.machine()).key(), memory)));
        }
    }

    Event altered(Event event, Memory memory) {
        if (event instanceof Event.Input input) {
            return new Event.Input(input.name(), values.altered(parameters(input.name()), input.arguments(), memory));
        } else if (!(event instanceof Event.Receive receive)) {
            return event;
        } else if (dice.percent(15)) {
            long peer = key(type.node().port(receive.port()).peer(), memory);
            return new Event.Receive(receive.port(), peer, receive.message());
        } else {
            Object message =
                    values.altered(type.code().shapeOfMessage(receive.message()), "", receive.message(), memory);
            return new Event.Receive(receive.port(), receive.peer(), requireNonNull(message));
        }
    }

    private void give(Node.Option option, Map<String, TlaValue> given) {
        Shape shape = type.code().shape(option.type());
        given.put(TlaNames.member(option.name()), shape.toTla(values.value(shape)));
    }

    private List<RecordShape.Member> parameters(String input) {
        return type.values().parameters(type.node().input(input));
    }

    private long key(@Nullable Parameter key, Memory memory) {
        if (key == null) {
            return 0;
        }
        Shape shape = type.code().shape(key.type());
        List<Object> known = memory.keys(shape);
        Object chosen =
                !known.isEmpty() && dice.percent(80) ? dice.pick(known) : values.present(shape, key.name(), memory);
        return ((Number) chosen).longValue();
    }

    private static List<Long> landmarks(Spec spec, Node node) {
        return Stream.of(
                        spec.constants().stream().map(Constant::value),
                        spec.functions().stream().map(Routine.Function::body),
                        node.allFunctions().stream().map(Routine.Function::body),
                        node.handlers().stream().map(Handler::guard),
                        NodeClass.steps(node).flatMap(action -> Walk.expressions(action).stream()))
                .flatMap(Function.identity())
                .flatMap(Walk::subexpressions)
                .flatMap(expr -> expr instanceof Expr.IntLiteral literal ? Stream.of(literal.value()) : Stream.empty())
                .distinct()
                .sorted()
                .toList();
    }
}
