package dev.floorplan.mcptt.scenario;

import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.node.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** One call on faulty links, of which a seed decides everything. */
abstract class SimulatedCall implements Network.Observer {
    private static final int ACTIONS = 30;
    private static final int MAX_PAUSE_MILLIS = 700;
    private static final int MAX_SECONDS_TO_SETTLE = 120;

    final SplittableRandom random;
    final Tally tally;
    final Network network;
    private final long seed;
    private final FaultyLinks links;
    private final List<Supplier<String>> history = new ArrayList<>();

    SimulatedCall(long seed, Tally tally) {
        this.seed = seed;
        this.tally = tally;
        this.random = new SplittableRandom(seed);
        this.links = new FaultyLinks(random, tally);
        this.network = new Network(links, this);
    }

    abstract void setUp();

    /** A user or signalling does one thing. */
    abstract void act();

    /** Users say what they wanted to say, and ask for nothing more. */
    abstract void windDown();

    /** What keeps the call from being at rest, or null if nothing does. */
    abstract String unsettled();

    /** Ends the call, and checks that nothing is left of it. */
    abstract void hangUp();

    final void run() {
        try {
            setUp();
            for (int i = 0; i < ACTIONS; i++) {
                act();
                network.pass(random.nextInt(MAX_PAUSE_MILLIS));
            }
            // The other calls end with talkers, queues and timers in full swing.
            if (random.nextBoolean()) {
                settle();
            }
            hangUp();
            for (Station<?> station : network.stations()) {
                require(station.timers.isEmpty(), () -> station + " has left " + station.runningTimers() + " running");
            }
        } catch (RuntimeException | AssertionError e) {
            String ladder = history.stream().map(Supplier::get).collect(Collectors.joining("\n"));
            throw new AssertionError("the call with seed " + seed + " failed: " + e.getMessage() + "\n" + ladder, e);
        }
    }

    /** With the links mended and no new requests, every request must come to an end. */
    private void settle() {
        links.mend();
        note(() -> "the links are mended");
        network.pass(2000);
        for (int second = 0; unsettled() != null; second++) {
            require(second < MAX_SECONDS_TO_SETTLE, this::unsettled);
            windDown();
            network.pass(1000);
        }
        tally.add("calls that came to rest");
    }

    @Override
    public final void sent(Station<?> from, String to, Message message) {
        tally.add(message.getClass().getSimpleName());
        note(() ->
                from + " -> " + to + ": " + Notation.withPlainNumbers(network).of(from, message));
    }

    final void note(Supplier<String> line) {
        long time = network.now();
        history.add(() -> time + " ms  " + line.get());
    }

    /** Takes the outcome of an input, and records the input if it had any effect. */
    final void did(Station<?> station, String what, Outcome outcome) {
        if (outcome.isTaken()) {
            tally.add(what);
            note(() -> station + " did: " + what);
        }
        stepped(station);
    }

    final boolean oneIn(int n) {
        return random.nextInt(n) == 0;
    }

    final <T> T anyOf(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    static void require(boolean holds, Supplier<String> otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise.get());
        }
    }
}
