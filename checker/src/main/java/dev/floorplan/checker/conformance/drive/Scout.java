package dev.floorplan.checker.conformance.drive;

import dev.floorplan.checker.conformance.code.Event;
import dev.floorplan.checker.conformance.code.GeneratedCode;
import dev.floorplan.checker.conformance.code.LiveNode;
import dev.floorplan.checker.conformance.code.NodeClass;
import dev.floorplan.checker.conformance.code.OwnCopyLoader;
import dev.floorplan.checker.conformance.code.Result;
import dev.floorplan.checker.value.TlaValue;
import dev.floorplan.ir.Spec;
import java.util.Comparator;
import java.util.List;

/**
 * Tries events on an instrumented copy of a node, and says how new their paths through the code are. It only chooses
 * what is worth TLC's time: nothing that it does is a test, and its results are never an expected value.
 */
final class Scout {
    /** An event tried in a state. {@code options} are those given for {@code config}. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Trial(TlaValue options, Object config, Object before, Event event, Result result, int[] features) {
        List<Event.Expiry> running() {
            return result.running().stream()
                    .sorted(Comparator.comparing(Event.Expiry::timer).thenComparingLong(Event.Expiry::key))
                    .toList();
        }
    }

    private final NodeClass type;
    private final int[] kept = new int[Probe.FEATURES];

    Scout(NodeClass original) {
        Spec spec = original.code().spec();
        ClassLoader loader = new OwnCopyLoader(original.code().loader(), spec.javaPackage(), Instrumenter::instrument);
        this.type = new GeneratedCode(spec, loader).node(original.name());
    }

    NodeClass type() {
        return type;
    }

    /** @throws IllegalArgumentException if the state passes a limit of the spec */
    Trial attempt(TlaValue options, Object config, Object state, Event event) {
        LiveNode node = type.restore(config, state);
        Probe.drain();
        Result result = node.attempt(event);
        int[] features = Probe.drain();
        return new Trial(options, config, state, event, result, features);
    }

    /** How often the rarest part of this trial's path has been kept. */
    int rarest(Trial trial) {
        int rarest = Integer.MAX_VALUE;
        int side = side(trial);
        for (int feature : trial.features()) {
            rarest = Math.min(rarest, kept[feature ^ side]);
        }
        return rarest;
    }

    void keep(Trial trial) {
        for (int feature : trial.features()) {
            kept[feature ^ side(trial)]++;
        }
    }

    /** A refusal hides all that came before it, so it is no example of those steps. */
    private static int side(Trial trial) {
        return trial.result().status().equals("refused") ? Probe.FEATURES - 1 : 0;
    }
}
