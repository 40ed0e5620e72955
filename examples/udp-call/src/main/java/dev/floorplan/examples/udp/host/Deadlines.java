package dev.floorplan.examples.udp.host;

import java.util.Comparator;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** The running timers of all nodes. They run on the nodes' thread, so one that is cancelled can never fire. */
final class Deadlines {
    private static final long LONGEST_WAIT_MILLIS = 60_000;

    record Deadline(long nanos, long number, Runnable action) {}

    private final NavigableSet<Deadline> pending =
            new TreeSet<>(Comparator.comparingLong(Deadline::nanos).thenComparingLong(Deadline::number));
    private final long origin = System.nanoTime();
    private long started;

    Deadline start(long millis, Runnable action) {
        Deadline deadline = new Deadline(now() + TimeUnit.MILLISECONDS.toNanos(millis), started++, action);
        pending.add(deadline);
        return deadline;
    }

    void cancel(Deadline deadline) {
        pending.remove(deadline);
    }

    /** Rounded up, so 0 means that one is due. */
    long millisUntilNext() {
        return pending.isEmpty()
                ? LONGEST_WAIT_MILLIS
                : Math.max(0, TimeUnit.NANOSECONDS.toMillis(pending.first().nanos() - now() + 999_999));
    }

    /** Those that the actions start wait for the next call, however short they are. */
    void runDue(Consumer<Runnable> runner) {
        long now = now();
        while (!pending.isEmpty() && pending.first().nanos() < now) {
            Deadline due = pending.first();
            pending.remove(due);
            runner.accept(due.action());
        }
    }

    private long now() {
        return System.nanoTime() - origin;
    }
}
