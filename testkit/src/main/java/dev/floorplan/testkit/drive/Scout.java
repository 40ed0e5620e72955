package dev.floorplan.testkit.drive;

import dev.floorplan.agent.value.TlaValue;
import dev.floorplan.ir.Spec;
import dev.floorplan.testkit.code.Event;
import dev.floorplan.testkit.code.GeneratedCode;
import dev.floorplan.testkit.code.LiveNode;
import dev.floorplan.testkit.code.NodeClass;
import dev.floorplan.testkit.code.OwnCopyLoader;
import dev.floorplan.testkit.code.Result;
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
    private final int[] tried = new int[Probe.FEATURES];
    private final int[] kept = new int[Probe.FEATURES];

    Scout(NodeClass original) {
        Spec spec = original.code().spec();
        ClassLoader loader = new OwnCopyLoader(original.code().loader(), spec.javaPackage(), Instrumenter::instrument);
        this.type = new GeneratedCode(spec, loader).node(original.name());
    }

    NodeClass type() {
        return type;
    }

    /** Throws {@link IllegalArgumentException} if the state passes a limit of the spec. */
    Trial attempt(TlaValue options, Object config, Object state, Event event) {
        LiveNode node = type.restore(config, state);
        Probe.drain();
        Result result = node.attempt(event);
        int[] features = Probe.drain();
        Trial trial = new Trial(options, config, state, event, result, features);
        count(tried, trial);
        return trial;
    }

    /** How often the rarest part of this trial's path has been kept. */
    int rarest(Trial trial) {
        return least(kept, trial);
    }

    /** How often the part of this trial's path that is hardest to hit has been hit. */
    int leastTried(Trial trial) {
        return least(tried, trial);
    }

    void keep(Trial trial) {
        count(kept, trial);
    }

    private static int least(int[] counts, Trial trial) {
        int least = Integer.MAX_VALUE;
        int side = side(trial);
        for (int feature : trial.features()) {
            least = Math.min(least, counts[feature ^ side]);
        }
        return least;
    }

    private static void count(int[] counts, Trial trial) {
        int side = side(trial);
        for (int feature : trial.features()) {
            counts[feature ^ side]++;
        }
    }

    /** A refusal hides all that came before it, so it is no example of those steps. */
    private static int side(Trial trial) {
        return trial.result().status().equals("refused") ? Probe.FEATURES - 1 : 0;
    }
}
