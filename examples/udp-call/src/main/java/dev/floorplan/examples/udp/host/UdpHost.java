package dev.floorplan.examples.udp.host;

import dev.floorplan.mcptt.node.Host;
import dev.floorplan.mcptt.node.Node;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Runs any number of nodes on one thread, each with a UDP socket of its own. Its methods and those of its endpoints can
 * be called from any thread.
 *
 * <p>Nothing that waits is unbounded: datagrams wait in the sockets' buffers, and requests in an inbox that refuses more
 * when it is full.
 */
public final class UdpHost implements AutoCloseable {
    public static final int INBOX_CAPACITY = 1024;

    private static final int LARGEST_DATAGRAM = 65_535;

    final Observer observer;
    final Deadlines deadlines = new Deadlines();
    final ByteBuffer incoming = ByteBuffer.allocate(LARGEST_DATAGRAM);
    final ByteBuffer outgoing = ByteBuffer.allocate(LARGEST_DATAGRAM);

    private final BlockingQueue<Request<?>> inbox = new ArrayBlockingQueue<>(INBOX_CAPACITY);
    private final Selector selector;
    private final Thread thread = new Thread(this::run, "floor-control");

    /** Set under this object's lock, so that no request or socket slips in behind the shutdown. */
    private volatile boolean closing;

    private record Request<T>(Supplier<T> action, CompletableFuture<T> result) {
        void run() {
            try {
                result.complete(action.get());
            } catch (RuntimeException e) {
                result.completeExceptionally(e);
            } finally {
                // An Error ends the host, but must not leave the caller waiting.
                result.cancel(false);
            }
        }
    }

    private UdpHost(Observer observer) throws IOException {
        this.observer = observer;
        this.selector = Selector.open();
    }

    public static UdpHost start() throws IOException {
        return start(new Observer() {});
    }

    public static UdpHost start(Observer observer) throws IOException {
        UdpHost host = new UdpHost(observer);
        host.thread.start();
        return host;
    }

    /** Opens a node on a free port of the loopback interface. */
    public <N extends Node, O> Endpoint<N> open(Function<Host<O>, N> node, Consumer<O> outputs) throws IOException {
        return open(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), node, outputs);
    }

    /**
     * Opens a node on an address.
     *
     * @param node makes the node, as in {@code host -> new Client(config, host)}
     * @param outputs takes the node's outputs on the host's thread. It may submit events, but must not wait for them
     */
    public synchronized <N extends Node, O> Endpoint<N> open(
            InetSocketAddress address, Function<Host<O>, N> node, Consumer<O> outputs) throws IOException {
        if (closing) {
            throw new IllegalStateException("the host is closed");
        }
        DatagramChannel channel = DatagramChannel.open();
        try {
            channel.bind(address).configureBlocking(false);
            Endpoint<N> endpoint = new Endpoint<>(this, channel, node, outputs);
            channel.register(selector, SelectionKey.OP_READ, endpoint);
            wake();
            return endpoint;
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw e;
        }
    }

    /**
     * Finishes the requests that have been accepted, drops the timers and closes every socket. It waits for that, unless
     * it is called from a callback.
     */
    @Override
    public void close() {
        refuseMore();
        wake();
        if (Thread.currentThread() != thread) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    synchronized <T> CompletableFuture<T> submit(Supplier<T> action) {
        Request<T> request = new Request<>(action, new CompletableFuture<>());
        if (closing || !inbox.offer(request)) {
            throw new RejectedExecutionException(
                    closing ? "the host is closed" : "the inbox is full: " + INBOX_CAPACITY + " requests are waiting");
        }
        wake();
        return request.result();
    }

    void wake() {
        selector.wakeup();
    }

    private synchronized void refuseMore() {
        closing = true;
    }

    private void run() {
        try (selector) {
            try {
                while (!closing) {
                    turn();
                }
                runRequests();
            } finally {
                refuseMore();
                inbox.forEach(request -> request.result().cancel(false));
                for (SelectionKey key : selector.keys()) {
                    key.channel().close();
                }
            }
        } catch (IOException e) {
            observer.failed(e);
        }
    }

    /** Each kind of work gets a bounded share, so that a flood of one starves no other. */
    private void turn() throws IOException {
        Consumer<SelectionKey> read = key -> guarded(((Endpoint<?>) key.attachment())::readDatagram);
        long millis = deadlines.millisUntilNext();
        if (millis == 0 || !inbox.isEmpty()) {
            selector.selectNow(read);
        } else {
            selector.select(read, millis);
        }
        runRequests();
        deadlines.runDue(this::guarded);
    }

    private void runRequests() {
        for (int waiting = inbox.size(); waiting > 0; waiting--) {
            inbox.remove().run();
        }
    }

    /** One call's trouble does not stop the others. */
    void guarded(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException e) {
            observer.failed(e);
        }
    }
}
