package dev.floorplan.benchmarks.node;

import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.node.Clause;
import dev.floorplan.mcptt.node.Client;
import dev.floorplan.mcptt.node.Host;
import dev.floorplan.mcptt.node.Timer;
import org.jspecify.annotations.Nullable;

/**
 * What a generated node promises its host, written by hand: it cannot be called from a callback, and a callback that
 * throws does not cut an event short.
 */
abstract class GuardedHost {
    private final Host<Client.Output> host;
    private boolean busy;
    private @Nullable RuntimeException failure;

    GuardedHost(Host<Client.Output> host) {
        this.host = host;
    }

    final void begin() {
        if (busy) {
            throw new IllegalStateException("called from a callback");
        }
        busy = true;
    }

    final boolean finish(boolean taken) {
        busy = false;
        RuntimeException first = failure;
        if (first != null) {
            failure = null;
            throw first;
        }
        return taken;
    }

    final void send(Message message, Clause clause) {
        try {
            host.send(Client.Ports.SERVER, 0, message, clause);
        } catch (RuntimeException e) {
            failed(e);
        }
    }

    final void start(Timer timer, long millis) {
        try {
            host.startTimer(timer, millis);
        } catch (RuntimeException e) {
            failed(e);
        }
    }

    final void stop(Timer timer) {
        try {
            host.stopTimer(timer);
        } catch (RuntimeException e) {
            failed(e);
        }
    }

    final void tell(Client.Output output) {
        try {
            host.output(output);
        } catch (RuntimeException e) {
            failed(e);
        }
    }

    private void failed(RuntimeException e) {
        if (failure == null) {
            failure = e;
        }
    }
}
