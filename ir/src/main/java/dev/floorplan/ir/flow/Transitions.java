package dev.floorplan.ir.flow;

import dev.floorplan.ir.Action;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Handler;
import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Operator;
import dev.floorplan.ir.Routine;
import dev.floorplan.ir.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Where a machine's handlers can leave it. A condition counts as both true and false unless the state decides it. */
public final class Transitions {
    private record Place(String state, boolean ending, boolean left) {}

    private final Node node;
    private final Machine machine;
    private final Map<List<Object>, Set<Place>> calls = new HashMap<>();

    private Transitions(Node node, Machine machine) {
        this.node = node;
        this.machine = machine;
    }

    /** In the order of the handlers, then of their states. */
    public static List<Transition> of(Node node, Machine machine) {
        Transitions flow = new Transitions(node, machine);
        List<Transition> transitions = new ArrayList<>();
        for (Handler handler : node.handlers()) {
            if (machine.name().equals(handler.machine())) {
                for (String from : handler.states()) {
                    flow.when(handler.guard(), true, handler.body().steps(), new Place(from, false, false)).stream()
                            .map(place -> place.ending ? "" : place.state)
                            .distinct()
                            .forEach(to -> transitions.add(new Transition(handler, from, to.isEmpty() ? null : to)));
                }
            }
        }
        return transitions;
    }

    private Set<Place> when(Expr condition, boolean value, List<Step> steps, Place start) {
        return may(condition, value, start.state) ? run(steps, start) : new LinkedHashSet<>();
    }

    private Set<Place> run(List<Step> steps, Place start) {
        Set<Place> places = new LinkedHashSet<>(List.of(start));
        for (Step step : steps) {
            Set<Place> next = new LinkedHashSet<>();
            places.forEach(place -> next.addAll(place.left ? List.of(place) : after(step.action(), place)));
            places = next;
        }
        return places;
    }

    private Set<Place> after(Action action, Place place) {
        return action.accept(new Action.Visitor<Set<Place>>() {
            @Override
            public Set<Place> visit(Action.Let action) {
                return Set.of(place);
            }

            @Override
            public Set<Place> visit(Action.Assign action) {
                return Set.of(place);
            }

            @Override
            public Set<Place> visit(Action.Sequence sequence) {
                return run(sequence.steps(), place);
            }

            @Override
            public Set<Place> visit(Action.If branch) {
                Set<Place> places = when(branch.condition(), true, branch.then().steps(), place);
                places.addAll(when(branch.condition(), false, branch.otherwise().steps(), place));
                return places;
            }

            @Override
            public Set<Place> visit(Action.Cases cases) {
                return afterCases(cases, place);
            }

            @Override
            public Set<Place> visit(Action.For loop) {
                return afterLoop(loop, place);
            }

            @Override
            public Set<Place> visit(Action.Send action) {
                return Set.of(place);
            }

            @Override
            public Set<Place> visit(Action.Signal action) {
                return Set.of(place);
            }

            @Override
            public Set<Place> visit(Action.Notify action) {
                return Set.of(place);
            }

            @Override
            public Set<Place> visit(Action.Enter enter) {
                return Set.of(new Place(enter.state(), place.ending, false));
            }

            @Override
            public Set<Place> visit(Action.StartTimer action) {
                return Set.of(place);
            }

            @Override
            public Set<Place> visit(Action.StopTimer action) {
                return Set.of(place);
            }

            @Override
            public Set<Place> visit(Action.Create action) {
                return Set.of(place);
            }

            @Override
            public Set<Place> visit(Action.End action) {
                return Set.of(new Place(place.state, true, false));
            }

            @Override
            public Set<Place> visit(Action.Call action) {
                return afterCall(node.procedure(action), place);
            }

            @Override
            public Set<Place> visit(Action.Done action) {
                return Set.of(new Place(place.state, place.ending, true));
            }

            @Override
            public Set<Place> visit(Action.Refuse action) {
                return Set.of();
            }

            @Override
            public Set<Place> visit(Action.Skip action) {
                return Set.of(place);
            }

            @Override
            public Set<Place> visit(Action.Stay action) {
                return Set.of(place);
            }
        });
    }

    /** Cases without {@code otherwise} are taken to be complete; a gap is reported by itself. */
    private Set<Place> afterCases(Action.Cases cases, Place place) {
        Set<Place> places = new LinkedHashSet<>();
        cases.cases()
                .forEach(one -> places.addAll(when(one.guard(), true, one.body().steps(), place)));
        if (cases.otherwise() != null && cases.cases().stream().allMatch(one -> may(one.guard(), false, place.state))) {
            places.addAll(run(cases.otherwise().steps(), place));
        }
        return places;
    }

    private Set<Place> afterLoop(Action.For loop, Place start) {
        List<Place> places = new ArrayList<>(List.of(start));
        for (int i = 0; i < places.size(); i++) {
            if (!places.get(i).left) {
                run(loop.body().steps(), places.get(i)).stream()
                        .filter(place -> !places.contains(place))
                        .forEachOrdered(places::add);
            }
        }
        return new LinkedHashSet<>(places);
    }

    private Set<Place> afterCall(Routine.Procedure procedure, Place start) {
        List<Object> key = List.of(procedure.owner(), procedure.name(), start);
        Set<Place> places = calls.get(key);
        if (places == null) {
            places = new LinkedHashSet<>();
            for (Place place : run(procedure.body().steps(), start)) {
                places.add(new Place(place.state, place.ending, false));
            }
            calls.put(key, places);
        }
        return places;
    }

    private boolean may(Expr condition, boolean value, String state) {
        return condition instanceof Expr.Apply apply
                ? mayGive(apply, value, state)
                : !(condition instanceof Expr.BoolLiteral literal) || literal.value() == value;
    }

    private boolean mayGive(Expr.Apply apply, boolean value, String state) {
        List<Expr> operands = apply.operands();
        return switch (apply.operator()) {
            case NOT -> may(operands.get(0), !value, state);
            case AND, OR ->
                value == (apply.operator() == Operator.AND)
                        ? operands.stream().allMatch(operand -> may(operand, value, state))
                        : operands.stream().anyMatch(operand -> may(operand, value, state));
            case EQUAL -> mayBeAmong(operands.get(0), operands.subList(1, 2), value, state);
            case NOT_EQUAL -> mayBeAmong(operands.get(0), operands.subList(1, 2), !value, state);
            case CONTAINS ->
                !(operands.get(0) instanceof Expr.Elements listed)
                        || mayBeAmong(operands.get(1), listed.elements(), value, state);
            case LESS,
                    LESS_OR_EQUAL,
                    GREATER,
                    GREATER_OR_EQUAL,
                    ADD,
                    SUBTRACT,
                    MULTIPLY,
                    DIVIDE,
                    REMAINDER,
                    MIN,
                    MAX,
                    WRAP,
                    CLAMP,
                    IS_PRESENT,
                    OR_ELSE,
                    SIZE,
                    OCTETS,
                    FIRST,
                    LAST,
                    TAKE,
                    DROP,
                    DROP_LAST,
                    CONCAT,
                    UNION,
                    DIFFERENCE,
                    GET,
                    PUT,
                    REMOVE,
                    SORTED -> true;
        };
    }

    private boolean mayBeAmong(Expr subject, List<Expr> candidates, boolean value, String state) {
        boolean decided = subject instanceof Expr.VariableRef ref
                && ref.name().equals(Machine.STATE)
                && machine.name().equals(ref.machine())
                && candidates.stream().allMatch(Expr.EnumLiteral.class::isInstance);
        return !decided
                || value
                        == candidates.stream()
                                .anyMatch(one ->
                                        ((Expr.EnumLiteral) one).literal().equals(state));
    }
}
