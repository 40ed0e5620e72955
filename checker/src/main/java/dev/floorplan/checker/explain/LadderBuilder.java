package dev.floorplan.checker.explain;

import static dev.floorplan.checker.explain.Ladder.NO_LANE;

import dev.floorplan.agent.value.NodeStep;
import dev.floorplan.agent.value.TlaValue;
import dev.floorplan.agent.value.Trace;
import dev.floorplan.checker.explain.Ladder.Kind;
import dev.floorplan.checker.explain.Ladder.Line;
import dev.floorplan.checker.explain.Ladder.Rung;
import dev.floorplan.checker.explain.Ladder.Topic;
import dev.floorplan.generator.tla.TlaText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Turns a trace into rungs. */
final class LadderBuilder {
    private static final String MODEL = "the model";
    private static final int LONGEST_VALUE = 400;

    private final SpecIndex index;
    private final List<String> lanes = new ArrayList<>();
    private final List<Rung> rungs = new ArrayList<>();
    private final Deliveries deliveries;
    private final Trace trace;

    LadderBuilder(Trace trace, SpecIndex index) {
        this.trace = trace;
        this.deliveries = new Deliveries(
                trace.steps().stream().map(NodeStep::who).distinct().toList());
        this.index = index;
    }

    Ladder build() {
        trace.steps().stream()
                .map(step -> Wording.who(step.who()))
                .distinct()
                .sorted()
                .forEach(lanes::add);
        List<Line> variables = initialValues(trace);
        if (!trace.setup().isEmpty() || !variables.isEmpty()) {
            rungs.add(new Rung(Kind.HEADING, 0, "", NO_LANE, NO_LANE, "", "The initial state", variables));
            trace.setup().forEach(step -> rungs.add(rung(Kind.SETUP, 0, "", step, List.of())));
            deliveries.settle();
            if (!trace.transitions().isEmpty() && trace.loop() != 0) {
                heading("From there");
            }
        }
        TlaValue state = trace.initial();
        for (int i = 0; i < trace.transitions().size(); i++) {
            if (i == trace.loop()) {
                heading("The loop begins");
            }
            transition(i + 1, state, trace.transitions().get(i));
            state = trace.transitions().get(i).state();
        }
        if (trace.loop() == trace.transitions().size()) {
            heading("Nothing more happens, for ever");
        } else if (trace.loop() != Trace.NO_LOOP) {
            heading("Back to " + (trace.loop() + 1) + ", for ever");
        }
        return new Ladder(lanes, rungs);
    }

    /** They tell which of several scenarios this is. Nodes and links are shown only if there is nothing else to see. */
    private static List<Line> initialValues(Trace trace) {
        List<Line> lines = new ArrayList<>();
        Set<TlaValue> nodes = trace.steps().stream().map(NodeStep::before).collect(Collectors.toSet());
        trace.initial().entries().forEach((name, value) -> {
            if (trace.transitions().isEmpty() || !(holdsNode(value, nodes) || isBlank(value))) {
                String text = name.asString() + " = " + Wording.value(value);
                lines.add(new Line(
                        Topic.NOTE,
                        "model: " + (text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + " ..." : text),
                        ""));
            }
        });
        lines.sort(Comparator.comparing(Line::text));
        return lines;
    }

    private static boolean holdsNode(TlaValue value, Set<TlaValue> known) {
        return known.contains(value)
                || value.has("timers")
                || value.entries().values().stream().anyMatch(part -> holdsNode(part, known));
    }

    private static boolean isBlank(TlaValue value) {
        return value instanceof TlaValue.SetOf
                ? value.elements().isEmpty()
                : (value instanceof TlaValue.Sequence || value instanceof TlaValue.Mapping)
                        && value.entries().values().stream().allMatch(LadderBuilder::isBlank);
    }

    private void heading(String text) {
        rungs.add(new Rung(Kind.HEADING, 0, "", NO_LANE, NO_LANE, "", text, List.of()));
    }

    private void transition(int number, TlaValue before, Trace.Transition transition) {
        List<Line> own = modelChanges(before, transition);
        List<NodeStep> steps = transition.steps();
        if (steps.isEmpty()) {
            rungs.add(new Rung(Kind.STEP, number, "", NO_LANE, NO_LANE, "", transition.action(), own));
        }
        for (int i = 0; i < steps.size(); i++) {
            rungs.add(rung(
                    Kind.STEP,
                    i == 0 ? number : 0,
                    i == 0 ? transition.action() : "",
                    steps.get(i),
                    i == steps.size() - 1 ? own : List.of()));
        }
    }

    /** Node states are told by their steps, and so are messages, unless the action has no step and loses one. */
    private static List<Line> modelChanges(TlaValue before, Trace.Transition transition) {
        if (before.isNone() || transition.state().isNone()) {
            return List.of();
        }
        Set<TlaValue> told = new HashSet<>();
        transition.steps().forEach(step -> told.addAll(List.of(step.before(), step.after())));
        return Changes.between(
                        before,
                        transition.state(),
                        List.of(),
                        (path, value) -> told.contains(value) || (!told.isEmpty() && !path.isEmpty() && isLink(value)))
                .stream()
                .map(change -> new Line(Topic.NOTE, "model: " + change, ""))
                .toList();
    }

    private static boolean isLink(TlaValue value) {
        return Wording.isTagged(value)
                || value.elements().stream()
                        .anyMatch(element -> Wording.isTagged(element)
                                || element.entries().values().stream().anyMatch(Wording::isTagged));
    }

    private Rung rung(Kind kind, int number, String action, NodeStep step, List<Line> more) {
        int lane = lanes.indexOf(Wording.who(step.who()));
        TlaValue event = step.event();
        boolean arrives = event.has("message");
        Deliveries.Sender from =
                arrives ? deliveries.senderOf(step.who(), event).orElse(null) : null;
        int sender = from != null ? lanes.indexOf(Wording.who(from.who())) : arrives ? modelLane() : NO_LANE;
        String headline = (sender == NO_LANE ? "" : lanes.get(sender) + " -> ") + lanes.get(lane) + ": "
                + (from == null ? Wording.event(event) : Wording.value(event.get("message")));
        TlaValue name = arrives ? event.get("message").get("type") : event.get(event.has("name") ? "name" : "timer");
        List<Line> lines = new ArrayList<>(clauses(step));
        if (from != null && from.isAltered()) {
            lines.add(0, new Line(Topic.NOTE, "nobody sent just this; the sender shown sent one much like it", ""));
        }
        if (step.status().equals("refused")) {
            lines.add(new Line(
                    Topic.NOTE, "refused: " + TlaText.decode(step.reason().asString()), ""));
        } else if (step.status().equals("ignored")) {
            lines.add(new Line(Topic.NOTE, "ignored: no clause takes it", ""));
        }
        Changes.between(step.before(), step.after(), index.maps(), (path, value) -> path.endsWith(".timers"))
                .forEach(change -> lines.add(new Line(Topic.CHANGE, change, "")));
        lines.addAll(outputs(step));
        lines.addAll(more);
        return new Rung(kind, number, action, lane, sender, name.asString(), headline, lines);
    }

    /** Where the messages that no node sent come from. A run without a model has no such lane. */
    private int modelLane() {
        if (!trace.initial().isNone() && !lanes.contains(MODEL)) {
            lanes.add(MODEL);
        }
        return lanes.indexOf(MODEL);
    }

    private List<Line> outputs(NodeStep step) {
        List<Line> lines = new ArrayList<>();
        List<String> timers = new ArrayList<>();
        for (TlaValue output : step.outputs()) {
            if (output.has("message")) {
                deliveries.send(step.who(), output);
            }
            if (output.has("timer")) {
                timers.add(Wording.output(output));
            } else {
                lines.add(new Line(Topic.OUTPUT, Wording.output(output), ""));
            }
        }
        if (!timers.isEmpty()) {
            lines.add(new Line(Topic.OUTPUT, String.join(", ", timers), ""));
        }
        return lines;
    }

    /** Each clause once, at the handler or procedure that ran first, with the numbered branches that it took. */
    private List<Line> clauses(NodeStep step) {
        Map<String, List<SpecIndex.Branch>> byClause = step.branches().stream()
                .map(index.branches()::get)
                .filter(Objects::nonNull)
                .filter(branch -> index.clauses().containsKey(branch.clause()))
                .collect(Collectors.groupingBy(SpecIndex.Branch::clause, LinkedHashMap::new, Collectors.toList()));
        List<Line> lines = new ArrayList<>();
        byClause.forEach((number, branches) -> {
            Set<String> labels = branches.stream()
                    .filter(branch ->
                            !branch.label().isEmpty() && !branch.kind().equals("else"))
                    .map(SpecIndex.Branch::label)
                    .collect(Collectors.toCollection(LinkedHashSet::new));
            String title = Objects.requireNonNull(index.clauses().get(number)).title();
            lines.add(new Line(
                    Topic.CLAUSE,
                    number + " " + title + (labels.isEmpty() ? "" : ", taking " + String.join(", ", labels)),
                    branches.get(0).location().fileName() + ":"
                            + branches.get(0).location().line()));
        });
        return lines;
    }
}
