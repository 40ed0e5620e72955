package dev.floorplan.checker.tlc;

import dev.floorplan.agent.observer.Protocol;
import dev.floorplan.support.FaultException;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;

/** Where the server of TLC's distributed mode listens. */
public record Endpoint(String host, int port) {
    public static final int DEFAULT_PORT = 10_997;

    /**
     * Reads an address.
     *
     * @throws IllegalArgumentException unless the text is {@code HOST} or {@code HOST:PORT}
     */
    public static Endpoint parse(String text) {
        String[] parts = text.split(":", -1);
        int port = parts.length == 1 ? DEFAULT_PORT : parts[1].matches("\\d{1,5}") ? Integer.parseInt(parts[1]) : 0;
        if (parts.length > 2 || !parts[0].matches("\\w[\\w.-]*") || port < 1 || port > 0xFFFF) {
            throw new IllegalArgumentException("expected HOST or HOST:PORT, such as 127.0.0.1:" + DEFAULT_PORT);
        }
        return new Endpoint(parts[0], port);
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }

    /** TLC would take seconds to find out, and tell it as a stack trace. */
    void requireFree() {
        try {
            InetAddress address = InetAddress.getByName(host);
            if (address.isAnyLocalAddress()) {
                throw new FaultException(
                        "workers cannot call " + host + "; give the address by which they reach this machine");
            }
            new ServerSocket(port, 0, address).close();
        } catch (IOException e) {
            throw new FaultException("cannot listen on " + this, e);
        }
    }

    /** The address by which the server can call back. Connecting a datagram socket picks a route and sends nothing. */
    String ownAddress() throws IOException {
        try (DatagramSocket socket = new DatagramSocket()) {
            socket.connect(InetAddress.getByName(host), port);
            return socket.getLocalAddress().getHostAddress();
        }
    }

    List<String> jvmOptions(String role, String ownAddress) {
        return List.of(
                "-D" + Protocol.ROLE + "=" + role,
                "-D" + Protocol.ADDRESS + "=" + ownAddress,
                "-Dtlc2.tool.distributed.TLCServer.port=" + port);
    }
}
