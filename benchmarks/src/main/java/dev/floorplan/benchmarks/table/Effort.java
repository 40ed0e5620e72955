package dev.floorplan.benchmarks.table;

/** How long to measure. */
public enum Effort {
    /** Enough to see that everything runs, and roughly how fast. */
    QUICK(1),
    FULL(7);

    private final int rounds;

    Effort(int rounds) {
        this.rounds = rounds;
    }

    /** How often each contender runs in a fresh JVM. They take turns, so a slow minute hits all of them. */
    public int rounds() {
        return rounds;
    }
}
