package dev.floorplan.agent.observer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import tlc2.TLCGlobals;
import tlc2.tool.queue.IStateQueue;
import tlc2.tool.queue.MemStateQueue;

class QueueWakerTest {
    @Test
    @Timeout(60)
    void aPauseThatMissedTheLastWorkersSignalGoesOn(@TempDir Path folder) throws Exception {
        IStateQueue queue = new MemStateQueue(folder.toString());
        FutureTask<Boolean> pause = new FutureTask<>(queue::suspendAll);
        AtomicReference<IStateQueue> watched = new AtomicReference<>();
        Thread waker = QueueWaker.start(watched::get);
        int workers = TLCGlobals.getNumWorkers();
        try {
            // One worker of two gives no signal. Once it is the only one, all wait and the signal is missing.
            TLCGlobals.setNumWorkers(2);
            runUntilItWaits(pause);
            runUntilItWaits(queue::sDequeue);
            TLCGlobals.setNumWorkers(1);
            assertThat(pause).isNotDone();

            watched.set(queue);

            assertThat(pause.get()).isTrue();
        } finally {
            waker.interrupt();
            queue.finishAll();
            TLCGlobals.setNumWorkers(workers);
        }
    }

    private static void runUntilItWaits(Runnable work) throws InterruptedException {
        Thread thread = new Thread(work);
        thread.start();
        while (thread.getState() != Thread.State.WAITING) {
            Thread.sleep(1);
        }
    }
}
