package dev.floorplan.agent.observer;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tlc2.tool.queue.IStateQueue;

/**
 * TLC pauses its workers now and then, as for a liveness check. In 2.18 its main thread can miss the last worker's
 * signal, and then they wait for each other for ever. Waking them is harmless at any other time, because each looks
 * again at why it waits.
 */
final class QueueWaker {
    private static final long INTERVAL_MILLIS = 250;

    private QueueWaker() {}

    static Thread start(Supplier<@Nullable IStateQueue> queueOnceMade) {
        return Daemons.repeat(INTERVAL_MILLIS, () -> {
            IStateQueue queue = queueOnceMade.get();
            if (queue != null) {
                queue.resumeAllStuck();
            }
        });
    }
}
