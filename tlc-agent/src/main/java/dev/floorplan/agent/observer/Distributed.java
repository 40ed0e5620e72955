package dev.floorplan.agent.observer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.rmi.NotBoundException;
import java.rmi.server.RMISocketFactory;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import tlc2.TLCGlobals;
import tlc2.output.EC;
import tlc2.output.MP;
import tlc2.tool.Action;
import tlc2.tool.TLCState;
import tlc2.tool.distributed.TLCApp;
import tlc2.tool.distributed.TLCServer;
import tlc2.tool.distributed.TLCWorker;
import tlc2.tool.distributed.fp.IFPSetManager;
import tlc2.tool.impl.Tool;

/** The two sides of TLC's distributed mode. */
final class Distributed {
    private Distributed() {}

    static void serve(String[] args) throws IOException, NotBoundException, InterruptedException {
        TLCGlobals.setNumWorkers(0);
        TLCApp app;
        try {
            app = Objects.requireNonNull(TLCApp.create(args));
        } catch (RuntimeException faultyModel) {
            MP.printError(EC.GENERAL, faultyModel);
            Observation.write(null);
            return;
        }
        // The server's last act is to end the JVM.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try {
                Observation.write((Tool) app.tool);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }));
        Server server = new Server(app);
        ObservedTlc.reportProgress(server.fpSetManager::size);
        server.run();
    }

    /**
     * The server prints the trace to where a worker stopped, but not why. This works it out and adds it to the log.
     *
     * @return whether it is an invariant of the model
     */
    static boolean tellViolation(Tool tool, TLCState last) {
        try {
            for (int i = 0; i < tool.getInvariants().length; i++) {
                if (!tool.isValid(tool.getInvariants()[i], last)) {
                    MP.printError(EC.TLC_INVARIANT_VIOLATED_BEHAVIOR, tool.getInvNames()[i]);
                    return true;
                }
            }
            int successors = 0;
            for (Action action : tool.getActions()) {
                successors += tool.getNextStates(action, last).size();
            }
            if (successors == 0) {
                MP.printError(EC.TLC_DEADLOCK_REACHED);
            }
        } catch (RuntimeException faultyModel) {
            MP.printError(EC.GENERAL, faultyModel);
        }
        return false;
    }

    /** Returns when the worker's threads have started. They keep the JVM alive until the server sends them home. */
    static void work(String serverHost) {
        TLCWorker.main(new String[] {serverHost});
    }

    /**
     * Left alone, RMI listens on every interface, and it asks nobody who they are. Even a local run needs this, because
     * TLC's set of fingerprints is a remote object.
     */
    static void listenOnOneAddress() throws IOException {
        System.getProperties()
                .putIfAbsent(Protocol.ADDRESS, InetAddress.getLoopbackAddress().getHostAddress());
        InetAddress address = InetAddress.getByName(System.getProperty(Protocol.ADDRESS));
        RMISocketFactory.setSocketFactory(new RMISocketFactory() {
            @Override
            public Socket createSocket(String host, int port) throws IOException {
                return new Socket(host, port);
            }

            @Override
            public ServerSocket createServerSocket(int port) throws IOException {
                return new ServerSocket(port, 0, address);
            }
        });
    }

    /** TLC's own main method would neither wait for workers nor let its evaluator out. */
    @SuppressWarnings("serial")
    private static final class Server extends TLCServer {
        private final CountDownLatch missing = new CountDownLatch(Integer.getInteger(Protocol.WORKERS, 1));

        Server(TLCApp app) throws IOException, NotBoundException {
            super(app);
        }

        /** Each worker asks for this once, when it has read the model and is about to begin. */
        @Override
        public IFPSetManager getFPSetManager() {
            missing.countDown();
            try {
                missing.await();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            return super.getFPSetManager();
        }

        void run() throws IOException, NotBoundException, InterruptedException {
            modelCheck();
        }
    }
}
