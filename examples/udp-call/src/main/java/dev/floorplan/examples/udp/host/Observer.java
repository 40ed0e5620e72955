package dev.floorplan.examples.udp.host;

import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.node.Clause;
import dev.floorplan.mcptt.node.Outcome;
import dev.floorplan.mcptt.node.Timer;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;

/** Hears what a host does, on the host's thread: for logs, metrics and captures. Its methods must not throw. */
public interface Observer {
    /** {@code datagram} is valid only during the call. */
    default void sent(Endpoint<?> from, InetSocketAddress to, Message message, Clause clause, ByteBuffer datagram) {}

    /** The node is about to be given a message. */
    default void receiving(Endpoint<?> at, InetSocketAddress from, Message message) {}

    /** The node is about to be given an expiry. */
    default void expiring(Endpoint<?> at, Timer timer) {}

    /** The node has dealt with that message or expiry. */
    default void handled(Endpoint<?> at, Outcome outcome) {}

    /** A datagram, message or field was not taken in or not sent. Anyone can cause this, so limit what you log. */
    default void dropped(Endpoint<?> at, String reason) {}

    /** A callback threw, or a socket failed. */
    default void failed(Exception failure) {
        System.getLogger(UdpHost.class.getName()).log(System.Logger.Level.ERROR, "floor control failed", failure);
    }
}
