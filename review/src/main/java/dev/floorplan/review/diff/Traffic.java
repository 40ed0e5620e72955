package dev.floorplan.review.diff;

import dev.floorplan.ir.Action;
import dev.floorplan.ir.Block;
import dev.floorplan.ir.Clause;
import dev.floorplan.ir.Handler;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Routine;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Step;
import dev.floorplan.ir.Trigger;
import dev.floorplan.ir.Walk;
import dev.floorplan.ir.flow.Consequences;
import dev.floorplan.ir.flow.Effects;
import dev.floorplan.ir.print.EventPrinter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What one version's nodes can send and what they handle, as their steps say. Guards are not weighed. */
final class Traffic {
    /** One kind of message at one port. */
    record Channel(String node, String port, String message) implements Comparable<Channel> {
        private static final Comparator<Channel> ORDER =
                Comparator.comparing(Channel::node).thenComparing(Channel::port).thenComparing(Channel::message);

        @Override
        public int compareTo(Channel other) {
            return ORDER.compare(this, other);
        }
    }

    /** A machine in one state, or the node itself with an empty state. */
    record Taker(String owner, String state) {}

    /** A handler or procedure. {@code subject} is what the diff of the clauses calls it. */
    private record Body(@Nullable String clause, String subject, Block block) {}

    /** With the clauses whose steps send it. */
    final Map<Channel, Set<String>> sent = new TreeMap<>();

    /** A handler that only skips or stays is none. */
    final Map<Channel, Set<Taker>> handled = new TreeMap<>();

    /** With the clauses of the edited handlers and procedures that lead to sending it. */
    final Map<Channel, Set<String>> sendingEdited = new TreeMap<>();

    /** With the clauses of its edited handlers and procedures, including those of the machines that it is passed on to. */
    final Map<Channel, Set<String>> handlingEdited = new TreeMap<>();

    private final BiPredicate<@Nullable String, String> isEdited;

    /** {@code isEdited} is given a clause's number and the subject of one of its declarations. */
    Traffic(Spec spec, BiPredicate<@Nullable String, String> isEdited) {
        this.isEdited = isEdited;
        for (Node node : spec.nodes()) {
            List<Body> bodies = new ArrayList<>();
            node.handlers().forEach(handler -> bodies.add(body(node, handler)));
            node.allProcedures().forEach(procedure -> bodies.add(body(procedure)));
            bodies.forEach(body -> noteSends(node, body));
            node.handlers().forEach(handler -> noteHandling(node, handler));
        }
    }

    private void noteSends(Node node, Body body) {
        sends(node, body.block).forEach(channel -> note(sent, channel, body));
        if (isEdited.test(body.clause, body.subject)) {
            for (Body reached : reach(node, body, signal -> true)) {
                sends(node, reached.block).forEach(channel -> note(sendingEdited, channel, body));
            }
        }
    }

    private void noteHandling(Node node, Handler handler) {
        if (!(handler.trigger() instanceof Trigger.Receive receive)) {
            return;
        }
        List<Step> steps = Effects.of(node, handler.body());
        if (steps.stream().allMatch(Traffic::isIdle)) {
            return;
        }
        Channel channel = new Channel(node.name(), receive.port(), receive.message());
        Set<Taker> takers = handled.computeIfAbsent(channel, unused -> new LinkedHashSet<>());
        String machine = handler.machine();
        if (machine == null) {
            takers.add(new Taker(node.name(), ""));
        } else {
            handler.states().forEach(state -> takers.add(new Taker(machine, state)));
        }
        EventPrinter events = new EventPrinter(node);
        reach(node, body(node, handler), signal -> events.name(signal).equals(receive.message())).stream()
                .filter(body -> isEdited.test(body.clause, body.subject))
                .forEach(body -> note(handlingEdited, channel, body));
    }

    private static boolean isIdle(Step step) {
        return step.action() instanceof Action.Skip || step.action() instanceof Action.Stay;
    }

    private static List<Channel> sends(Node node, Block block) {
        List<Channel> channels = new ArrayList<>();
        Walk.steps(block).forEach(step -> {
            if (step.action() instanceof Action.Send send) {
                channels.add(new Channel(
                        node.name(), send.port(), send.message().type().describe()));
            }
        });
        return channels;
    }

    /** A body, and what it sets going within one event: procedures, and the handlers of the signals that are followed. */
    private static List<Body> reach(Node node, Body start, Predicate<Trigger> isFollowed) {
        List<Body> reached = new ArrayList<>();
        Set<Block> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Body> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty()) {
            Body body = waiting.pop();
            if (!seen.add(body.block)) {
                continue;
            }
            reached.add(body);
            for (Step step : Walk.steps(body.block).toList()) {
                Consequences next = Consequences.of(step.action());
                next.calls().forEach(call -> waiting.add(body(node.procedure(call))));
                for (Action.Signal signal : next.signals()) {
                    Trigger trigger = new Trigger.Signal(signal.signal());
                    node.handlers().stream()
                            .filter(handler -> handler.trigger().equals(trigger)
                                    && signal.machine().equals(handler.machine())
                                    && isFollowed.test(trigger))
                            .forEach(handler -> waiting.add(body(node, handler)));
                }
            }
        }
        return reached;
    }

    private static Body body(Node node, Handler handler) {
        String event = new EventPrinter(node).event(handler.trigger());
        String owner = Objects.requireNonNullElse(handler.machine(), node.name());
        return new Body(handler.origin().clause(), DeclarationDiff.subject("on", event, owner), handler.body());
    }

    private static Body body(Routine.Procedure procedure) {
        return new Body(
                procedure.origin().clause(),
                DeclarationDiff.subject("procedure", procedure.name(), procedure.owner()),
                procedure.body());
    }

    private static void note(Map<Channel, Set<String>> all, Channel channel, Body body) {
        all.computeIfAbsent(channel, unused -> new TreeSet<>(Clause.NUMBER_ORDER))
                .add(Objects.requireNonNullElse(body.clause, "no clause"));
    }
}
