package dev.floorplan.agent.observer;

import dev.floorplan.agent.value.Trace;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tlc2.tool.TLCState;
import tlc2.tool.impl.Tool;
import tlc2.value.impl.IntValue;
import tlc2.value.impl.Value;

/** Gathers what the observer saw, once TLC has finished. */
final class Observation {
    private final Map<String, Value> observed = new LinkedHashMap<>();
    private final List<String> states = new ArrayList<>();
    private int loop = Trace.NO_LOOP;
    private boolean violated;

    private Observation() {}

    /** {@code tool} is absent if TLC could not read the model. */
    static void write(@Nullable Tool tool) throws IOException {
        Observation observation = new Observation();
        Overrides.STEPS.finish(observation.observed);
        String log = new String(Files.readAllBytes(Path.of(Protocol.LOG)), StandardCharsets.UTF_8);
        TlcMessage.parse(log).forEach(observation::read);
        Overrides.interceptor = Step::result;
        Invariants.Breach breach = Overrides.FIRST_BREACH.get();
        observation.finish(tool == null ? breach : observation.retrace(tool, breach));
    }

    private void read(TlcMessage message) {
        violated |= message.isViolation();
        String afterHeading =
                message.text().substring(message.text().indexOf('\n') + 1).strip();
        switch (message.code()) {
            case TlcMessage.STATE, TlcMessage.INVARIANT_VIOLATED_INITIALLY, TlcMessage.PROPERTY_VIOLATED_INITIALLY ->
                states.add((afterHeading.startsWith("/\\") ? "" : "/\\ ") + afterHeading);
            case TlcMessage.STUTTERING -> loop = states.size() - 1;
            case TlcMessage.BACK_TO_STATE -> {
                loop = Integer.parseInt(message.text().replaceFirst("(?s)\\D*(\\d+).*", "$1")) - 1;
                states.add(states.get(loop));
            }
            default -> {}
        }
    }

    private Invariants.@Nullable Breach retrace(Tool tool, Invariants.@Nullable Breach known) {
        // TLC also prints the half-made state of an action that left a variable out.
        states.removeIf(state -> state.lines().anyMatch(line -> line.matches("/\\\\ \\w+ = null")));
        if (states.isEmpty() && known == null) {
            return null;
        }
        Retracer retracer = new Retracer(tool);
        Invariants.Breach breach = violated ? null : known;
        try {
            if (!states.isEmpty()) {
                retracer.start(states.get(0));
                states.subList(1, states.size()).forEach(retracer::advance);
            }
            TLCState last = retracer.current();
            if (!violated && last != null && Protocol.SERVER.equals(System.getProperty(Protocol.ROLE))) {
                violated = Distributed.tellViolation(tool, last);
            }
            breach = violated ? null : retracer.finishWithBreach(known);
            observed.put("trace", retracer.toValue(loop));
        } catch (RuntimeException e) {
            // The verdict stands without a ladder, and TLC's own trace is in the log.
            System.out.println("The trace could not be retraced: " + e);
        }
        return breach;
    }

    private void finish(Invariants.@Nullable Breach breach) throws IOException {
        observed.put("broken", TlcValues.strings(breach == null ? List.of() : breach.invariants()));
        ProcessHandle.Info process = ProcessHandle.current().info();
        observed.put("cpuMillis", millis(process.totalCpuDuration().orElse(Duration.ZERO)));
        observed.put("millis", millis(ObservedTlc.elapsed()));
        try (ValueWriter out = new ValueWriter(Path.of(Protocol.OBSERVED))) {
            out.add(TlcValues.record(observed));
        }
    }

    private static Value millis(Duration duration) {
        return IntValue.gen((int) Math.min(duration.toMillis(), Integer.MAX_VALUE));
    }
}
