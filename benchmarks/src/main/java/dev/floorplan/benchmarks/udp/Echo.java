package dev.floorplan.benchmarks.udp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;

/** The least that a round trip over loopback can cost: two threads on two blocking sockets. */
final class Echo implements AutoCloseable {
    /** A Floor Request with a priority. */
    private static final int OCTETS = 16;

    private final DatagramSocket near = new DatagramSocket(0, InetAddress.getLoopbackAddress());
    private final DatagramSocket far = new DatagramSocket(0, InetAddress.getLoopbackAddress());
    private final DatagramPacket packet = new DatagramPacket(new byte[OCTETS], OCTETS);

    Echo() throws IOException {
        near.connect(far.getLocalSocketAddress());
        far.connect(near.getLocalSocketAddress());
        near.setSoTimeout(10_000);
        new Thread(this::reflect, "echo").start();
    }

    long roundTripNanos() throws IOException {
        long start = System.nanoTime();
        near.send(packet);
        near.receive(packet);
        return System.nanoTime() - start;
    }

    @Override
    public void close() {
        near.close();
        far.close();
    }

    private void reflect() {
        DatagramPacket received = new DatagramPacket(new byte[OCTETS], OCTETS);
        try {
            while (!far.isClosed()) {
                far.receive(received);
                far.send(received);
            }
        } catch (IOException e) {
            if (!far.isClosed()) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
