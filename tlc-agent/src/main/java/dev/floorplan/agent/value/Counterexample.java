package dev.floorplan.agent.value;

import java.util.ArrayList;
import java.util.List;

/**
 * A violation as it is saved, to be replayed on the Java. Each line is a word and a TLA+ value.
 *
 * @param changes the names of the change files that were applied, in order
 */
public record Counterexample(String model, String property, List<String> changes, Trace trace) {
    public static final String EXTENSION = ".trace";

    private static final String HEADING = "floorplan counterexample 1";

    /**
     * Reads a saved file.
     *
     * @throws IllegalArgumentException with the line's number and the fault, if the text is not such a file
     */
    public static Counterexample parse(String text) {
        List<String> lines = text.lines().map(String::strip).toList();
        if (lines.isEmpty() || !lines.get(0).equals(HEADING)) {
            throw new IllegalArgumentException("line 1: expected \"" + HEADING + "\"");
        }
        Reader reader = new Reader();
        for (int i = 1; i < lines.size(); i++) {
            String[] words = lines.get(i).split(" ", 2);
            try {
                if (!words[0].isEmpty()) {
                    reader.read(words[0], words.length == 1 ? TlaValue.none() : TlaValue.parse(words[1]));
                }
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("line " + (i + 1) + ": " + e.getMessage(), e);
            } catch (ClassCastException | IndexOutOfBoundsException e) {
                throw new IllegalArgumentException("line " + (i + 1) + ": this is not a whole " + words[0], e);
            }
        }
        if (!reader.ended) {
            throw new IllegalArgumentException("line " + lines.size() + ": the file stops before its \"end\"");
        }
        return new Counterexample(
                reader.model,
                reader.property,
                reader.changes,
                new Trace(reader.setup, reader.initial, reader.transitions, reader.loop));
    }

    public String text() {
        StringBuilder out = new StringBuilder(HEADING + "\n");
        line(out, "model", new TlaValue.Text(model));
        line(out, "property", new TlaValue.Text(property));
        line(out, "changes", TlaValue.strings(changes));
        line(out, "loop", new TlaValue.Int(trace.loop()));
        trace.setup().forEach(step -> line(out, "setup", step.toValue()));
        line(out, "initial", trace.initial());
        for (Trace.Transition transition : trace.transitions()) {
            line(out, "action", new TlaValue.Text(transition.action()));
            transition.steps().forEach(step -> line(out, "step", step.toValue()));
            line(out, "state", transition.state());
        }
        return out.append("end\n").toString();
    }

    private static void line(StringBuilder out, String word, TlaValue value) {
        out.append(word).append(' ').append(value).append('\n');
    }

    private static final class Reader {
        final List<NodeStep> setup = new ArrayList<>();
        final List<NodeStep> steps = new ArrayList<>();
        final List<Trace.Transition> transitions = new ArrayList<>();
        String model = "";
        String property = "";
        String action = "";
        List<String> changes = List.of();
        TlaValue initial = TlaValue.none();
        int loop = Trace.NO_LOOP;
        boolean ended;

        void read(String word, TlaValue value) {
            switch (word) {
                case "model" -> model = value.asString();
                case "property" -> property = value.asString();
                case "changes" -> changes = value.asStrings();
                case "loop" -> loop = value.asInt();
                case "setup" -> setup.add(NodeStep.of(value));
                case "initial" -> initial = value;
                case "action" -> action = value.asString();
                case "step" -> steps.add(NodeStep.of(value));
                case "state" -> {
                    transitions.add(new Trace.Transition(action, List.copyOf(steps), value));
                    steps.clear();
                }
                case "end" -> ended = true;
                default -> throw new IllegalArgumentException("unknown word \"" + word + "\"");
            }
        }
    }
}
