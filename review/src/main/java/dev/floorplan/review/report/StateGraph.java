package dev.floorplan.review.report;

import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Trigger;
import dev.floorplan.ir.flow.Transition;
import dev.floorplan.ir.print.EventPrinter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * What a state diagram shows. To stay legible it has one arrow for each pair of states and none for staying, and a
 * handler that leads from most states to one gets a single arrow, from a box that stands for them.
 */
record StateGraph(List<Box> boxes, List<Arrow> arrows) {
    enum Shape {
        START,
        STATE,
        SEVERAL,
        END
    }

    record Box(Shape shape, List<String> lines) {}

    record Cause(String event, String clause) {}

    record Arrow(Box from, Box to, List<Cause> causes) {}

    private record Way(Cause cause, Box to) {}

    private static final Box START = new Box(Shape.START, List.of());
    private static final Box END = new Box(Shape.END, List.of("end"));
    private static final int FEWEST_TO_JOIN = 3;

    static StateGraph of(Node node, Machine machine, List<Transition> transitions) {
        Map<String, Box> states = new LinkedHashMap<>();
        for (EnumType.Literal state : machine.states().literals()) {
            boolean titled = !state.title().isEmpty() && !state.title().equals(state.name());
            states.put(
                    state.name(),
                    new Box(Shape.STATE, titled ? List.of(state.name(), state.title()) : List.of(state.name())));
        }
        Map<Way, Set<String>> sources = new LinkedHashMap<>();
        for (Transition transition : transitions) {
            if (!transition.stays()) {
                Cause cause = new Cause(
                        event(node, transition.handler().trigger(), transitions),
                        Objects.requireNonNull(transition.handler().origin().clause()));
                Box to = transition.to() == null ? END : Objects.requireNonNull(states.get(transition.to()));
                sources.computeIfAbsent(new Way(cause, to), unused -> new LinkedHashSet<>())
                        .add(transition.from());
            }
        }
        Map<List<Box>, List<Cause>> joined = new LinkedHashMap<>();
        joined.put(List.of(START, Objects.requireNonNull(states.get(machine.initialState()))), new ArrayList<>());
        sources.forEach((way, from) -> origins(from, way.to, states)
                .forEach(box -> joined.computeIfAbsent(List.of(box, way.to), unused -> new ArrayList<>())
                        .add(way.cause)));

        Set<Box> boxes = new LinkedHashSet<>(List.of(START));
        boxes.addAll(states.values());
        List<Arrow> arrows = new ArrayList<>();
        joined.forEach((ends, causes) -> {
            boxes.addAll(ends);
            arrows.add(new Arrow(ends.get(0), ends.get(1), causes));
        });
        return new StateGraph(List.copyOf(boxes), arrows);
    }

    private static List<Box> origins(Set<String> from, Box to, Map<String, Box> states) {
        List<String> others = states.keySet().stream()
                .filter(state -> !from.contains(state) && !to.equals(states.get(state)))
                .toList();
        if (from.size() < FEWEST_TO_JOIN || others.size() >= from.size()) {
            return from.stream()
                    .map(state -> Objects.requireNonNull(states.get(state)))
                    .toList();
        }
        List<String> lines = new ArrayList<>(List.of(others.isEmpty() ? "any state" : "any state but"));
        lines.addAll(others);
        return List.of(new Box(Shape.SEVERAL, lines));
    }

    /** The sender is named only where the machine gets the same message from another too. */
    private static String event(Node node, Trigger trigger, List<Transition> transitions) {
        EventPrinter events = new EventPrinter(node);
        String name = events.name(trigger);
        boolean ambiguous = transitions.stream()
                .map(transition -> transition.handler().trigger())
                .anyMatch(other -> !other.equals(trigger) && events.name(other).equals(name));
        return ambiguous ? events.event(trigger) : name;
    }
}
