package com.example.lock;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.example.lock.node.Clause;
import com.example.lock.node.Host;
import com.example.lock.node.Outcome;
import com.example.lock.node.Port;
import com.example.lock.node.Server;
import com.example.lock.node.Timer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Drives the generated server as a host would. A real host would encode what it is told to send. */
class ServerTest implements Host<Server.Output> {
    private record Sent(long client, Message message) {}

    private final List<Sent> sent = new ArrayList<>();
    private final Server server = new Server(Server.Config.builder().build(), this);

    @Test
    void theSecondClientIsToldWhoHoldsTheLock() {
        server.receive(Server.Ports.CLIENTS, 7, Acquire.builder().build());
        server.receive(Server.Ports.CLIENTS, 8, Acquire.builder().build());

        Message granted = Granted.builder().build();
        Message busy = Busy.builder().holder(7).build();
        assertEquals(List.of(new Sent(7, granted), new Sent(8, busy)), sent);
    }

    @Test
    void onlyTheHolderCanRelease() {
        server.receive(Server.Ports.CLIENTS, 7, Acquire.builder().build());

        Outcome outcome = server.receive(Server.Ports.CLIENTS, 8, Release.builder().build());

        assertEquals(Outcome.Kind.REFUSED, outcome.kind());
        assertEquals(7, server.snapshot().arbiter().holder());
    }

    @Override
    public void send(Port port, long peer, Message message, Clause clause) {
        sent.add(new Sent(peer, message));
    }

    @Override
    public void startTimer(Timer timer, long millis) {}

    @Override
    public void stopTimer(Timer timer) {}

    @Override
    public void output(Server.Output output) {}
}
