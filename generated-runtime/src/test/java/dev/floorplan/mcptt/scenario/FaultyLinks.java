package dev.floorplan.mcptt.scenario;

import dev.floorplan.mcptt.Message;
import java.util.List;
import java.util.SplittableRandom;

/** Links that lose, double and reorder packets until they are mended. */
final class FaultyLinks implements Network.Links {
    private static final int LOSS_PERCENT = 10;
    private static final int DUPLICATE_PERCENT = 10;
    private static final int LATE_PERCENT = 10;
    /** Longer than the clients' retry timers, so a late packet can be overtaken by its own repeat. */
    private static final int MAX_LATE_MILLIS = 1500;

    private static final int USUAL_MILLIS = 10;

    private final SplittableRandom random;
    private final Tally tally;
    private boolean mended;

    FaultyLinks(SplittableRandom random, Tally tally) {
        this.random = random;
        this.tally = tally;
    }

    void mend() {
        mended = true;
    }

    @Override
    public List<Integer> delays(Station<?> from, Station<?> to, Message message) {
        if (mended) {
            return List.of(USUAL_MILLIS);
        }
        tally.add("packets on faulty links");
        if (happens(LOSS_PERCENT, "lost")) {
            return List.of();
        }
        return happens(DUPLICATE_PERCENT, "doubled") ? List.of(delay(), delay()) : List.of(delay());
    }

    private int delay() {
        return happens(LATE_PERCENT, "late") ? random.nextInt(USUAL_MILLIS, MAX_LATE_MILLIS) : USUAL_MILLIS;
    }

    private boolean happens(int percent, String what) {
        boolean happens = random.nextInt(100) < percent;
        if (happens) {
            tally.add(what);
        }
        return happens;
    }
}
