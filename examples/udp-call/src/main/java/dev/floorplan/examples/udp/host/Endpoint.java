package dev.floorplan.examples.udp.host;

import dev.floorplan.examples.udp.host.Deadlines.Deadline;
import dev.floorplan.examples.udp.host.Peers.Peer;
import dev.floorplan.mcptt.Datagram;
import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.MessageCodec;
import dev.floorplan.mcptt.node.Clause;
import dev.floorplan.mcptt.node.Host;
import dev.floorplan.mcptt.node.Node;
import dev.floorplan.mcptt.node.Port;
import dev.floorplan.mcptt.node.Timer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.DatagramChannel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One node with its socket, peers and timers. A method that returns a future is carried out on the host's thread, in
 * the order of the calls, and throws {@link RejectedExecutionException} if the host's inbox is full or the host is closed.
 */
public final class Endpoint<N extends Node> implements AutoCloseable {
    private final UdpHost host;
    private final DatagramChannel channel;
    private final InetSocketAddress address;
    private final Peers peers = new Peers();
    private final Map<Timer, Deadline> timers = new HashMap<>();
    private final N node;

    <O> Endpoint(UdpHost host, DatagramChannel channel, Function<Host<O>, N> factory, Consumer<O> outputs)
            throws IOException {
        this.host = host;
        this.channel = channel;
        this.address = (InetSocketAddress) channel.getLocalAddress();
        this.node = factory.apply(new Effects<>(outputs));
    }

    /** What signalling tells the other side. */
    public InetSocketAddress address() {
        return address;
    }

    /** Gives the node an input or asks it something, as in {@code submit(client -> client.press(5))}. */
    public <T> CompletableFuture<T> submit(Function<N, T> action) {
        return host.submit(() -> {
            if (!channel.isOpen()) {
                throw new IllegalStateException("the endpoint is closed");
            }
            return action.apply(node);
        });
    }

    /** For a port with a single peer. Connect it several times to reach all the members of an off-network call. */
    public CompletableFuture<?> connect(Port port, InetSocketAddress remote) {
        if (port.hasPeers()) {
            throw new IllegalArgumentException("port " + port + " has several peers: say which one this is");
        }
        return connect(port, 0, remote);
    }

    /** Exchanges datagrams with an address from now on. Those from any other address are dropped unread. */
    public CompletableFuture<?> connect(Port port, long peer, InetSocketAddress remote) {
        if (!node.ports().contains(port)) {
            throw new IllegalArgumentException("port " + port + " belongs to another kind of node");
        }
        return submit(unused -> {
            peers.add(new Peer(port, peer), remote);
            return remote;
        });
    }

    /** The result says whether the address was a peer's. */
    public CompletableFuture<Boolean> disconnect(InetSocketAddress remote) {
        return submit(unused -> peers.remove(remote));
    }

    /** Closes the socket. The node gets no further event. */
    @Override
    public void close() throws IOException {
        channel.close();
        // The selector lets go of the socket on its next turn.
        host.wake();
    }

    void readDatagram() {
        ByteBuffer buffer = host.incoming.clear();
        InetSocketAddress source = receiveInto(buffer);
        if (source == null) {
            return;
        }
        Peer peer = peers.at(source);
        if (peer == null) {
            host.observer.dropped(this, "a datagram from " + source + ", which is no peer of this call");
            return;
        }
        Datagram datagram = MessageCodec.decodeAll(buffer.flip());
        datagram.errors().forEach(error -> host.observer.dropped(this, "a message from " + source + ": " + error));
        datagram.dropped().forEach(error -> host.observer.dropped(this, "a field from " + source + ": " + error));
        for (Message message : datagram.messages()) {
            host.observer.receiving(this, source, message);
            host.guarded(() -> host.observer.handled(this, node.receive(peer.port(), peer.id(), message)));
        }
    }

    private @Nullable InetSocketAddress receiveInto(ByteBuffer buffer) {
        try {
            return (InetSocketAddress) channel.receive(buffer);
        } catch (ClosedChannelException e) {
            return null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void expire(Timer timer) {
        timers.remove(timer);
        if (channel.isOpen()) {
            host.observer.expiring(this, timer);
            host.observer.handled(this, node.expire(timer));
        }
    }

    private void transmit(ByteBuffer datagram, InetSocketAddress target, Message message, Clause clause) {
        // A message that cannot go out is lost like any other, and the protocol's timers make up for it.
        try {
            if (channel.send(datagram.rewind(), target) == 0) {
                host.observer.dropped(this, message.type() + " for " + target + ": the socket's buffer is full");
            } else {
                host.observer.sent(this, target, message, clause, datagram.rewind());
            }
        } catch (IOException e) {
            host.observer.dropped(this, message.type() + " for " + target + ": " + e);
        }
    }

    private final class Effects<O> implements Host<O> {
        private final Consumer<O> outputs;

        Effects(Consumer<O> outputs) {
            this.outputs = outputs;
        }

        @Override
        public void send(Port port, long peer, Message message, Clause clause) {
            List<InetSocketAddress> targets = peers.addressesOf(new Peer(port, peer));
            if (targets.isEmpty()) {
                host.observer.dropped(Endpoint.this, message.type() + " for " + port + "[" + peer + "]: not connected");
                return;
            }
            ByteBuffer datagram = host.outgoing.clear();
            MessageCodec.encode(message, datagram);
            datagram.flip();
            targets.forEach(target -> transmit(datagram, target, message, clause));
        }

        @Override
        public void startTimer(Timer timer, long millis) {
            stopTimer(timer);
            timers.put(timer, host.deadlines.start(millis, () -> expire(timer)));
        }

        @Override
        public void stopTimer(Timer timer) {
            Deadline running = timers.remove(timer);
            if (running != null) {
                host.deadlines.cancel(running);
            }
        }

        @Override
        public void output(O output) {
            outputs.accept(output);
        }
    }
}
