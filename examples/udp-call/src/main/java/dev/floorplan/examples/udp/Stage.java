package dev.floorplan.examples.udp;

import dev.floorplan.examples.udp.host.Endpoint;
import dev.floorplan.examples.udp.host.Observer;
import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.node.Clause;
import dev.floorplan.mcptt.node.Outcome;
import dev.floorplan.mcptt.node.Timer;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Watches the host for the script: draws and captures each datagram, and knows when none is left on its way. */
final class Stage implements Observer {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final Ladder ladder;
    private final Pcap capture;
    private final Map<InetSocketAddress, String> byAddress = new HashMap<>();
    private final Map<Long, String> byIdentifier = new HashMap<>();
    private final Labels labels = new Labels(reference -> byIdentifier.getOrDefault(reference, "?"));
    private final List<String> troubles = new ArrayList<>();

    /** The datagrams and expiries that no node has dealt with yet. */
    private int pending;

    private boolean expired;

    /** The clause that took the running event. */
    private @Nullable Clause opening;

    Stage(Ladder ladder, Pcap capture) {
        this.ladder = ladder;
        this.capture = capture;
    }

    synchronized void introduce(String name, long identifier, InetSocketAddress address) {
        byAddress.put(address, name);
        byIdentifier.put(identifier, name);
    }

    synchronized void heading(String title) {
        ladder.heading(title);
    }

    synchronized void note(String party, String text) {
        ladder.note(party, text);
    }

    synchronized void fired(Clause clause) {
        if (opening == null) {
            opening = clause;
        }
    }

    synchronized void endEvent() {
        opening = null;
    }

    @Override
    public synchronized void sent(
            Endpoint<?> from, InetSocketAddress to, Message message, Clause clause, ByteBuffer datagram) {
        pending++;
        capture.add(Instant.now(), from.address(), to, datagram);
        List<Clause> clauses =
                Stream.of(Objects.requireNonNull(opening), clause).distinct().toList();
        ladder.arrow(name(from.address()), name(to), labels.of(message), clauses);
    }

    @Override
    public synchronized void handled(Endpoint<?> at, Outcome outcome) {
        if (!outcome.isTaken()) {
            ladder.note(name(at.address()), outcome.toString());
        }
        endEvent();
        pending--;
        notifyAll();
    }

    @Override
    public synchronized void expiring(Endpoint<?> at, Timer timer) {
        ladder.note(name(at.address()), "has waited too long: " + timer.name() + " expires");
        pending++;
        expired = true;
    }

    @Override
    public synchronized void dropped(Endpoint<?> at, String reason) {
        ladder.note(name(at.address()), "drops " + reason);
    }

    @Override
    public synchronized void failed(Exception failure) {
        troubles.add(failure.toString());
        notifyAll();
    }

    synchronized void awaitQuiet() throws InterruptedException {
        await(() -> pending == 0, "a datagram was lost on the loopback interface");
    }

    synchronized void awaitFirstExpiry() throws InterruptedException {
        await(() -> expired && pending == 0, "no timer expired");
    }

    private void await(BooleanSupplier condition, String otherwise) throws InterruptedException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (troubles.isEmpty() && !condition.getAsBoolean()) {
            long millis = Duration.ofNanos(deadline - System.nanoTime()).toMillis();
            if (millis <= 0) {
                throw new IllegalStateException(otherwise);
            }
            wait(millis);
        }
        if (!troubles.isEmpty()) {
            throw new IllegalStateException(String.join("; ", troubles));
        }
    }

    private String name(InetSocketAddress address) {
        return Objects.requireNonNull(byAddress.get(address));
    }
}
