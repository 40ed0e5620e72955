package dev.floorplan.checker.explain;

import dev.floorplan.agent.value.Trace;
import java.util.List;

/** A trace in the terms of the spec: a lane for each instance of a node, and a rung for each step. */
public record Ladder(List<String> lanes, List<Rung> rungs) {
    static final int NO_LANE = -1;

    /** What a rung stands for. */
    public enum Kind {
        /** A remark across all lanes, such as where a loop begins. */
        HEADING,
        /** A step that prepared the initial state. */
        SETUP,
        /** A node's step, or an action of the model that has none. */
        STEP
    }

    /**
     * One event.
     *
     * @param number of the transition that begins here; else 0
     * @param action the model's name for that transition; else empty
     * @param lane who takes the event, or {@link #NO_LANE}
     * @param sender who sent the message, or {@link #NO_LANE}
     * @param name of the message, input or timer
     */
    public record Rung(
            Kind kind,
            int number,
            String action,
            int lane,
            int sender,
            String name,
            String headline,
            List<Line> lines) {}

    /** What a line below a rung tells. */
    public enum Topic {
        CLAUSE,
        CHANGE,
        OUTPUT,
        /** Of the model's own variables, or why nothing happened. */
        NOTE
    }

    /** {@code place} is a file and line, or empty. */
    public record Line(Topic topic, String text, String place) {}

    public static Ladder of(Trace trace, SpecIndex index) {
        return new LadderBuilder(trace, index).build();
    }

    /** The style sheet that {@link #html} needs. */
    public static String css() {
        return LadderHtml.css();
    }

    /** Lines that each end with a line feed. */
    public String text() {
        return new LadderText(this).write();
    }

    /** A sequence diagram, as one element. */
    public String html() {
        return new LadderHtml(this).write();
    }
}
